package org.mes.solver.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mes.solver.validate.Samples.VALIDATOR;
import static org.mes.solver.validate.Samples.edit;
import static org.mes.solver.validate.Samples.oil;
import static org.mes.solver.validate.Samples.plant;
import static org.mes.solver.validate.Samples.plantWith;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;

class MistakesTest {
    private static List<Problem> mistakes(Case given) {
        return assertThrows(InvalidCaseException.class, () -> VALIDATOR.validate(given))
                .problems();
    }

    /** One slip gives one message, with no others following from it. */
    private static Problem only(Case given, String... words) {
        List<Problem> problems = mistakes(given);
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).message()).contains(words);
        return problems.get(0);
    }

    @Test
    void allMistakesComeAtOnceInTheOrderOfTheFile() {
        Fields late = Fields.builder().put("pressure", "3 km", 31).build();
        Case given = edit(plant(), "a", node -> Element.of("a", "node", late, new Origin("plant.json", 30)));
        given = edit(
                given,
                "boiler",
                unit -> Element.of(
                        "boiler", "boiler", unit.fields().with("efficency", 0.8), new Origin("plant.json", 4)));
        List<Problem> problems = mistakes(given);
        assertThat(problems)
                .extracting(problem -> problem.origin() + " " + problem.elements() + " " + problem.field())
                .containsExactly("plant.json:4 [boiler] efficency", "plant.json:31 [a] pressure");
        assertThat(problems.get(0).message()).contains("Did you mean \"efficiency\"?");
    }

    @Test
    void wrongValuesAreExplained() {
        only(plant("a-b", "length", "3 bar"), "a-b", "length", "unit of pressure");
        only(plant("a-b", "length", 0), "above 0 m");
        only(plant("a-b", "length", Double.NaN), "finite");
        only(plant("a-b", "length", "free"), "cannot be solved for");
        only(plant("a-b", "length", List.of(1)), "give a number");
        only(plant("a-b", "speed", 3), "always solved for");
        only(plant("a-b", "law", "rouhg"), "Did you mean \"rough\"?");
        only(plant("a-b", "Length", 3), "twice");
        only(plant("a", "pressure", "1 pu"), "rated");
        only(plant("farm", "warmth", 50), "Did you mean \"50 degC\"?");
        only(plant("boiler", "efficiency", 88), "Did you mean \"88 %\"?");
    }

    @Test
    void commonFieldsAreChecked() {
        only(plant("a", "inService", "maybe"), "true or false");
        only(plant("a", "position", List.of(1)), "two numbers");
        only(plant("a", "start", Map.of("presure", 1)), "Did you mean \"pressure\"?");
        only(plant("a", "limits", Map.of("pressure", Map.of("min", 2, "max", 1))), "min is above max");
        only(plant("a", "limits", Map.of("pressure", Map.of("low", 2))), "limits.pressure.low");
    }

    @Test
    void aMisspeltRequiredFieldIsNotAlsoMissing() {
        only(edit(plant(), "a-b", pipe -> pipe.withFields(pipe.fields().without("length"))), "missing");
        only(
                edit(
                        plant(),
                        "a-b",
                        pipe -> pipe.withFields(pipe.fields().without("length").with("lenght", 1))),
                "Did you mean \"length\"?");
    }

    @Test
    void idsAndTypesAreChecked() {
        only(plant("farm", "node", "B"), "Did you mean \"b\"?");
        only(plant("farm", "node", "z"), "correct the id");
        only(plant("farm", "node", "s"), "steam node");
        only(plant("a-b", "to", "a"), "same node");
        only(oil(section -> section.node(Element.node("farm"))), "unique");
        only(oil(section -> section.node(Element.node(""))), "id", "missing");
        only(oil(section -> section.link(Element.link("x", "pip", "a", "b"))), "Did you mean \"pipe\"?");
        only(oil(section -> section.link(Element.terminal("x", "load", "a"))), "terminals");
        only(plantWith(Element.unit("x", "bolier")), "Did you mean \"boiler\"?");
        only(oil(section -> section.setting("bases", Map.of("pressure", 0))), "bases.pressure");
        only(Case.builder().build(), "no elements");
    }

    @Test
    void anObjectWithTooManyFieldsIsRefusedWhole() {
        Fields.Builder builder = Fields.builder();
        for (int i = 0; i <= 5000; i++) {
            builder.put("f" + i, i);
        }
        Fields many = builder.build();
        only(edit(plant(), "a", node -> node.withFields(many)), "over 5000");
        only(edit(plant(), "boiler", unit -> unit.withFields(many)), "over 5000");
        only(plant("a", "limits", many), "limits", "over 5000");
        only(plant("boiler", "ports", many), "ports", "over 5000");
        only(plant("boiler", "curve", many), "curve", "over 5000");
        only(oil(section -> section.setting("fuels", many)), "fuels", "over 5000");
    }

    @Test
    void aMissingCarrierNamesItsModule() {
        only(
                plantWith(Element.unit("x", "boiler").withPort("oil", "k").withPort("steam", "s")).toBuilder()
                        .section(Section.builder("cooling")
                                .node(Element.node("k"))
                                .build())
                        .build(),
                "mes-cooling");
    }

    @Test
    void aMistakeInAPortNamesItsUnitToo() {
        for (int warmth : new int[] {50, 5000}) {
            Case given = edit(plant(), "boiler", unit -> unit.withPort("steam", Map.of("node", "s", "warmth", warmth)));
            assertThat(only(given, "warmth").elements()).containsExactly("boiler.steam", "boiler");
        }
    }

    @Test
    void unitsAreChecked() {
        only(plant("boiler", "ports", Map.of("oil", "c")), "ports.steam", "not connected");
        only(plant("boiler", "ports", Map.of("oil", "c", "staem", "s")), "Did you mean \"steam\"?");
        only(plant("boiler", "ports", Map.of("oil", "s", "steam", "s")), "oil node");
        only(plant("boiler", "ports", Map.of("oil", "c", "steam", Map.of("from", "s", "to", "t"))), "one \"node\"");
        only(plant("boiler", "curve", 3), "fields in { }");
        only(
                edit(plant("boiler", "efficiency", 0.5), "boiler", unit -> unit.with("curve", Map.of("slope", 2))),
                "one of the forms");
        Element drive = Element.unit("drive", "drive").withPort("steam", "t");
        only(plantWith(drive.with("drives", "farm")), "has no speed");
        only(plantWith(drive.with("drives", "a_b")), "Did you mean \"a-b\"?");
        Element hub = Element.unit("hub", "hub").with("ports", Map.of("x", "a", "out", "s"));
        only(plantWith(hub), "inputs");
        only(plantWith(hub.with("inputs", List.of("x", "x"))), "two ports");
        only(plantWith(hub.with("inputs", List.of("x")).with("matrix", List.of(List.of(1, 2)))), "1 number");
    }
}

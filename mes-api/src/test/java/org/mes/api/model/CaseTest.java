package org.mes.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CaseTest {
    private final Case original = Case.builder()
            .section(Section.builder("gas")
                    .setting("temperature", "8 degC")
                    .node(Element.node("g0").with("pressure", "50 bar"))
                    .build())
            .coupling(Element.unit("unit", "gas-generator")
                    .with("fuelCurve", Map.of("constant", 1, "linear", 2))
                    .with("matrix", new double[][] {{1, 2}, {3, 4}})
                    .withPort("gas", "g0"))
            .build();

    private Fields after(Change change, String id) {
        Case changed = original.with(List.of(change));
        assertThat(changed.problems()).isEmpty();
        return changed.elements()
                .filter(element -> element.id().equals(id))
                .findFirst()
                .orElseThrow()
                .fields();
    }

    @Test
    void changesACopyAndLeavesTheOriginal() {
        assertThat(after(new Change("g0", "pressure", 4), "g0").get("pressure")).isEqualTo(4.0);
        assertThat(after(Change.outage("g0"), "g0").get("inService")).isEqualTo(false);
        assertThat(original.elements().findFirst()).contains(Element.node("g0").with("pressure", "50 bar"));
    }

    @Test
    void aDotLeadsIntoGroupsAndLists() {
        assertThat(after(new Change("unit", "fuelCurve.linear", 5), "unit").get("fuelCurve"))
                .isEqualTo(Fields.EMPTY.with("constant", 1).with("linear", 5));
        assertThat(after(new Change("unit", "matrix.2.1", 9), "unit").get("matrix"))
                .isEqualTo(List.of(List.of(1.0, 2.0), List.of(9.0, 4.0)));
    }

    @Test
    void theDotOfAFractionIsPartOfItsName() {
        assertThat(after(new Change("g0", "fraction.hydrogen", 0.1), "g0").get("fraction.hydrogen"))
                .isEqualTo(0.1);
    }

    @Test
    void aChangedPortKeepsItsNode() {
        Fields ports =
                (Fields) after(new Change("unit.gas", "massFlow", 3), "unit").get("ports");
        assertThat(ports.get("gas")).isEqualTo(Fields.EMPTY.with("node", "g0").with("massFlow", 3));
    }

    @Test
    void aCarriersNameReachesItsSettingsAndTheLastChangeWins() {
        Case changed =
                original.with(List.of(new Change("gas", "temperature", 280), new Change("gas", "temperature", 290)));
        assertThat(changed.section("gas").orElseThrow().settings().get("temperature"))
                .isEqualTo(290.0);
    }

    @Test
    void anUnknownElementIsAnError() {
        assertThat(original.with(List.of(Change.outage("g9"))).problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.isError()).isTrue();
                    assertThat(problem.elements()).containsExactly("g9");
                });
    }
}

package org.mes.app.mistakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.solved;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.model.Suggestion;

class MisplacedConditionTest {
    private static Case line(String carrier, Element... links) {
        Section.Builder section = Section.builder(carrier)
                .node(Element.node("a").with("pressure", 3e5))
                .node(Element.node("b"))
                .terminal(Element.terminal("well", "source", "a"))
                .terminal(Element.terminal("town", "load", "b").with("massFlow", 10.0));
        List.of(links).forEach(section::link);
        return Case.builder().section(section.build()).build();
    }

    private static Element pump(String id, double rise) {
        return Element.link(id, "pump", "a", "b").with("pressureRise", rise);
    }

    private static Problem onlyError(Case given) {
        List<Problem> errors =
                SOLVER.solve(given).problems().stream().filter(Problem::isError).toList();
        assertThat(errors).extracting(Problem::code).containsExactly("too-many-conditions");
        return errors.get(0);
    }

    @Test
    void aCompressorsFlowInARadialLineIsExchangedForAPressure() {
        Case given = line("gas", Element.link("k", "compressor", "a", "b").with("massFlow", 8.0));
        assertThat(onlyError(given).suggestions())
                .contains(
                        new Suggestion(Suggestion.Action.FREE, "k", "massFlow"),
                        new Suggestion(Suggestion.Action.FIX, "b", "pressure"));
        solved(given.with(List.of(new Change("k", "massFlow", Fields.FREE), new Change("b", "pressure", 4e5))));
    }

    @Test
    void linksSideBySideThatEachFixTheRiseAreNamedTogether() {
        for (Element other : List.of(pump("other", 5e5), Element.link("other", "valve", "a", "b"))) {
            Problem error = onlyError(line("water", pump("pump", 6e5), other));
            assertThat(error.elements()).contains("pump", "other");
            assertThat(error.message()).contains("side by side");
        }
    }
}

package org.mes.heat.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.heat.district.HeatCases.load;
import static org.mes.heat.district.HeatCases.pipe;
import static org.mes.heat.district.HeatCases.plantAnd;
import static org.mes.heat.district.HeatCases.solve;

import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class HeatVerdictsTest {
    private static Section.Builder town() {
        return plantAnd("b", "c")
                .link(pipe("a", "b", 500))
                .link(pipe("b", "c", 300))
                .terminal(load("b", 8e5));
    }

    @Test
    void aForgottenPlantIsOfferedWithItsTemperature() {
        Section.Builder heat = Section.builder("heat")
                .node(Element.node("a").with("pressure", "6 bar"))
                .node(Element.node("b"))
                .link(pipe("a", "b", 500))
                .terminal(load("b", 8e5))
                .terminal(Element.terminal("solar", "source", "b")
                        .with("heat", 1e5)
                        .with("outflowTemperature", 350));
        assertThat(solve(heat).problems().get(0).message())
                .contains("\"node\": \"a\"}, and give it its outflowTemperature");
    }

    @Test
    void wasteHeatThatIsColderThanTheReturnIsNamed() {
        Element waste = Element.terminal("waste", "source", "b").with("heat", 2e5);
        Result result = solve(town().terminal(waste.with("outflowTemperature", "40 degC")));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("heat-out-of-reach");
            assertThat(problem.message()).startsWith("waste cannot warm the water to 40 degC");
        });
        assertThat(solve(town().terminal(waste.with("outflowTemperature", "70 degC")))
                        .status())
                .isEqualTo(Status.CONVERGED);
    }

    @Test
    void aNegativeLoadAmongWarmOnesIsNamed() {
        Result result = solve(town().terminal(load("c", -5e5)));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems())
                .anyMatch(problem -> problem.isError() && problem.elements().contains("load-c"));
    }
}

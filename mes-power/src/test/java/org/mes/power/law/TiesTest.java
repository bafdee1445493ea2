package org.mes.power.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.asCase;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.power.Grids.solve;
import static org.mes.solver.testing.Solutions.SOLVER;

import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class TiesTest {
    @Test
    void parallelTiesShareAlikeAndAnOpenSwitchCarriesNothing() {
        Result result = solve(slack().node(node("b"))
                .link(Element.link("one", "switch", "a", "b"))
                .link(link("two", "line", "b", "a", 0, 0))
                .link(Element.link("open", "switch", "a", "b").with("closed", false))
                .terminal(load("b", 2e6, 1e6)));
        assertThat(result.value("one", "activePowerFrom")).isCloseTo(1e6, within(0.1));
        assertThat(result.value("two", "reactivePowerFrom")).isCloseTo(-5e5, within(0.1));
        assertThat(result.value("open", "activePowerFrom")).isZero();
    }

    @Test
    void idealTransformersInParallelMustAgree() {
        Result result = SOLVER.solve(asCase(slack().node(node("b"))
                .link(link("one", "transformer", "a", "b", 0, 0))
                .link(link("two", "transformer", "a", "b", 0, 0).with("ratio", 1.1))));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems()).extracting(Problem::code).contains("short-circuit");
    }
}

package org.mes.power.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.asCase;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.study.Outage;
import org.mes.solver.study.Outages;
import org.mes.solver.testing.Derivatives;

class SlackSharingTest {
    private static final Case GRID = asCase(Section.builder("power")
            .node(node("a").with("voltage", 1e4).with("angle", 0))
            .node(node("b").with("voltage", 1e4))
            .node(node("c"))
            .link(link("ac", "line", "a", "c", 1, 2))
            .link(link("bc", "line", "b", "c", 1, 2))
            .terminal(Element.terminal("grid", "source", "a").with("slackWeight", 1))
            .terminal(Element.terminal("plant", "source", "b")
                    .with("activePower", 1e6)
                    .with("slackWeight", 3))
            .terminal(load("c", 5e6, 1e6)));

    private static void assertShared(Result result, double scheduled) {
        double rest = 5e6 + result.value("ac", "activePowerLoss") + result.value("bc", "activePowerLoss") - scheduled;
        assertThat(result.value("grid", "activePower")).isCloseTo(rest / 4, within(0.1));
        assertThat(result.value("plant", "activePower")).isCloseTo(scheduled + 3 * rest / 4, within(0.1));
    }

    @Test
    void whatIsLackingIsSplitByWeightOnTopOfTheSchedule() {
        PreparedModel model = SOLVER.prepare(GRID);
        assertShared(model.result(), 1e6);
        assertShared(model.solve(List.of(new Change("plant", "activePower", 7e6))), 7e6);
        Derivatives.assertEqualDifferences(GRID);
    }

    @Test
    void aScheduledSourceTakesOverFromAFailedSlack() {
        PreparedModel model = SOLVER.prepare(GRID);
        Outage outage = new Outages(GRID, model.result()).solve(model, "grid");
        assertThat(outage.finalStatus()).isEqualTo(Status.CONVERGED);
        assertThat(outage.consumersCutOff()).isEmpty();
    }
}

package org.mes.power.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.generator;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.power.Grids.solve;

import org.junit.jupiter.api.Test;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;

class SharingTest {
    private static Result regulated(boolean limits, double smallLimit, double largeLimit) {
        return solve(slack().setting("reactiveLimits", limits)
                .node(node("b").with("voltage", 1e4))
                .link(link("line", "line", "a", "b", 0, 2))
                .terminal(load("b", 0, 4e6))
                .terminal(generator("small", 1).with("maxReactivePower", smallLimit))
                .terminal(generator("large", 3).with("maxReactivePower", largeLimit)));
    }

    @Test
    void sourcesSplitByWeightAndIgnoreLimitsUnlessAsked() {
        Result result = regulated(false, 5e5, 5e5);
        assertThat(result.value("small", "reactivePower")).isCloseTo(1e6, within(0.1));
        assertThat(result.value("large", "reactivePower")).isCloseTo(3e6, within(0.1));
    }

    @Test
    void otherSourceTakesOverAtALimit() {
        Result result = regulated(true, 5e5, 9e6);
        assertThat(result.value("large", "reactivePower")).isCloseTo(3.5e6, within(0.1));
        assertThat(result.value("b", "voltage")).isEqualTo(1e4);
    }

    @Test
    void voltageFallsOnceAllSourcesAreHeld() {
        Result result = regulated(true, 5e5, 3.2e6);
        assertThat(result.value("b", "voltage")).isCloseTo(5e3 + Math.sqrt(25e6 - 2 * 3e5), within(1e-4));
        assertThat(result.problems()).extracting(Problem::code).containsExactly("reactive-limit");
    }
}

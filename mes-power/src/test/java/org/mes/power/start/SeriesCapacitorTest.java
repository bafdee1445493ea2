package org.mes.power.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.power.Grids.solve;

import org.junit.jupiter.api.Test;
import org.mes.api.result.Result;

class SeriesCapacitorTest {
    /** Whatever the compensation, a ring that feeds a light load has its solution near the nominal voltage. */
    @Test
    void aRingNearResonanceIsSolvedFromTheFirstStart() {
        for (double capacitor = -1; capacitor > -12; capacitor -= 0.25) {
            Result result = solve(slack().node(node("b"))
                    .node(node("middle"))
                    .link(link("direct", "line", "a", "b", 1, 3))
                    .link(link("capacitor", "line", "a", "middle", 0, capacitor))
                    .link(link("behind", "line", "middle", "b", 1.3, 4))
                    .terminal(load("b", 1.5e6, 3e5)));
            assertThat(result.value("middle", "voltagePu"))
                    .as("%s ohm", capacitor)
                    .isBetween(0.75, 1.2);
            assertThat(result.iterations()).as("%s ohm", capacitor).isLessThan(8);
        }
    }
}

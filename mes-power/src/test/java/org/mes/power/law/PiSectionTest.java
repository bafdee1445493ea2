package org.mes.power.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.power.Grids.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.result.Result;

class PiSectionTest {
    @Test
    void lineMeetsTheClosedFormWhicheverWayItIsDrawn() {
        for (double[] impedance : new double[][] {{1, 2}, {3, 0}, {0, 4}, {1, -2}}) {
            double r = impedance[0];
            double x = impedance[1];
            double half = 1e8 / 2 - (r * 3e6 + x * 1e6);
            double squared = half + Math.sqrt(half * half - (r * r + x * x) * 1e13);
            for (Element line : List.of(link("line", "line", "a", "b", r, x), link("line", "line", "b", "a", r, x))) {
                Result result = solve(
                        slack().node(node("b")).link(line.with("rating", 5e6)).terminal(load("b", 3e6, 1e6)));
                double sent = Math.hypot(3e6 + r * 1e13 / squared, 1e6 + x * 1e13 / squared);
                assertThat(result.value("b", "voltage")).isCloseTo(Math.sqrt(squared), within(1e-4));
                assertThat(result.value("line", "activePowerLoss")).isCloseTo(r * 1e13 / squared, within(0.1));
                assertThat(result.value("line", "current")).isCloseTo(Math.sqrt(1e13 / squared / 3), within(1e-5));
                assertThat(result.value("line", "loading"))
                        .isCloseTo(Math.max(sent, Math.sqrt(1e13)) / 5e6, within(1e-7));
            }
        }
    }

    @Test
    void idleTransformerShowsItsRatioAndShift() {
        for (double reactance : new double[] {0.01, 0}) {
            Result result = solve(slack().node(node("b").with("nominalVoltage", 400.0))
                    .link(link("t", "transformer", "a", "b", 0, reactance)
                            .with("ratio", 1.05)
                            .with("phaseShift", "150 deg")));
            assertThat(result.value("b", "voltage")).isCloseTo(400 / 1.05, within(1e-6));
            assertThat(result.value("b", "angle")).isCloseTo(Math.toRadians(-150), within(1e-8));
        }
    }

    @Test
    void freeRatioKeepsAVoltage() {
        Result result = solve(slack().node(node("b").with("voltage", 1e4))
                .link(link("t", "transformer", "a", "b", 0, 2).with("ratio", "free"))
                .terminal(load("b", 0, 1e6)));
        assertThat(result.value("t", "ratio")).isCloseTo(1 / 1.02, within(1e-8));
    }

    @Test
    void capacitorRaisesTheVoltageAsADividerDoes() {
        Result result = solve(slack().node(node("b"))
                .link(link("line", "line", "a", "b", 0, 2))
                .terminal(Element.terminal("bank", "shunt", "b").with("susceptance", 0.01)));
        assertThat(result.value("b", "voltagePu")).isCloseTo(1 / 0.98, within(1e-8));
        assertThat(result.value("bank", "reactivePower")).isCloseTo(-1e6 / (0.98 * 0.98), within(0.1));
    }
}

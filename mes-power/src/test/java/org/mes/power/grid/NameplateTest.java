package org.mes.power.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.asCase;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.power.Grids.solve;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class NameplateTest {
    private static final Element TRANSFORMER =
            Element.link("t", "transformer", "a", "b").with("rating", "630 kVA").with("shortCircuitVoltage", "4 %");
    private static final Element CABLE =
            Element.link("cable", "line", "a", "b").with("length", "3 km").with("reactancePerLength", "0.122 Ω/km");

    @Test
    void anIdleTransformerShowsItsRatioTimesItsTap() {
        Element tapped = TRANSFORMER.with("tapStep", "2.5 %").with("ratio", 1.02);
        Result middle = solve(slack().node(node("b")).link(tapped));
        Result raised = solve(slack().node(node("b")).link(tapped.with("tap", 3)));
        double before = middle.value("a", "voltagePu");
        assertThat(middle.value("t", "tap")).isCloseTo(0, within(1e-9));
        assertThat(middle.value("b", "voltagePu")).isCloseTo(before / 1.02, within(1e-9));
        assertThat(raised.value("b", "voltagePu")).isCloseTo(before / (1.02 * 1.075), within(1e-9));
    }

    /** The values are those of runpp in pandapower 3.5.4. */
    @Test
    void aGridFromNameplatesEqualsPandapower() {
        Result result = solve(slack().setting("frequency", "60 Hz")
                .node(node("b"))
                .node(node("c").with("nominalVoltage", 400))
                .node(node("d").with("nominalVoltage", 400))
                .link(CABLE.with("resistancePerLength", "0.206 ohm/km")
                        .with("capacitancePerLength", "250 nF/km")
                        .with("conductancePerLength", "2 µS/km")
                        .with("maxCurrent", "319 A")
                        .with("circuits", 2))
                .link(TRANSFORMER
                        .with("from", "b")
                        .with("to", "c")
                        .with("copperLoss", "6.5 kW")
                        .with("ironLoss", "1.2 kW")
                        .with("noLoadCurrent", "0.5 %")
                        .with("ratedVoltageFrom", "10.5 kV")
                        .with("ratedVoltageTo", "420 V")
                        .with("vectorGroup", "Dyn5")
                        .with("tap", -2)
                        .with("tapStep", "2.5 %"))
                .link(Element.link("street", "line", "c", "d")
                        .with("length", "80 m")
                        .with("resistancePerLength", "0.125 ohm/km")
                        .with("inductancePerLength", 0.08e-3 / (120 * Math.PI))
                        .with("maxCurrent", "420 A"))
                .terminal(Element.terminal("homes", "load", "d")
                        .with("activePower", 3e5)
                        .with("powerFactor", 0.95)));
        assertThat(result.value("d", "voltagePu")).isCloseTo(1.01688345753, within(1e-8));
        assertThat(result.value("d", "angle")).isCloseTo(Math.toRadians(-151.323225438), within(1e-8));
        assertThat(result.value("grid", "activePower")).isCloseTo(310486.1648, within(0.01));
        assertThat(result.value("grid", "reactivePower")).isCloseTo(55615.7879, within(0.01));
        assertThat(result.value("cable", "loading")).isCloseTo(0.0297704896, within(1e-8));
        assertThat(result.value("street", "loading")).isCloseTo(1.0672263954, within(1e-8));
        assertThat(result.value("t", "currentFrom")).isCloseTo(18.9935723, within(1e-5));
        assertThat(result.value("t", "currentTo")).isCloseTo(448.235086, within(1e-5));
    }

    @Test
    void aNameplateHoldsWhicheverWayTheTransformerIsDrawn() {
        Element drawn =
                TRANSFORMER.with("copperLoss", 6500).with("ironLoss", 900).with("vectorGroup", "YNd11");
        List<Result> results = Stream.of(drawn, drawn.with("from", "b").with("to", "a"))
                .map(link -> solve(slack().node(node("b").with("nominalVoltage", 400))
                        .link(link)
                        .terminal(load("b", 5e5, 1e5))))
                .toList();
        for (String quantity : List.of("voltagePu", "angle")) {
            assertThat(results.get(1).value("b", quantity))
                    .isCloseTo(results.get(0).value("b", quantity), within(1e-9));
        }
        assertThat(Math.toDegrees(results.get(0).value("b", "angle"))).isBetween(27.0, 30.0);
    }

    @Test
    void aPowerFactorHoldsForAFreePowerAndAnIdleTerminal() {
        Result result = solve(slack().node(node("b").with("voltage", 9900))
                .link(link("line", "line", "a", "b", 1, 2))
                .terminal(Element.terminal("free", "load", "b").with("powerFactor", 0.8))
                .terminal(Element.terminal("solar", "source", "b")
                        .with("activePower", 4e5)
                        .with("powerFactor", -0.8))
                .terminal(Element.terminal("idle", "load", "b")
                        .with("activePower", 0)
                        .with("powerFactor", 0.9)));
        assertThat(result.value("free", "reactivePower"))
                .isCloseTo(0.75 * result.value("free", "activePower"), within(0.01));
        assertThat(result.value("solar", "reactivePower")).isCloseTo(-3e5, within(0.01));
        assertThat(result.value("idle", "reactivePower")).isCloseTo(0, within(0.01));
    }

    @Test
    void aFirstDraftIsShownHowToWriteItsData() {
        Map.of(
                        CABLE.with("resistance", "0.2 ohm/km"), "give it as resistancePerLength.",
                        CABLE.with("rating", "319 A"), "give it as maxCurrent.",
                        CABLE.with("capacitance", "250 nF/km"), "\"capacitancePerLength\"?",
                        Element.link("c", "cable", "a", "b"), "\"line\"?",
                        TRANSFORMER.with("uk", "4 %"), "\"shortCircuitVoltage\"?")
                .forEach(NameplateTest::assertRefused);
    }

    @Test
    void incompleteOrContradictoryDataAreNamed() {
        Element bare = Element.link("line", "line", "a", "b");
        Map.of(
                        bare,
                        "reactancePerLength",
                        bare.with("reactancePerLength", 1e-4),
                        "length",
                        CABLE.with("reactance", 1),
                        "only one of reactancePerLength and reactance",
                        Element.link("t", "transformer", "a", "b"),
                        "shortCircuitVoltage",
                        Element.link("t", "transformer", "a", "b").with("shortCircuitVoltage", 0.04),
                        "rating",
                        TRANSFORMER.with("copperLoss", "6.5 MW"),
                        "copperLoss",
                        TRANSFORMER.with("tap", 2),
                        "tapStep",
                        TRANSFORMER.with("vectorGroup", "Dyn15"),
                        "Dyn5")
                .forEach(NameplateTest::assertRefused);
    }

    private static void assertRefused(Element link, String named) {
        Result result = SOLVER.solve(asCase(slack().node(node("b")).link(link)));
        assertThat(result.status()).as(named).isEqualTo(Status.INVALID);
        assertThat(result.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains(named);
    }
}

package org.mes.heat.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.heat.water.WaterCases.PLANT;
import static org.mes.heat.water.WaterCases.circuit;
import static org.mes.heat.water.WaterCases.consumer;
import static org.mes.heat.water.WaterCases.main;
import static org.mes.heat.water.WaterCases.pipe;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertClose;
import static org.mes.solver.testing.Solutions.solved;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;

class WaterDevicesTest {
    private static final Element VALVE = Element.link("valve", "regulator", "b", "c");

    private static Element pump(String id, double... curve) {
        return Element.link(id, "pump", "a", "b").with("curve", curve);
    }

    private static Case pumps(double demand, Element big, Element small) {
        return main(demand, big, small, Element.link("header", "valve", "b", "c"), pipe("c", "d"));
    }

    @Test
    void theWeakerPumpJoinsInWhenTheStrongerFallsToItsHead() {
        Case station = pumps(
                1,
                pump("big", 5e5, 0, -2e3).with("nonReturn", true),
                pump("small", 4.5e5, 0, -2e3).with("nonReturn", true));
        PreparedModel model = SOLVER.prepare(station);
        for (double demand : new double[] {2, 10, 4.9, 6, 1}) {
            List<Change> change = List.of(new Change("town", "massFlow", demand));
            // Both give the same rise: big² - small² = 25.
            double small = Math.max(0, (demand - 25 / demand) / 2);
            assertClose(demand, model.solve(change).value("small", "massFlow"), small);
            assertClose(demand, solved(station.with(change)).value("small", "massFlow"), small);
        }
    }

    @Test
    void withoutNonReturnValvesTheWeakerPumpIsOverpowered() {
        Result result = solved(pumps(1, pump("big", 5e5, 0, -2e3), pump("small", 4.5e5, 0, -2e3)));
        // big² + small² = 25 and big + small = 1
        assertClose("small", result.value("small", "massFlow"), -3);
        assertThat(result.problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("small cannot overcome", "nonReturn"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.9, 4.05, 4.2})
    void aPumpWithAHumpRunsOnTheFallingBranchIfItCan(double bar) {
        Section water = Section.builder("water")
                .node(Element.node("a").with("pressure", 1e5))
                .node(Element.node("b"))
                .node(Element.node("c").with("pressure", (1 + bar) * 1e5))
                .link(pump("pump", 4e5, 1e4, -2e3).with("nonReturn", true))
                .link(pipe("b", "c"))
                .terminal(Element.terminal("low", "source", "a"))
                .terminal(Element.terminal("high", "source", "c"))
                .build();
        double discriminant = 1e8 + 12e3 * (4 - bar) * 1e5;
        double exact = discriminant < 0 ? 0 : (1e4 + Math.sqrt(discriminant)) / 6e3;
        assertClose(bar, solved(Case.builder().section(water).build()).value("pump", "massFlow"), exact);
    }

    @ParameterizedTest
    @CsvSource({"c, pressure, 200000", "c, gaugePressure, 98675", "d, pressure, 200000"})
    void aReducingValveStandsWideOpenWhenTooLittlePressureReachesIt(String node, String field, double value) {
        Case town = main(1, pipe("a", "b"), VALVE, Element.link("gate", "valve", "c", "d"))
                .with(List.of(new Change(node, field, value)));
        PreparedModel model = SOLVER.prepare(town);
        for (double demand : new double[] {5, 12, 0, 11, 9}) {
            List<Change> change = List.of(new Change("town", "massFlow", demand));
            for (Result result : List.of(model.solve(change), solved(town.with(change)))) {
                double reaching = 3e5 - 1000 * demand * demand;
                assertClose(demand, result.value("d", "pressure"), Math.min(2e5, reaching));
                assertClose(demand, result.value("valve", "pressureDrop"), Math.max(0, reaching - 2e5));
                assertThat(result.problems())
                        .extracting(Problem::code)
                        .isEqualTo(demand > 10 ? List.of("regulator-wide-open") : List.of());
            }
        }
    }

    @Test
    void aReducingValveShutsWhileAnotherWayKeepsMorePressure() {
        Result result = solved(main(5, pipe("a", "b"), VALVE, pipe("c", "d"), pipe("a", "d"))
                .with(List.of(new Change("c", "pressure", 2e5))));
        assertThat(result.value("valve", "massFlow")).isZero();
        assertClose("behind", result.value("c", "pressure"), 2.75e5);
    }

    @Test
    void anIdealRegulatorHoldsItsPressureWithAWarning() {
        Result result = solved(main(12, pipe("a", "b"), VALVE.with("ideal", true), pipe("c", "d"))
                .with(List.of(new Change("c", "pressure", 2e5))));
        assertClose("drop", result.value("valve", "pressureDrop"), -44_000);
        assertClose("town", result.value("d", "pressure"), 56_000);
        assertThat(result.problems()).extracting(Problem::code).containsExactly("lacks-pressure", "below-atmosphere");
    }

    @Test
    void aWeakPlantStandsStillUntilTheNetworkNeedsIt() {
        Element weak = Element.link("weak", "plant", "r1", "s1")
                .with("outflowTemperature", "85 degC")
                .with("pressureRise", "2.5 bar");
        for (double flow : new double[] {0, 3, 8}) {
            Result result = solved(circuit(PLANT, weak, consumer(flow)));
            assertClose(flow, result.value("weak", "massFlow"), Math.max(0, flow - 5));
            assertClose(flow, result.value("user", "pressureDrop"), Math.max(2.5e5, 3e5 - 2000 * flow * flow));
        }
    }

    @Test
    void aPlantHoldsThePressureDifferenceAtTheWorstConsumer() {
        Result result = solved(
                circuit(PLANT.with("pressureRise", Fields.FREE), consumer(4).with("pressureDrop", 8e4)));
        assertClose("rise", result.value("plant", "pressureRise"), 8e4 + 2 * 16_000);
    }
}

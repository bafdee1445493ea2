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
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class WaterVerdictsTest {
    private static final Element PUMP = Element.link("pump", "pump", "r0", "s0").with("pressureRise", 50_000);

    @Test
    void aCircuitOfConsumersLacksAPlantAndNoSource() {
        assertThat(SOLVER.solve(circuit(consumer(1))).problems())
                .anyMatch(problem -> problem.message().endsWith("add a plant."));
    }

    @Test
    void aClosedCircuitNeedsNoPlant() {
        Result plain = solved(circuit(PUMP, Element.link("valve", "valve", "s1", "r1")));
        assertClose("flow", plain.value("pump", "massFlow"), 5);
        assertClose("ambient", plain.value("s1", "temperature"), 283.15);
        Element coil = Element.link("coil", "heat-exchanger", "s1", "r1").with("heat", -1e4);
        Result heated = solved(circuit(PUMP, coil).with(List.of(new Change("s0-s1", "heatLossCoefficient", 0.3))));
        assertClose("loss", heated.value("s0-s1", "heatLoss"), 1e4);
    }

    @Test
    void aChillerIsThePlantOfACoolingNetwork() {
        Result result = solved(
                circuit(PLANT.with("outflowTemperature", "6 degC"), consumer(-1).with("outflowTemperature", "14 degC"))
                        .with(List.of(new Change("s0-s1", "heatLossCoefficient", 0.3))));
        assertThat(result.problems()).isEmpty();
        assertThat(result.value("s0-s1", "heatLoss")).isNegative();
        assertClose("heat", result.value("plant", "heat"), -WaterCases.PER_FLOW + result.value("s0-s1", "heatLoss"));
    }

    @Test
    void aBypassKeepsAnIdleBranchWarm() {
        Result result = solved(circuit(PLANT, consumer(0), Element.link("bypass", "regulator", "s1", "r1"))
                .with(List.of(
                        new Change("s0-s1", "heatLossCoefficient", 0.3), new Change("s1", "temperature", "65 degC"))));
        assertClose("flow", result.value("bypass", "massFlow"), 150 / (4182 * Math.log(75.0 / 55)));
    }

    @Test
    void aSourceAtRestKeepsTheFixedTemperatureOfItsNode() {
        Result result = solved(main(0, pipe("a", "b"), pipe("b", "c"), pipe("c", "d"))
                .with(List.of(new Change("a", "temperature", 330))));
        assertThat(result.value("well", "temperature")).isBetween(329.99, 330.01);
        assertClose("standing", result.value("d", "temperature"), 283.15);
    }

    @Test
    void eachMistakeGetsOneErrorThatNamesIt() {
        assertError(
                "runs-backwards",
                "user",
                circuit(PLANT, consumer(1).with("from", "r1").with("to", "s1")));
        assertError("runs-backwards", "plant", circuit(PLANT.with("from", "s0").with("to", "r0"), consumer(1)));
        assertError("supply-too-cold", "user", circuit(PLANT, consumer(1).with("outflowTemperature", "90 degC")));
        assertError("negative-pressure", "s1", circuit(PLANT, consumer(30)));
        assertError("heat-out-of-reach", "user", circuit(PLANT, consumer(-1)));
        Element waste = Element.link("waste", "plant", "r1", "s1").with("heat", 1e5);
        assertError("heat-out-of-reach", "waste", circuit(PLANT, consumer(5), waste.with("outflowTemperature", 313)));
        assertError(
                "runs-backwards",
                "pump",
                main(
                        2,
                        Element.link("pump", "pump", "b", "a").with("pressureRise", 5e5),
                        pipe("b", "c"),
                        pipe("c", "d")));
    }

    @Test
    void aTapBelowTheAtmosphereIsNamed() {
        // The three pipes lose 3,000 Pa at 1 kg/s, so the town reaches the atmosphere at 8.14 kg/s.
        Element[] pipes = {pipe("a", "b"), pipe("b", "c"), pipe("c", "d")};
        assertThat(solved(main(8.1, pipes)).problems()).isEmpty();
        assertThat(solved(main(8.2, pipes)).problems())
                .extracting(Problem::code)
                .containsExactly("below-atmosphere");
    }

    @Test
    void aPumpPastTheEndOfItsCurveIsNamed() {
        Element pump = Element.link("pump", "pump", "a", "b").with("curve", List.of(4e4, 0.0, -1e4));
        Element[] links = {pump, pipe("b", "c"), pipe("c", "d")};
        assertThat(solved(main(1.9, links)).problems()).isEmpty();
        assertThat(solved(main(2.1, links)).problems())
                .extracting(Problem::code)
                .containsExactly("pump-beyond-curve");
    }

    @Test
    void aConsumerWithoutAWayBackIsNamed() {
        Result result =
                SOLVER.solve(circuit(PLANT, consumer(1)).with(List.of(new Change("r1-r0", "inService", false))));
        assertThat(result.status()).isEqualTo(Status.ILL_POSED);
        assertThat(result.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("open-circuit");
            assertThat(problem.elements()).contains("user");
        });
    }

    private static void assertError(String code, String element, Case given) {
        Result result = SOLVER.solve(given);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(code);
            assertThat(problem.elements()).contains(element);
        });
    }
}

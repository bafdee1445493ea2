package org.mes.heat.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.testing.Derivatives;
import org.mes.solver.testing.Solutions;

class WaterCircuitTest {
    private static final Case CIRCUIT = withoutGas(CaseFiles.read(Path.of("../examples/water-circuit.json")));

    /** The example, with a plant in place of its boiler. */
    private static Case withoutGas(Case example) {
        return Case.builder()
                .section(example.section("water").orElseThrow().toBuilder()
                        .link(Element.link("boiler", "plant", "return-0", "supply-0")
                                .with("outflowTemperature", "90 degC")
                                .with("pressureRise", "3 bar"))
                        .build())
                .build();
    }

    private static Case withSetting(String name, Object value) {
        return CIRCUIT.toBuilder()
                .section(CIRCUIT.section("water").orElseThrow().toBuilder()
                        .setting(name, value)
                        .build())
                .build();
    }

    private static Case with(String id, String field, Object value) {
        return CIRCUIT.map(element -> element.id().equals(id) ? element.with(field, value) : element);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nikuradse", "colebrook-turbulent", "swamee-jain"})
    void derivativesHoldForEveryFrictionLaw(String law) {
        Derivatives.assertEqualDifferences(withSetting("friction", law));
    }

    @Test
    void derivativesHoldAtGivenTemperatures() {
        Derivatives.assertEqualDifferences(withSetting("thermal", false)
                .map(element -> element.id().matches("(supply|return)-.")
                        ? element.with(
                                "temperature",
                                (element.id().startsWith("s") ? 360 : 320)
                                        - element.id().charAt(7) % 3)
                        : element));
    }

    @Test
    void theBoilerCoversDemandAndLosses() {
        Result result = Solutions.solved(withSetting("water", Map.of("heatCapacity", 4190)));
        double lost = Stream.of("out-1", "out-2", "back-1", "back-2")
                .mapToDouble(pipe -> result.value(pipe, "heatLoss"))
                .sum();
        assertThat(result.value("boiler", "heat")).isCloseTo(880e3 + lost, within(0.1));
        double flow = result.value("out-1", "massFlow");
        assertThat(result.value("back-1", "massFlow")).isCloseTo(-flow, within(1e-9));
        assertThat(result.value("supply-1", "temperature"))
                .isCloseTo(283.15 + 80 * Math.exp(-240 / (4190 * flow)), within(1e-6));
    }

    @Test
    void thePumpFollowsItsCurve() {
        Result result = Solutions.solved(CIRCUIT);
        double flow = result.value("booster", "massFlow");
        assertThat(result.value("boosted", "pressure") - result.value("supply-2", "pressure"))
                .isCloseTo(1e5 - 500 * flow - 3000 * flow * flow, within(1e-3));
    }

    @Test
    void aBranchWithoutDemandCoolsToAmbient() {
        assertThat(Solutions.solved(with("houses", "heat", 0)).value("supply-2", "temperature"))
                .isCloseTo(283.15, within(1e-3));
    }

    @Test
    void tooMuchHeatFromAFixedFlowFreezesIt() {
        Result result = Solutions.SOLVER.solve(with("pool", "heat", "250 kW"));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems())
                .anyMatch(problem ->
                        problem.code().equals("frozen") && problem.elements().contains("pool"));
    }

    @Test
    void aSupplyColderThanTheReturnIsInfeasible() {
        assertThat(Solutions.SOLVER
                        .solve(with("school", "outflowTemperature", "95 degC"))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aSmallConsumerOnALeakyPipeDrawsEnoughToKeepItWarm() {
        Result result = Solutions.solved(with("out-1", "heatLossCoefficient", 30)
                .map(element -> element.id().equals("school") ? element.with("heat", "2 kW") : element));
        assertThat(result.value("supply-1", "temperature")).isBetween(323.15, 324.15);
    }
}

package org.mes.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.generate.Town;
import org.mes.app.report.Sankey.Box;
import org.mes.app.report.Sankey.Flow;
import org.mes.app.report.Sankey.Role;
import org.mes.app.system.ExtensionTest;
import org.mes.io.CaseFiles;
import org.mes.solver.Catalog;
import org.mes.solver.Solver;

class EnergyFlowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hydrogen-town", "water-circuit", "generator-boiler-chp", "two-energy-hubs", "hub-set-1"})
    void theExamplesAddUp(String name) {
        assertThat(checkedFlows(example(name))).anyMatch(flow -> flow.from().role == Role.UNIT);
    }

    @Test
    void eachUnitHasItsBoxAndItsLosses() {
        List<Flow> flows = checkedFlows(example("hydrogen-town").with(List.of(Change.outage("blend-cap"))));
        // 2 MW at an efficiency of 0.9, of which a fifth is heat.
        assertFlow(flows, "power network", "electrolyser", 2e6);
        assertFlow(flows, "electrolyser", "gas network", 1.44e6);
        assertFlow(flows, "electrolyser", "heat network", 0.36e6);
        assertFlow(flows, "electrolyser", "electrolyser losses", 0.2e6);
    }

    @Test
    void waterConsumersAreLoadsThoughTheyAreLinks() {
        List<Flow> flows = checkedFlows(example("water-circuit"));
        assertFlow(flows, "water network", "school", 500e3);
        assertFlow(flows, "water network", "pool", 80e3);
    }

    @Test
    void aLoadThatFeedsInAndASourceThatDrawsChangeSides() throws IOException {
        // Feeding in 1.1 MW raises the far end to 11 kV, and loses 0.1 MW.
        List<Flow> flows = checkedFlows(read(Commands.FEEDER.replace("0.9 MW", "-1.1 MW")));
        assertFlow(flows, "town, feeding in", "power network", 1.1e6);
        assertFlow(flows, "power network", "grid, drawing", 1e6);
        assertFlow(flows, "power network", "power network losses", 0.1e6);
    }

    @Test
    void manyUnitsAreSummedByTypeAndTheirLoopIsOpened() {
        List<Flow> flows = checkedFlows(Town.generate(new Random(1), 100));
        assertThat(flows).anyMatch(flow -> flow.to().name.equals("power-to-gas") && flow.to().members == 4);
        assertThat(flows).anyMatch(flow -> flow.from().role == Role.NETWORK && flow.to().role == Role.NETWORK);
    }

    @Test
    void energyThatGoesRoundMoreThanTheSourcesGiveStillAddsUp() throws IOException {
        List<Flow> flows = checkedFlows(read("""
                {"format": "mes/1",
                 "gas": {"nodes": [{"id": "g", "pressure": "4 bar"}], "terminals": [{"id": "well", "type": "source", "node": "g"}]},
                 "power": {"nodes": [{"id": "e", "nominalVoltage": "10 kV", "voltage": "10 kV", "angle": 0}],
                           "terminals": [{"id": "grid", "type": "source", "node": "e"}]},
                 "couplings": [
                  {"id": "engine", "type": "gas-generator", "efficiency": 0.5,
                   "ports": {"gas": "g", "power": {"node": "e", "activePower": "1 MW", "reactivePower": 0}}},
                  {"id": "p2g", "type": "power-to-gas", "efficiency": 0.5,
                   "ports": {"gas": "g", "power": {"node": "e", "activePower": "2 MW", "reactivePower": 0}}}]}
                """));
        assertThat(flows)
                .filteredOn(flow -> flow.to().name.endsWith("back to units"))
                .singleElement()
                .satisfies(flow -> assertThat(flow.watts()).isCloseTo(1e6, within(1.0)));
    }

    @Test
    void aUnitThatIsOffHasNoBox() {
        List<Flow> flows = checkedFlows(example("hydrogen-town").with(List.of(Change.outage("electrolyser"))));
        assertThat(flows).noneMatch(flow -> flow.to().name.equals("electrolyser"));
    }

    @Test
    void aPluginsCarrierAndUnitTakePart() throws IOException {
        ExtensionTest.withCooledTown(folder, town -> {
            List<Flow> flows = checkedFlows(town);
            assertFlow(flows, "power network", "chiller", 100e3);
            assertFlow(flows, "ambient energy", "chiller", 200e3);
            assertFlow(flows, "chiller", "cooling network", 300e3);
        });
    }

    /** Every box passes on what it gets, the flows run one way, and they agree with the solver's balances. */
    private static List<Flow> checkedFlows(Case given) {
        Result result = Solver.create().solve(given);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        List<Flow> flows = EnergyFlows.of(given, result, Catalog.load()).flows();
        double tolerance = 1e-6 * flows.stream().mapToDouble(Flow::watts).max().orElseThrow();
        flows.stream()
                .flatMap(flow -> Stream.of(flow.from(), flow.to()))
                .filter(box -> box.role == Role.NETWORK || box.role == Role.UNIT)
                .forEach(box -> assertThat(sum(flows, flow -> flow.to() == box))
                        .as(box.name)
                        .isCloseTo(sum(flows, flow -> flow.from() == box), within(tolerance)));
        for (EnergyBalance balance : result.balances()) {
            assertThat(netInflow(flows, balance.carrier(), Role.TERMINAL))
                    .isCloseTo(balance.sources() - balance.loads(), within(tolerance));
            assertThat(netInflow(flows, balance.carrier(), Role.UNIT))
                    .isCloseTo(balance.fromUnits() - balance.toUnits(), within(tolerance));
            assertThat(netInflow(flows, balance.carrier(), Role.BALANCE))
                    .isCloseTo(-balance.losses(), within(tolerance));
        }
        assertNoLoop(flows);
        return flows;
    }

    private static void assertNoLoop(List<Flow> flows) {
        List<Flow> left = new ArrayList<>(flows);
        while (!left.isEmpty()) {
            Set<Box> fed = left.stream().map(Flow::to).collect(Collectors.toSet());
            assertThat(left.removeIf(flow -> !fed.contains(flow.from())))
                    .as("some box is fed by none")
                    .isTrue();
        }
    }

    private static double netInflow(List<Flow> flows, String carrier, Role other) {
        Predicate<Box> network = box -> box.role == Role.NETWORK && carrier.equals(box.carrier);
        return sum(flows, flow -> flow.from().role == other && network.test(flow.to()))
                - sum(flows, flow -> flow.to().role == other && network.test(flow.from()));
    }

    private static double sum(List<Flow> flows, Predicate<Flow> which) {
        return flows.stream().filter(which).mapToDouble(Flow::watts).sum();
    }

    private static void assertFlow(List<Flow> flows, String from, String to, double watts) {
        assertThat(sum(
                        flows,
                        flow -> flow.from().name.equals(from) && flow.to().name.equals(to)))
                .as("%s to %s", from, to)
                .isCloseTo(watts, within(1.0));
    }

    private static Case example(String name) {
        return CaseFiles.read(Commands.TOWN.resolveSibling(name + ".json"), Map.of());
    }

    private Case read(String text) throws IOException {
        return CaseFiles.read(Files.writeString(folder.resolve("case.json"), text), Map.of());
    }
}

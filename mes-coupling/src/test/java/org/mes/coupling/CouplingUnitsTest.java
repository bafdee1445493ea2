package org.mes.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;
import org.mes.solver.testing.Solutions;

/** Each unit between networks that take or give whatever it needs, against values worked out apart from the code. */
class CouplingUnitsTest {
    private static final String NETWORKS = """
            {'gas': {'nodes': [{'id': 'g', 'pressure': '40 bar'}, {'id': 'high'}],
              'links': [{'id': 'compressor', 'type': 'compressor', 'from': 'g', 'to': 'high', 'ratio': 1.5, 'efficiency': 0.8}],
              'terminals': [{'id': 'well', 'type': 'source', 'node': 'g'}, {'id': 'city', 'type': 'load', 'node': 'high', 'massFlow': 10}]},
             'power': {'nodes': [{'id': 'e', 'nominalVoltage': '10 kV', 'voltage': '1 pu', 'angle': 0}],
              'terminals': [{'id': 'grid', 'type': 'source', 'node': 'e'}]},
             'heat': {'nodes': [{'id': 'h', 'pressure': '6 bar'}],
              'terminals': [{'id': 'plant', 'type': 'source', 'node': 'h', 'outflowTemperature': '90 degC'},
                {'id': 'homes', 'type': 'load', 'node': 'h', 'massFlow': 200, 'outflowTemperature': '50 degC'}]},
             'couplings': [{'id': 'u', 'type': '%s', %s, 'ports': {%s}}]}
            """;
    private static final Map<String, String> PORTS = Map.of(
            "gas",
            "'node': 'g'",
            "power",
            "'node': 'e', 'reactivePower': 0",
            "heat",
            "'node': 'h', 'outflowTemperature': '90 degC'");
    private static final Map<String, String> ENERGY =
            Map.of("gas", "energyFlow", "power", "activePower", "heat", "heat");

    @TempDir
    Path folder;

    /** Ports are written as {@code gas} if free, and as {@code gas=5} if fixed at 5 MW. */
    private Result solve(String type, String parameters, String ports) throws IOException {
        List<String> connections = new ArrayList<>();
        for (String port : ports.split(" ")) {
            String[] parts = port.split("=");
            String fixed = parts.length == 1 ? "" : ", '%s': '%s MW'".formatted(ENERGY.get(parts[0]), parts[1]);
            connections.add("'%s': {%s%s}".formatted(parts[0], PORTS.get(parts[0]), fixed));
        }
        String json = NETWORKS.formatted(type, parameters, String.join(", ", connections))
                .replace('\'', '"');
        return Solver.create().solve(CaseFiles.read(Files.writeString(folder.resolve("case.json"), json)));
    }

    private static void assertValue(Result result, String element, String quantity, double expected) {
        assertThat(result.status()).as(result.problems().toString()).isEqualTo(Status.CONVERGED);
        assertThat(result.value(element, quantity)).isCloseTo(expected, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gas-generator     | 'efficiency': 0.4                             | gas power=2        | gas   | 5
            gas-boiler        | 'efficiency': 0.9                             | gas=2 heat         | heat  | 1.8
            electric-boiler   | 'efficiency': 0.98                            | power=2 heat       | heat  | 1.96
            heat-pump         | 'cop': 3                                      | power heat=6       | power | 2
            power-to-gas      | 'efficiency': 0.6                             | power=10 gas       | gas   | 6
            chp               | 'powerEfficiency': 0.5, 'heatEfficiency': 0.8 | gas power=1 heat=4 | gas   | 7
            back-pressure-chp | 'efficiency': 0.4, 'heatToPowerRatio': 1.25   | gas=10 power heat  | heat  | 5
            extraction-chp    | 'efficiency': 0.5, 'heatPerLostPower': 8      | gas=10 power heat=4| power | 4.5
            electrolyser      | 'efficiency': 0.9, 'heatShare': 0.2           | power=10 gas heat  | gas   | 7.2
            """)
    void convertsEnergy(String type, String parameters, String ports, String port, double megawatts)
            throws IOException {
        assertValue(solve(type, parameters, ports), "u." + port, ENERGY.get(port), megawatts * 1e6);
    }

    @Test
    void aValvePointAddsFuelOnBothSidesOfTheRipple() throws IOException {
        String curve =
                "'fuelCurve': {'constant': '1 MW', 'linear': 2, 'quadratic': '0.1 1/MW', 'valvePointAmplitude': '0.5 MW', 'valvePointFrequency': '1 1/MW', 'minimumPower': '3 MW'}";
        assertValue(solve("gas-generator", curve, "gas power=2"), "u.gas", "energyFlow", 5.4e6 + 0.5e6 * Math.sin(1));
        assertValue(solve("gas-generator", curve, "gas power=4"), "u.gas", "energyFlow", 10.6e6 + 0.5e6 * Math.sin(1));
    }

    @Test
    void aParameterLeftOutIsSolvedFor() throws IOException {
        assertValue(solve("electrolyser", "'efficiency': 0.9", "power=10 gas heat=3"), "u", "heatShare", 1.0 / 3);
    }

    @Test
    void onlyAHubMayRunBackwards() throws IOException {
        String hub = "'inputs': ['gas', 'power'], 'outputs': ['heat'], 'matrix': [[0.8, 3]]";
        assertValue(solve("energy-hub", hub, "gas=10 power heat=2"), "u.power", "activePower", -2e6);
        assertThat(solve("gas-generator", "'efficiency': 0.4", "gas power=-2").status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aHubDrawsHeatThroughItsOutput() {
        Result result = Solutions.SOLVER.solve(Site.of("""
                {'id': 'u', 'type': 'energy-hub', 'inputs': ['power'], 'outputs': ['heat'], 'matrix': [[4]],
                 'ports': {'power': {'node': 'e', 'activePower': '-1 MW', 'reactivePower': 0},
                   'heat': {'node': 'h', 'outflowTemperature': '90 degC', 'reverseOutflowTemperature': '60 degC'}}}"""));
        assertValue(result, "plant", "heat", 24e6);
    }

    @Test
    void drivesFollowWhatTheyTurn() throws IOException {
        Result motor = solve("electric-drive", "'drives': 'compressor', 'efficiency': 0.8", "power");
        double shaft = motor.value("compressor", "shaftPower");
        assertThat(shaft).isGreaterThan(1e5);
        assertValue(motor, "u.power", "activePower", 1.25 * shaft);
        assertValue(
                solve("turbine-drive", "'drives': 'compressor', 'fuelCurve': {'linear': 3}", "gas"),
                "u.gas",
                "energyFlow",
                3 * shaft);
        assertValue(
                solve("circulation-pump", "'drives': 'homes', 'head': '50 m', 'efficiency': 0.5", "power"),
                "u.power",
                "activePower",
                196_200);
    }
}

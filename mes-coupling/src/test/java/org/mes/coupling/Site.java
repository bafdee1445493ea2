package org.mes.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.testing.Solutions;

/** Small networks that take or give whatever the units on them need. Cases are JSON with single quotes. */
final class Site {
    static final String GAS = """
            'gas': {'nodes': [{'id': 'g', 'pressure': '40 bar'}], 'terminals': [{'id': 'well', 'type': 'source', 'node': 'g'}]}""";
    static final String POWER = """
            'power': {'nodes': [{'id': 'e', 'nominalVoltage': '10 kV', 'voltage': '1 pu', 'angle': 0}],
              'terminals': [{'id': 'grid', 'type': 'source', 'node': 'e'}]}""";
    static final String HEAT = """
            'heat': {'nodes': [{'id': 'h', 'pressure': '6 bar'}],
              'terminals': [{'id': 'plant', 'type': 'source', 'node': 'h', 'outflowTemperature': '90 degC'},
                {'id': 'homes', 'type': 'load', 'node': 'h', 'heat': '20 MW', 'outflowTemperature': '50 degC'}]}""";

    private Site() {}

    static Case of(String units) {
        return of(GAS + "," + POWER + "," + HEAT, units);
    }

    static Case of(String sections, String units) {
        try {
            Path file = Files.createTempFile("site", ".json");
            try {
                String json = "{" + sections + ", 'couplings': [" + units + "]}";
                return CaseFiles.read(Files.writeString(file, json.replace('\'', '"')));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertValue(Result result, String element, String quantity, double expected) {
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        assertThat(result.value(element, quantity))
                .as("%s %s", element, quantity)
                .isCloseTo(expected, within(1e-7 * Math.abs(expected) + 1e-7));
    }

    static void assertRefused(Case given, Status status, String... words) {
        Result result = Solutions.SOLVER.solve(given);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(status);
        assertThat(result.problems().get(0).message()).contains(words);
    }
}

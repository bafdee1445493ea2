package org.mes.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases as 0.1.0 converted them, and its results for them. Never write these files again. */
class ReleasedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/release-0.1.0");
    private static final Set<String> OF_THE_RUN = Set.of("timing", "iterations", "residual", "method");

    @ParameterizedTest
    @ValueSource(strings = {"generator-boiler-chp", "hydrogen-town", "two-energy-hubs", "village", "water-circuit"})
    void aReleasedCaseGivesEveryReleasedField(String name) throws IOException {
        StringWriter out = new StringWriter();
        Main.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "solve",
                FOLDER.resolve(name + ".json").toString(),
                "--json");
        ObjectMapper json = new ObjectMapper();
        assertHolds(
                name,
                json.readTree(out.toString()),
                json.readTree(FOLDER.resolve(name + ".result.json").toFile()),
                true);
    }

    private static void assertHolds(String path, JsonNode present, JsonNode released, boolean sameValue) {
        assertThat(present.getNodeType()).as(path).isEqualTo(released.getNodeType());
        released.properties()
                .forEach(field -> assertHolds(
                        path + "/" + field.getKey(),
                        present.path(field.getKey()),
                        field.getValue(),
                        sameValue && !OF_THE_RUN.contains(field.getKey())));
        if (sameValue && released.isNumber()) {
            // A loss is a difference of megawatts, which the solver balances to nine digits.
            double floor = path.endsWith("/losses") ? 0.1 : 1e-7;
            assertThat(present.asDouble())
                    .as(path)
                    .isCloseTo(released.asDouble(), within(1e-6 * Math.abs(released.asDouble()) + floor));
        } else if (sameValue && released.isTextual()) {
            assertThat(present).as(path).isEqualTo(released);
        }
    }
}

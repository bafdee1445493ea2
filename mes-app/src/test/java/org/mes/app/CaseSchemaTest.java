package org.mes.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mes.app.schema.CaseSchema;
import org.mes.solver.Catalog;

class CaseSchemaTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    private final Schema schema =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(CaseSchema.of(Catalog.load()));

    @Test
    void everyExampleValidates() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(schema.validate(Files.readString(file), InputFormat.JSON))
                            .isEmpty());
        }
    }

    @Test
    void aMisspeltFieldDoesNot() throws IOException {
        String text = Files.readString(EXAMPLES.resolve("hydrogen-town.json")).replace("heatShare", "heatShar");
        assertThat(schema.validate(text, InputFormat.JSON).toString()).contains("heatShar");
    }

    @Test
    void tablesDefaultsAndTheCatalogValidate() throws IOException {
        String manual = Files.readString(Path.of("../docs/defaults.md")).split("```(json)?")[1];
        assertThat(schema.validate(manual, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(Files.readString(EXAMPLES.resolve("tables/street.json")), InputFormat.JSON))
                .isEmpty();
    }
}

package org.mes.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

class EmbeddingTest {
    private static final String TEXT = """
            {"format": "mes/1", "name": "Süd", "gas": {
              "nodes": [{"id": "gate", "pressure": "4 bar"}],
              "terminals": [{"id": "supply", "type": "source", "node": "gate"},
                            {"id": "homes", "type": "load", "node": "gate", "massFlow": 0.25}]}}
            """;

    @Test
    void aCaseComesFromTextAndItsTablesByName() {
        Case given = CaseFiles.parse(TEXT);
        Result result = Solver.create().solve(given);
        assertThat(given).hasToString("Süd (gas: 1 node, 0 links, 2 terminals)");
        assertThat(result.toString()).startsWith("converged");
        assertThat(result.table("gas", "load").orElseThrow().id(0)).isEqualTo("homes");
        assertThat(result.table("gas", "pipe")).isEmpty();
    }

    @Test
    void aStreamIsDecodedLikeAFileAndNamedInMessages() {
        byte[] saved = TEXT.replace("4 bar", "4 bananas").getBytes(StandardCharsets.UTF_16);
        Case given = CaseFiles.read(new ByteArrayInputStream(saved), Path.of("upload"), Map.of(), any -> {});
        assertThat(Solver.create().solve(given).toString())
                .startsWith("invalid\nerror: upload:2")
                .contains("gate", "bananas");
    }
}

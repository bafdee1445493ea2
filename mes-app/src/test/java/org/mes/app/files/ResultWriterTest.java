package org.mes.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.io.CaseFiles;
import org.mes.io.ResultWriter;
import org.mes.solver.Solver;

class ResultWriterTest {
    static final String STREET = """
            {"format": "mes/1", "gas": {
              "nodes": [{"id": "a", "pressure": "2.5 bar", "label": "=1+1", "position": [7.1, 51.2]},
                        {"id": "b", "label": "M\u00fchle; Hof,=2", "position": [7.11, 51.2]}],
              "links": [{"id": "p", "type": "pipe", "from": "a", "to": "b",
                         "length": 700, "diameter": 0.1, "roughness": 1e-4}],
              "terminals": [{"id": "s", "type": "source", "node": "a"},
                            {"id": "l", "type": "load", "node": "b", "massFlow": 0.125}]}}
            """;

    private final Case street = CaseFiles.parse(STREET);
    private final Result result = Solver.create().solve(street);
    private final ResultWriter writer = ResultWriter.of(street, result);

    @Test
    void jsonHasTheValuesInSiAndTheLabelsApart() throws IOException {
        StringWriter text = new StringWriter();
        writer.writeJson(text);
        JsonNode json = new ObjectMapper().readTree(text.toString());
        assertThat(json.get("format").asText()).isEqualTo("mes-result/1");
        assertThat(json.at("/elements/b/pressure").asDouble()).isEqualTo(result.value("b", "pressure"));
        assertThat(json.at("/elements/a")).allMatch(JsonNode::isNumber);
        assertThat(json.at("/labels/a").asText()).isEqualTo("=1+1");
    }

    @Test
    void labelsComeLastAndStayText() throws IOException {
        assertThat(writer.tableNames()).containsExactlyInAnyOrder("gas-node", "gas-pipe", "gas-source", "gas-load");
        String[] lines = csv(writer, "gas-node").split("\n");
        assertThat(lines[0]).startsWith("id,pressure [bar],").endsWith(",label");
        assertThat(lines[1]).startsWith("a,2.5,").endsWith(",'=1+1");
    }

    @Test
    void semicolonsComeWithDecimalCommas() throws IOException {
        String[] lines = csv(writer.withSemicolons(), "gas-node").split("\n");
        assertThat(lines[0]).startsWith("\ufeffid;pressure [bar];");
        assertThat(lines[1]).startsWith("a;2,5;").doesNotContain(".");
        assertThat(lines[2]).endsWith(";\"M\u00fchle; Hof,'=2\"");
    }

    @Test
    void anUnknownTableIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> csv(writer, "pipes")).hasMessageContaining("gas-pipe");
    }

    private static String csv(ResultWriter writer, String table) throws IOException {
        StringWriter text = new StringWriter();
        writer.writeCsv(table, text);
        return text.toString();
    }
}

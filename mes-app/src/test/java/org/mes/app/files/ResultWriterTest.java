package org.mes.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.io.CaseFiles;
import org.mes.io.ResultWriter;
import org.mes.solver.Solver;

class ResultWriterTest {
    private static final String STREET = """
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

    @Test
    void inAWorkbookALabelIsTextAndAValueIsANumber() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.writeWorkbook(bytes);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(workbook.getFirstSheet().read().get(2).getCellText(1)).isEqualTo("converged");
            Row node = workbook.findSheet("gas-node").orElseThrow().read().get(1);
            assertThat(node.getCell(1).asNumber().doubleValue()).isEqualTo(2.5);
            Cell label = node.getCell(node.getCellCount() - 1);
            assertThat(label.getType()).isEqualTo(CellType.STRING);
            assertThat(label.getFormula()).isNull();
            assertThat(label.asString()).isEqualTo("=1+1");
        }
    }

    @Test
    void geoJsonFollowsRoutesAndPutsTerminalsAtTheirNodes() throws IOException {
        Case routed = street.map(element -> element.id().equals("p")
                ? element.with("route", List.of(List.of(7.1, 51.2), List.of(7.105, 51.3)))
                : element);
        StringWriter text = new StringWriter();
        ResultWriter.of(routed, result).writeGeoJson(text);
        JsonNode json = new ObjectMapper().readTree(text.toString());
        Map<String, JsonNode> features = new HashMap<>();
        json.get("features")
                .forEach(each -> features.put(each.at("/properties/id").asText(), each));
        assertThat(json.has("crs")).isFalse();
        assertThat(features).containsOnlyKeys("a", "b", "p", "s", "l");
        assertThat(features.get("p").get("geometry"))
                .hasToString("{\"type\":\"LineString\",\"coordinates\":[[7.1,51.2],[7.105,51.3],[7.11,51.2]]}");
        assertThat(features.get("l").get("geometry")).hasToString("{\"type\":\"Point\",\"coordinates\":[7.11,51.2]}");
        assertThat(features.get("a").at("/properties/label").asText()).isEqualTo("=1+1");
        assertThat(features.get("a").get("properties").get("pressure [bar]").asDouble())
                .isEqualTo(2.5);
    }

    private static String csv(ResultWriter writer, String table) throws IOException {
        StringWriter text = new StringWriter();
        writer.writeCsv(table, text);
        return text.toString();
    }
}

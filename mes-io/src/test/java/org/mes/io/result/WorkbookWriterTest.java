package org.mes.io.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

class WorkbookWriterTest {
    @Test
    void textStaysTextAndNumbersKeepTheirDigits() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        WorkbookWriter writer = new WorkbookWriter(bytes);
        writer.sheet("first", List.of("id"));
        writer.sheet("gas/pipes", List.of("label", "id", "flow", "open"));
        for (int i = 0; i < 2500; i++) {
            writer.row(List.of("=1+1", "007", 0.1 + 0.2, true, Double.NaN));
        }
        writer.finish();

        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            List<Row> rows = book.getSheet(1).orElseThrow().read();
            assertThat(rows).hasSize(2501);
            assertThat(rows.get(2500).stream().map(Cell::getType))
                    .containsExactly(CellType.STRING, CellType.STRING, CellType.NUMBER, CellType.BOOLEAN);
            assertThat(rows.get(2500).stream().map(Cell::getText))
                    .containsExactly("=1+1", "007", "0.30000000000000004", "true");
        }
    }
}

package org.mes.app;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;

/** The results as one CSV file per section and type. */
final class CsvReport {
    private CsvReport() {}

    static Map<Path, OutputFiles.Content> files(Result result, Path folder, boolean perUnit) {
        Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
        for (ResultTable table : result.tables()) {
            if (table.size() > 0) {
                String name = (table.section() + "-" + table.type().name()).replaceAll("[^\\w-]", "_");
                Path file = folder.resolve(name + ".csv");
                // Units of one type whose ports differ come in several tables.
                for (int copy = 2; files.containsKey(file); copy++) {
                    file = folder.resolve(name + "-" + copy + ".csv");
                }
                files.put(file, out -> write(table, Column.of(table, perUnit), out));
            }
        }
        return files;
    }

    private static void write(ResultTable table, List<Column> columns, Writer out) throws IOException {
        try (JsonGenerator csv = new CsvFactory()
                .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                .createGenerator(out)) {
            csv.writeStartArray();
            for (String heading : Column.keyHeadings(table)) {
                csv.writeString(heading);
            }
            for (Column column : columns) {
                String symbol = column.unit().symbol();
                csv.writeString(text(column.name()) + (symbol.isEmpty() ? "" : " [" + symbol + "]"));
            }
            csv.writeEndArray();
            for (int row = 0; row < table.size(); row++) {
                csv.writeStartArray();
                for (String key : Column.keys(table, row)) {
                    csv.writeString(text(key));
                }
                for (Column column : columns) {
                    double value = column.value(row);
                    csv.writeString(Double.isNaN(value) ? "" : Double.toString(value));
                }
                csv.writeEndArray();
            }
        }
    }

    /** Keeps a spreadsheet from running an id as a formula. */
    static String text(String given) {
        String shown = TextTable.printable(given);
        return !shown.isBlank() && "=+-@".indexOf(shown.strip().charAt(0)) >= 0 ? "'" + shown : shown;
    }
}

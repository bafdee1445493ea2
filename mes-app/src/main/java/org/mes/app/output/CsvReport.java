package org.mes.app.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.io.CsvWriter;

/** The results as one CSV file per section and type. */
public final class CsvReport {
    private CsvReport() {}

    public static Map<Path, OutputFiles.Content> files(Result result, Path folder, boolean perUnit) {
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
        if (!result.controls().isEmpty()) {
            files.put(folder.resolve("controls.csv"), out -> ControlOutput.controlsCsv(result, out));
        }
        if (!result.activeLimits().isEmpty()) {
            files.put(folder.resolve("active-limits.csv"), out -> ControlOutput.limitsCsv(result, out));
        }
        return files;
    }

    private static void write(ResultTable table, List<Column> columns, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        List<Object> cells = new ArrayList<>(Column.keyHeadings(table));
        for (Column column : columns) {
            String symbol = column.unit().symbol();
            cells.add(column.name() + (symbol.isEmpty() ? "" : " [" + symbol + "]"));
        }
        csv.row(cells);
        for (int row = 0; row < table.size(); row++) {
            cells = new ArrayList<>(Column.keys(table, row));
            for (Column column : columns) {
                cells.add(column.value(row));
            }
            csv.row(cells);
        }
        csv.flush();
    }
}

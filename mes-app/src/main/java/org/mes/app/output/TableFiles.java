package org.mes.app.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.mes.io.result.CsvOutput;
import org.mes.io.result.OutputTable;
import org.mes.io.result.WorkbookWriter;

/** Tables as the content of files. */
public final class TableFiles {
    private TableFiles() {}

    public static boolean isWorkbook(Path path) {
        return endsIn(path, ".xlsx");
    }

    public static boolean isGeoJson(Path path) {
        return endsIn(path, ".geojson");
    }

    private static boolean endsIn(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending) && !Files.isDirectory(path);
    }

    public static OutputFiles.Content csv(OutputTable table, boolean semicolons) {
        return out -> table.writeTo(new CsvOutput(out, semicolons));
    }

    public static OutputFiles.Binary workbook(List<OutputTable> tables) {
        return out -> {
            WorkbookWriter workbook = new WorkbookWriter(out);
            for (OutputTable table : tables) {
                workbook.sheet(table.name(), table.headings());
                table.writeRows(workbook::row);
            }
            workbook.finish();
        };
    }
}

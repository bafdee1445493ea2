package org.mes.app.output;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.io.result.CsvOutput;
import org.mes.io.result.OutputTable;

/** The files that {@code --out} asks for. */
public final class ResultFiles {
    private ResultFiles() {}

    public static Map<Path, OutputFiles.Content> csv(List<OutputTable> tables, Path folder) {
        Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
        for (OutputTable table : tables) {
            files.put(folder.resolve(table.name() + ".csv"), out -> table.writeTo(new CsvOutput(out, false)));
        }
        return files;
    }
}

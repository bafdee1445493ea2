package org.mes.io.sheet;

import com.fasterxml.jackson.core.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to get rows out of a file: a sheet of a workbook, or a text with one of the usual separators.
 *
 * @param place how messages name it
 * @param sheet empty for a text
 * @param separator 0 for a sheet
 */
public record RowSource(String place, String sheet, char separator, Opener opener) {
    /** Starts at the first row, as often as asked. */
    public interface Opener {
        Rows open() throws IOException;
    }

    public static List<RowSource> sheets(XlsxFile workbook, @Nullable String wanted) {
        return workbook.sheets(wanted).stream()
                .map(name -> new RowSource(workbook.place(name), name, '\0', () -> workbook.rows(name)))
                .toList();
    }

    public static List<RowSource> separators(Path file, Supplier<Reader> text) {
        return Stream.of(';', '\t', ',', '|')
                .map(mark -> new RowSource(file.toString(), "", mark, () -> new CsvRows(text.get(), mark)))
                .toList();
    }

    public Rows open() throws IOException {
        return opener.open();
    }

    /** What to tell the user when rows cannot be read. */
    public static String reason(IOException failure) {
        return failure instanceof JsonParseException
                ? "A quote in or after this row is not closed, or text follows one. Save the sheet again."
                : "The file cannot be read: " + failure.getMessage();
    }
}

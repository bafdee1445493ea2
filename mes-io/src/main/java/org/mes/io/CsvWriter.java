package org.mes.io;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mes.io.result.CsvOutput;

/** Writes comma-separated rows in which no text can turn into a spreadsheet formula or steer a terminal. */
public final class CsvWriter implements Flushable {
    private final CsvOutput csv;

    /** Writes to a writer, which it never closes. */
    public CsvWriter(Writer out) throws IOException {
        csv = new CsvOutput(out, false);
    }

    /** Writes one row. Each {@link Double} keeps all its digits, and NaN is an empty cell; all else is text. */
    public void row(List<?> cells) throws IOException {
        csv.row(cells);
    }

    /** Passes on the rows written so far. */
    @Override
    public void flush() throws IOException {
        csv.flush();
    }

    /**
     * A text for a CSV cell, with control characters spelt out and an apostrophe before what a spreadsheet would run.
     * That holds after a semicolon too, where spreadsheets in much of Europe begin a new cell.
     */
    public static String harmless(String text) {
        return CsvOutput.harmless(text);
    }
}

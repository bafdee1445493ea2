package org.mes.io.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.mes.io.sheet.XlsxFile;

/** Writes an XLSX workbook sheet by sheet, in little memory. Text stays text, so that none can become a formula. */
public final class WorkbookWriter {
    /** The most characters that a cell holds. */
    public static final int LONGEST_TEXT = XlsxFile.LONGEST_TEXT;

    private static final int ROWS_IN_MEMORY = 1000;

    private final Workbook workbook;
    private @Nullable Worksheet sheet;
    private String name = "";
    private List<String> headings = List.of();
    private int rows;

    /** Writes to a stream, which it never closes. */
    public WorkbookWriter(OutputStream out) {
        workbook = new Workbook(out, "MES", null);
    }

    /** Begins a sheet with a row of headings that stays in view. A name that no sheet may have is changed to fit. */
    public void sheet(String sheetName, List<String> columns) throws IOException {
        if (columns.size() > Worksheet.MAX_COLS) {
            throw new IOException("A sheet holds " + Worksheet.MAX_COLS + " columns at most. Write CSV instead.");
        }
        if (sheet != null) {
            sheet.finish();
        }
        Worksheet next = workbook.newWorksheet(sheetName);
        sheet = next;
        name = sheetName;
        headings = List.copyOf(columns);
        rows = 0;
        next.freezePane(0, 1);
        for (int column = 0; column < columns.size(); column++) {
            next.width(column, Math.min(50, Math.max(14, columns.get(column).length() + 3)));
            next.style(0, column).bold().set();
        }
        row(columns);
    }

    /**
     * Writes one row. A {@link Number} and a {@link Boolean} keep their kind, NaN and an empty text are empty cells, and
     * all else is text. A full sheet goes on in another.
     *
     * @throws IOException also if a text is longer than {@link #LONGEST_TEXT}
     */
    public void row(List<?> cells) throws IOException {
        if (rows == Worksheet.MAX_ROWS) {
            sheet(name, headings);
        }
        if (sheet == null) {
            throw new IllegalStateException("Begin a sheet before its rows.");
        }
        for (int column = 0; column < cells.size(); column++) {
            write(sheet, column, cells.get(column));
        }
        if (++rows % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    private void write(Worksheet into, int column, Object cell) throws IOException {
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            into.value(rows, column, number);
        } else if (cell instanceof Boolean flag) {
            into.value(rows, column, flag);
        } else if (!cell.equals(Double.NaN) && !cell.equals("")) {
            String text = cell.toString();
            if (text.length() > LONGEST_TEXT) {
                throw new IOException("A cell holds " + LONGEST_TEXT + " characters at most, and row " + (rows + 1)
                        + " of the sheet \"" + name + "\" has a longer text. Shorten it.");
            }
            into.inlineString(rows, column, text);
        }
    }

    /** Completes the workbook, which needs at least one sheet. */
    public void finish() throws IOException {
        workbook.finish();
    }
}

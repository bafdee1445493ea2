package org.mes.io.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** The rows of a sheet that are not empty, with their cells trimmed and without empty cells at their ends. */
public interface Rows extends Closeable {
    /** The next row; empty at the end. A cell is a String, or in a workbook also a BigDecimal or a Boolean. */
    List<Object> next() throws IOException;

    /** Where the latest row began. */
    int line();

    /** A cell as it reads. */
    static String text(Object cell) {
        return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }

    /** A cell as text from which a number reads the same with either decimal mark. */
    static String numeral(Object cell) {
        return cell instanceof BigDecimal number && number.scale() > 0
                ? number.unscaledValue() + "E-" + number.scale()
                : text(cell);
    }

    /** As spreadsheets name a column, counted from zero. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}

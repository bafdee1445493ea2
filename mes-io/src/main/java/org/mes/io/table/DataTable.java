package org.mes.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.io.geometry.CoordinateSystem;
import org.mes.io.sheet.Heading;
import org.mes.io.sheet.Rows;

/** The rows of a CSV file or a sheet, or the features of a GeoJSON file, within the limits of size. */
final class DataTable {
    private static final int MOST_ROWS = 1_000_000;
    private static final int MOST_CELLS = 10_000_000;
    private static final int RECENT_TEXTS = 1 << 12;

    /**
     * One row or feature.
     *
     * @param lines a feature's positions: one list for a point or a line, and more for a line in parts
     */
    record Row(int line, List<Object> cells, List<List<List<Double>>> lines) {
        Object cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The file, with the sheet if it has several. */
    final String place;

    final List<Heading> headings = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<Problem> warnings = new ArrayList<>();
    int headingLine = 1;
    boolean separatedByCommas;
    /** Null for a table that is no drawing. */
    @Nullable
    CoordinateSystem coordinates;

    private final String[] recent = new String[RECENT_TEXTS];
    private long cells;

    DataTable(String place) {
        this.place = place;
    }

    void add(Row row) {
        count(row.cells().size(), row.line());
        row.cells().replaceAll(this::shared);
        rows.add(row);
    }

    /** Counts cells, or the numbers of positions, as they are read. */
    void count(int more, int line) {
        cells += more;
        if (rows.size() == MOST_ROWS || cells > MOST_CELLS) {
            throw new InvalidCaseException(Problem.error(
                            "too-large",
                            "A table may hold " + MOST_ROWS + " rows and " + MOST_CELLS
                                    + " cells or coordinates. Leave out the columns that are not needed, or split it.",
                            List.of())
                    .at(new Origin(place, line)));
        }
    }

    private Object shared(Object cell) {
        if (!(cell instanceof String text)) {
            return cell;
        }
        int slot = text.hashCode() & (RECENT_TEXTS - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
        }
        return recent[slot];
    }

    /** The column that the user means, with or without its unit and in any letter case; -1 if there is none. */
    int column(String name) {
        int[] found = columns(heading -> heading.equals(Heading.of(name))
                || heading.equals(Heading.of(Heading.of(name).name())));
        found = found.length > 0 ? found : columns(heading -> heading.isCalled(name));
        if (found.length > 1) {
            throw refusal(
                    headingLine,
                    "The columns " + Rows.letters(found[0]) + " and " + Rows.letters(found[1]) + " are both headed \""
                            + name + "\". Rename one.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private int[] columns(Predicate<Heading> wanted) {
        return IntStream.range(0, headings.size())
                .filter(i -> wanted.test(headings.get(i)))
                .toArray();
    }

    String listedHeadings() {
        return Problem.listed(
                headings.stream()
                        .map(Heading::name)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                40);
    }

    /** A mistake in a cell. */
    Problem error(int line, int column, String message) {
        String name = column < headings.size() ? " \"" + headings.get(column).name() + "\"" : "";
        return error(
                line,
                (coordinates == null ? "row " + line + ", column " + Rows.letters(column) : "property") + name + ": "
                        + message);
    }

    Problem error(int line, String message) {
        return Problem.error("table", message, List.of()).at(new Origin(place, line));
    }

    void warn(int line, String message) {
        warnings.add(Problem.warning("table", message, List.of()).at(new Origin(place, line)));
    }

    InvalidCaseException refusal(int line, String message) {
        return new InvalidCaseException(error(line, message));
    }
}

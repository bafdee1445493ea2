package org.mes.io.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.mes.api.schema.Unit;

/**
 * A table for a CSV file or a sheet. Its rows are made when they are written.
 *
 * @param row gives the cells of a row: numbers, of which NaN is an empty cell, and texts
 */
public record OutputTable(String name, List<String> headings, int size, IntFunction<List<?>> row) {
    public static <T> OutputTable of(String name, List<String> headings, List<T> items, Function<T, List<?>> cells) {
        return new OutputTable(name, headings, items.size(), index -> cells.apply(items.get(index)));
    }

    /** As a profile is headed, so that a table can be read as one. */
    public static String heading(String name, Unit unit) {
        return unit.symbol().isEmpty() ? name : name + " [" + unit.symbol() + "]";
    }

    /**
     * Adds the labels of the ids in the first column, if the case has any. They come last, so that every other column
     * is where it is without them.
     */
    public OutputTable labelled(Labels labels) {
        if (labels.isEmpty()) {
            return this;
        }
        List<String> more = new ArrayList<>(headings);
        more.add(Labels.HEADING);
        return new OutputTable(name, more, size, index -> {
            List<Object> cells = new ArrayList<>(row.apply(index));
            cells.add(labels.get(cells.get(0).toString()));
            return cells;
        });
    }

    public void writeTo(CsvOutput csv) throws IOException {
        csv.row(headings);
        writeRows(csv);
        csv.flush();
    }

    /** Without the headings. */
    public void writeRows(RowOutput out) throws IOException {
        for (int index = 0; index < size; index++) {
            out.row(row.apply(index));
        }
    }
}

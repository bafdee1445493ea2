package org.mes.io.pandas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;

/** A pandas table, whose columns are looked up by name and whose rows by their index label. */
public final class PandasTable {
    private final String name;
    private final PandasValue source;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Row> firstRows = new HashMap<>();
    /** How often each label has come again. */
    private final Map<String, Integer> repeats = new HashMap<>();

    PandasTable(String name, PandasValue source) {
        this.name = name;
        this.source = source;
        if (source.content() instanceof Map<?, ?> table
                && table.values().stream().allMatch(Map.class::isInstance)) {
            readByColumn(table);
        } else if (!source.isMissing()) {
            readByRow();
        }
    }

    /** The layout of early files: for each column, its values by index label. */
    private void readByColumn(Map<?, ?> table) {
        Map<String, Map<Integer, @Nullable Object>> cells = new LinkedHashMap<>();
        table.forEach((heading, values) -> {
            int position = columns.size();
            columns.put(String.valueOf(heading), position);
            if (values instanceof Map<?, ?> byLabel) {
                byLabel.forEach((label, value) -> cells.computeIfAbsent(String.valueOf(label), key -> new HashMap<>())
                        .put(position, value));
            }
        });
        cells.forEach((label, values) -> add(label, values::get));
    }

    private void readByRow() {
        List<PandasValue> headings = source.get("columns").items();
        List<PandasValue> index = source.get("index").items();
        if (!(source.get("data").content() instanceof List<?> data) || data.size() != index.size()) {
            throw source.refusal("is not a table of columns, index and data. Save the network again with to_json.");
        }
        for (int i = 0; i < headings.size(); i++) {
            columns.put(headings.get(i).text(), i);
        }
        for (int i = 0; i < data.size(); i++) {
            String label = index.get(i).text();
            if (!(data.get(i) instanceof List<?> cells) || cells.size() != headings.size()) {
                throw source.refusal("has a row, " + label + ", that does not have one value for each column.");
            }
            add(label, cells::get);
        }
    }

    /** A repeated index, as pandas' concat leaves it, is a fault only where something refers to it. */
    private void add(String label, IntFunction<@Nullable Object> cells) {
        String suffix = firstRows.containsKey(label) ? "_" + (repeats.merge(label, 1, Integer::sum) + 1) : "";
        Row row = new Row(label, name + "-" + label + suffix, cells);
        rows.add(row);
        firstRows.putIfAbsent(label, row);
    }

    public String name() {
        return name;
    }

    public boolean has(String column) {
        return columns.containsKey(column);
    }

    Set<String> columns() {
        return columns.keySet();
    }

    /** The rows, in the file's order. */
    public Collection<Row> rows() {
        return Collections.unmodifiableCollection(rows);
    }

    /** The first row with an index label, or null. */
    public @Nullable Row row(String label) {
        return firstRows.get(label);
    }

    /** One element. */
    public final class Row {
        private final String label;
        private final String id;
        private final IntFunction<@Nullable Object> cells;

        private Row(String label, String id, IntFunction<@Nullable Object> cells) {
            this.label = label;
            this.id = id;
            this.cells = cells;
        }

        /** The index label. */
        public String index() {
            return label;
        }

        /** {@code <table>-<index>}, and {@code <table>-<index>_2} and so on where an index comes again. */
        public String id() {
            return id;
        }

        /** Whether its table has a column. */
        public boolean has(String column) {
            return columns.containsKey(column);
        }

        /** The cell of a column; where the table lacks it, that of the first older name that it has. */
        public PandasValue get(String column, String... olderNames) {
            String found = column;
            for (int i = 0; i < olderNames.length && !has(found); i++) {
                found = olderNames[i];
            }
            Integer position = columns.get(found);
            return position == null ? source.cell(null, column, id()) : source.cell(cells.apply(position), found, id());
        }

        /** A number that must be there. */
        public double number(String column) {
            return get(column).number();
        }

        public double number(String column, double fallback) {
            return get(column).number(fallback);
        }

        public boolean flag(String column, boolean fallback) {
            return get(column).flag(fallback);
        }

        public String text(String column) {
            return get(column).text();
        }

        /** The row of another table that a column refers to, which must be there. */
        public Row reference(PandasTable target, String column, String... olderNames) {
            PandasValue cell = get(column, olderNames);
            Row found = target.row(cell.text());
            if (found == null) {
                String fault = cell.text().isEmpty() ? "is no index." : "is " + cell.text() + ", which is not there.";
                throw cell.refusal((cell.isMissing() ? "has no value." : fault) + " Give an index of the table "
                        + target.name + ".");
            } else if (target.repeats.containsKey(found.label)) {
                throw cell.refusal("is " + cell.text() + ", but the table " + target.name
                        + " has that index twice. Give each row its own.");
            }
            return found;
        }

        /** The fields that every element has: its label and, if it is off, {@code inService}. */
        public Fields.Builder commonFields() {
            Fields.Builder fields = Fields.builder();
            String text = text("name");
            if (!text.isBlank()) {
                fields.put("label", text);
            }
            if (!flag("in_service", true)) {
                fields.put("inService", false);
            }
            return fields;
        }

        public Origin origin() {
            return source.origin();
        }
    }
}

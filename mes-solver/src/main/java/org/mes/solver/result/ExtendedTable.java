package org.mes.solver.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** A table with one more column, whose values are given by id. */
record ExtendedTable(ResultTable table, Field added, Map<String, Double> values) implements ResultTable {
    /** The table itself if none of its rows has a value. */
    static ResultTable of(ResultTable table, Field added, Map<String, Double> values) {
        return IntStream.range(0, table.size()).anyMatch(row -> values.containsKey(table.id(row)))
                ? new ExtendedTable(table, added, values)
                : table;
    }

    private boolean isOwn(int column) {
        return column < table.quantities().size();
    }

    @Override
    public String section() {
        return table.section();
    }

    @Override
    public ElementType type() {
        return table.type();
    }

    @Override
    public List<Field> quantities() {
        return Stream.concat(table.quantities().stream(), Stream.of(added)).toList();
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public String id(int row) {
        return table.id(row);
    }

    @Override
    public Optional<String> unit(int row) {
        return table.unit(row);
    }

    @Override
    public List<String> nodes(int row) {
        return table.nodes(row);
    }

    @Override
    public double value(int row, int column) {
        return isOwn(column) ? table.value(row, column) : values.getOrDefault(id(row), Double.NaN);
    }

    @Override
    public double perUnit(int row, int column) {
        return isOwn(column) ? table.perUnit(row, column) : Double.NaN;
    }

    @Override
    public boolean isFixed(int row, int column) {
        return isOwn(column) && table.isFixed(row, column);
    }
}

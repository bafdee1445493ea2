package org.mes.solver.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.Place;

/** The units of one type, as rows of a result. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record UnitRows(List<Place> units, double[] x) implements SolvedTable.Rows {
    /** Those that any of the units has. */
    List<Field> quantities() {
        Map<String, Field> quantities = new LinkedHashMap<>();
        units.forEach(unit -> unit.bindings()
                .forEach(binding -> quantities.putIfAbsent(binding.field().name(), binding.field())));
        return List.copyOf(quantities.values());
    }

    @Override
    public String section() {
        return ResultTable.COUPLINGS;
    }

    @Override
    public ElementType type() {
        return units.get(0).type();
    }

    @Override
    public int size() {
        return units.size();
    }

    @Override
    public String id(int row) {
        return units.get(row).id(0);
    }

    @Override
    public Optional<String> unit(int row) {
        return Optional.empty();
    }

    @Override
    public List<String> nodes(int row) {
        return List.of();
    }

    @Override
    public @Nullable Cell cell(int row, Field quantity) {
        Binding binding = units.get(row).binding(quantity.name());
        return binding == null ? null : new Cell(binding, 0);
    }

    @Override
    public double[] values(Field quantity) {
        double[] values = new double[size()];
        for (int row = 0; row < values.length; row++) {
            Cell cell = cell(row, quantity);
            values[row] = cell == null ? Double.NaN : cell.value(x);
        }
        return values;
    }
}

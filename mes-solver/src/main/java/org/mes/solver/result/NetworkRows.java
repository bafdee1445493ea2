package org.mes.solver.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.topology.Removal;

/** The elements of one type in a section, as rows of a result. */
final class NetworkRows implements SolvedTable.Rows {
    private final ValidCase source;
    private final ValidSection network;
    private final ColumnTable table;
    private final Place place;
    private final TableValues all;
    private final List<String> switchedOff;

    /** The table's rows that were solved, then those that a warm start took out. */
    private final int[] rows;

    private final int solved;

    NetworkRows(EquationSystem system, ValidSection network, ColumnTable table, Removal removal, double[] x) {
        all = new TableValues(table.size(), x);
        this.network = network;
        this.table = table;
        source = system.source();
        place = system.place(table);
        switchedOff = table.switchedOff();
        BitSet off = removal.off(table);
        BitSet cutOff = removal.cutOff(table);
        int[] kept = new int[table.size()];
        int count = 0;
        for (int row = 0; row < kept.length; row++) {
            if (!off.get(row) && !cutOff.get(row)) {
                kept[count++] = row;
            }
        }
        solved = count;
        for (int row = off.nextSetBit(0); row >= 0; row = off.nextSetBit(row + 1)) {
            kept[count++] = row;
        }
        rows = count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    @Override
    public String section() {
        return network.carrier().name();
    }

    @Override
    public ElementType type() {
        return table.type();
    }

    @Override
    public int size() {
        return rows.length + switchedOff.size();
    }

    @Override
    public String id(int row) {
        return row < rows.length ? table.id(rows[row]) : switchedOff.get(row - rows.length);
    }

    @Override
    public Optional<String> unit(int row) {
        return row < solved && table.isPort(rows[row])
                ? Optional.of(source.units().get(table.unit(rows[row])).id())
                : Optional.empty();
    }

    @Override
    public List<String> nodes(int row) {
        return switch (table.type().category()) {
            case LINK -> List.of(node(row, ElementType.FROM), node(row, ElementType.TO));
            case TERMINAL -> List.of(node(row, ElementType.NODE));
            default -> List.of();
        };
    }

    private String node(int row, Field end) {
        return row < rows.length
                ? network.nodes().id(table.nodes(end)[rows[row]])
                : table.switchedOffNode(row - rows.length, end);
    }

    @Override
    public @Nullable Cell cell(int row, Field quantity) {
        Binding binding = place.binding(quantity.name());
        return binding == null || row >= solved ? null : new Cell(binding, rows[row]);
    }

    @Override
    public double[] values(Field quantity) {
        Binding binding = place.binding(quantity.name());
        if (binding != null && solved == table.size() && switchedOff.isEmpty()) {
            return all.of(binding);
        }
        double[] values = new double[size()];
        if (binding == null) {
            Arrays.fill(values, Double.NaN);
        } else {
            double[] ofTable = all.of(binding);
            for (int row = 0; row < solved; row++) {
                values[row] = ofTable[rows[row]];
            }
        }
        Arrays.fill(values, solved, values.length, Solution.whenOff(quantity));
        return values;
    }
}

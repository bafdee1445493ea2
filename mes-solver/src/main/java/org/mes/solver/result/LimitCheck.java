package org.mes.solver.result;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.mes.api.model.Problem;
import org.mes.api.result.Violation;
import org.mes.api.schema.Dimension;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.Limit;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.topology.Removal;

/** Compares a solution with the limits of its case. A value at its limit, as far as the solve can tell, is within it. */
final class LimitCheck {
    private static final double SHARE_OF_LIMIT = 1e-7;
    /** For a limit of zero: ten times the residual that counts as none. */
    private static final double SHARE_OF_BASE = 1e-8;

    private final EquationSystem system;
    private final double[] x;
    private final BiConsumer<Violation, Problem> found;

    LimitCheck(EquationSystem system, double[] x, BiConsumer<Violation, Problem> found) {
        this.system = system;
        this.x = x;
        this.found = found;
    }

    void run(Removal removal) {
        for (ValidSection section : system.source().sections()) {
            for (ColumnTable table : section.tables()) {
                if (!table.limits().isEmpty()) {
                    check(table, removal);
                }
            }
        }
        for (ValidUnit unit : system.source().units()) {
            for (Limit limit : unit.limits()) {
                Cell cell = system.find(unit.id(), limit.quantity());
                if (cell != null && isOutside(cell.value(x), cell.binding(), limit)) {
                    report(unit.id(), cell.binding(), limit);
                }
            }
        }
    }

    private void check(ColumnTable table, Removal removal) {
        Place place = system.place(table);
        TableValues all = new TableValues(table.size(), x);
        IdentityHashMap<Binding, double[]> columns = new IdentityHashMap<>();
        String quantity = null;
        Binding binding = null;
        double[] values = {};
        for (Limit limit : table.limits()) {
            // A table's limits are mostly on one quantity, and a series checks thousands in every step.
            if (!limit.quantity().equals(quantity)) {
                quantity = limit.quantity();
                binding = place.binding(quantity);
                values = binding == null ? values : columns.computeIfAbsent(binding, all::of);
            }
            if (binding != null
                    && isOutside(values[limit.row()], binding, limit)
                    && removal.takesPart(table, limit.row())) {
                report(table.id(limit.row()), binding, limit);
            }
        }
    }

    private boolean isOutside(double value, Binding binding, Limit limit) {
        if (!(value < limit.min() || value > limit.max())) {
            return false;
        }
        double bound = value < limit.min() ? limit.min() : limit.max();
        return Math.abs(value - bound) > SHARE_OF_LIMIT * Math.abs(bound) + SHARE_OF_BASE * base(binding, limit.row());
    }

    private void report(String id, Binding binding, Limit limit) {
        double value = binding.value(limit.row(), x);
        boolean low = value < limit.min();
        double bound = low ? limit.min() : limit.max();
        Dimension dimension = binding.field().dimension();
        String shown = dimension.format(value);
        String shownBound = dimension.format(bound);
        String message = id + ": " + limit.quantity() + " is " + (shown.equals(shownBound) ? "just " : shown + ", ")
                + (low ? "below" : "above") + " its limit of " + shownBound + ".";
        found.accept(
                new Violation(id, limit.quantity(), value, bound),
                Problem.warning("limit", message, List.of(id)).inField(limit.quantity()));
    }

    /** How much the quantity changes when its most telling variable changes by its base. */
    private double base(Binding binding, int row) {
        double[] largest = {0};
        binding.formula().evaluate(row, x, (variable, slope) -> {
            double size = Math.abs(slope) * system.variables().base(variable);
            largest[0] = size > largest[0] && Double.isFinite(size) ? size : largest[0];
        });
        return largest[0];
    }
}

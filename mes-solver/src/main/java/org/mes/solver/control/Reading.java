package org.mes.solver.control;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Formula;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;

/** A quantity that a control names, in an assembled system. */
record Reading(Quantity quantity, Cell cell) {
    /** In per unit, and far below the solver's tolerance. */
    static final double ROUND_OFF = 1e-13;

    /** Null if the element is out of service or unsupplied. */
    static @Nullable Reading of(EquationSystem system, ValidControl control, Quantity quantity) {
        if (!system.takesPart(quantity.element())) {
            return null;
        }
        Cell cell = system.find(quantity.element(), quantity.field().name());
        if (cell == null || !system.has(cell)) {
            throw new InvalidCaseException(ControlMessages.missingQuantity(control, quantity));
        }
        return new Reading(quantity, cell);
    }

    /**
     * As {@link #of}, for what a control only watches. A quantity can vanish with another element, as the share of a gas
     * does with its only source. That is no mistake, so it is null then too, with a warning.
     */
    static @Nullable Reading watched(
            EquationSystem system, ValidControl control, Quantity quantity, Consumer<Problem> warnings) {
        Cell cell = system.find(quantity.element(), quantity.field().name());
        if (system.takesPart(quantity.element())
                && (cell == null || !system.has(cell))
                && leavesOutAny(system.source())) {
            warnings.accept(ControlMessages.lapsed(control, quantity));
            return null;
        }
        return of(system, control, quantity);
    }

    /** For a value that the system has no cell for. */
    static Reading ofVariable(Quantity quantity, int variable) {
        Binding binding =
                new Binding(-1, quantity.field(), Formula.variable(variable), Binding.Rows.NONE, Binding.Rows.NONE);
        return new Reading(quantity, new Cell(binding, 0));
    }

    private static boolean leavesOutAny(ValidCase valid) {
        return !valid.unsupplied().isEmpty()
                || valid.sections().stream()
                        .flatMap(section -> section.tables().stream())
                        .anyMatch(table -> !table.switchedOff().isEmpty());
    }

    double value(double[] x) {
        return cell.value(x);
    }

    /** The quantity times a factor. */
    double evaluate(double factor, double[] x, Formula.Gradient gradient) {
        Formula.Gradient scaled = factor == 1 ? gradient : (variable, slope) -> gradient.add(variable, factor * slope);
        return factor * cell.binding().formula().evaluate(cell.row(), x, scaled);
    }

    /** A typical size: that of its variable, else of its dimension in its section, else the one given. */
    double base(EquationSystem system, double otherwise) {
        int main = cell.main();
        int section = cell.binding().section();
        if (main >= 0
                && system.variables().dimension(main).equals(quantity.field().dimension())) {
            return system.variables().base(main);
        }
        Double usual =
                section < 0 ? null : system.bases(section).get(quantity.field().dimension());
        return usual != null ? usual : otherwise == 0 ? 1 : Math.abs(otherwise);
    }

    String format(double value) {
        return quantity.field().dimension().format(value);
    }
}

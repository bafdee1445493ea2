package org.mes.solver.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Formula;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;

/** A quantity that a control names, in an assembled system. */
record Reading(Quantity quantity, Cell cell) {
    /** Null if the element is out of service or unsupplied. */
    static @Nullable Reading of(EquationSystem system, ValidControl control, Quantity quantity) {
        if (!system.takesPart(quantity.element())) {
            return null;
        }
        Cell cell = system.find(quantity.element(), quantity.field().name());
        if (cell == null || !system.has(cell)) {
            String message =
                    "The control \"" + control.id() + "\" needs the " + quantity.field() + " of " + quantity.element()
                            + ", which has none. See \"mes describe\" for the fields that it takes to have one.";
            throw new InvalidCaseException(
                    Problem.error("missing-quantity", message, List.of(control.id(), quantity.element()))
                            .at(control.origin()));
        }
        return new Reading(quantity, cell);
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

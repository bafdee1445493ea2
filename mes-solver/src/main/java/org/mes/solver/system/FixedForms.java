package org.mes.solver.system;

import java.util.BitSet;

/** Finds the value by which a case fixes a quantity, which it may give in another form. */
public final class FixedForms {
    private FixedForms() {}

    /** The fixed variable of the quantity itself, else that of another of its forms, else -1. */
    public static int of(EquationSystem system, Cell cell) {
        int given = cell.binding().given().at(cell.row());
        if (given >= 0 && system.isFixed(given)) {
            return given;
        }
        int main = main(system, cell);
        if (main < 0 || system.isFixed(main)) {
            return main;
        }
        int setPoint = setPoint(system, main);
        if (setPoint >= 0) {
            return setPoint;
        }
        return system.conditions().stream()
                .filter(condition -> condition.cell().main() == main && system.isFixed(condition.variable()))
                .mapToInt(EquationSystem.Condition::variable)
                .findFirst()
                .orElse(-1);
    }

    /** The fixed variable that a variable follows as far as limits allow, or -1. */
    public static int setPoint(EquationSystem system, int variable) {
        Symbols variables = system.variables();
        Binding own = variables.place(variable).binding(variables.name(variable));
        int given = own == null ? -1 : own.given().at(variables.row(variable));
        return given >= 0 && given != variable && system.isFixed(given) ? given : -1;
    }

    /** The variable of which a quantity is a form, or -1. A result that follows from one alone is a form of it too. */
    public static int main(EquationSystem system, Cell cell) {
        if (cell.main() >= 0) {
            return cell.main();
        }
        BitSet used = new BitSet();
        cell.binding().formula().evaluate(cell.row(), system.initial, (variable, slope) -> used.set(variable));
        return used.cardinality() == 1 ? used.nextSetBit(0) : -1;
    }
}

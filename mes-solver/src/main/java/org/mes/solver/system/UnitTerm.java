package org.mes.solver.system;

import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Formula;
import org.mes.solver.unit.UnitFormula;

/** A unit's formula as a function of the system's variables: the chain rule through the quantities that it reads. */
public final class UnitTerm implements Formula {
    private final UnitFormula formula;
    private final Cell[] cells;
    private final int[] used;
    private final double[] values;
    private final double[] slopes;
    private Gradient outer = Gradient.NONE;
    private double factor;
    private final Gradient chain = (variable, derivative) -> outer.add(variable, factor * derivative);

    UnitTerm(UnitFormula formula, Cell[] cells) {
        this.formula = formula;
        this.cells = cells;
        used = formula.inputs();
        values = new double[cells.length];
        slopes = new double[cells.length];
    }

    @Override
    public synchronized double evaluate(int row, double[] x, Gradient gradient) {
        double value = read(x);
        outer = gradient;
        for (int input : used) {
            factor = slopes[input];
            cells[input].binding().formula().evaluate(cells[input].row(), x, chain);
        }
        return value;
    }

    private double read(double[] x) {
        for (int input : used) {
            values[input] = cells[input].binding().formula().evaluate(cells[input].row(), x, Gradient.NONE);
        }
        return formula.evaluate(values, slopes);
    }

    /** The quantities that it reads. */
    public List<Cell> cells() {
        return Arrays.stream(used).mapToObj(input -> cells[input]).toList();
    }

    /** The value of one quantity that makes the formula zero, the others as they are; NaN if none is found. */
    public synchronized double solveFor(Cell cell, double[] x) {
        int input = Arrays.asList(cells).indexOf(cell);
        double residual = read(x);
        for (int step = 0; step < 30; step++) {
            double change = residual / slopes[input];
            values[input] -= change;
            if (Math.abs(change) <= 1e-9 * Math.abs(values[input])) {
                return values[input];
            }
            residual = formula.evaluate(values, slopes);
        }
        return Double.NaN;
    }
}

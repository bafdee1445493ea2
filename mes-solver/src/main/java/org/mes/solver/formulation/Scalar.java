package org.mes.solver.formulation;

import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;
import org.mes.solver.system.Cell;
import org.mes.solver.system.Symbols;

/** A formula at one row: a single function of the variables. */
public record Scalar(Formula formula, int row) {
    public static Scalar variable(int variable) {
        return new Scalar(Formula.of(new int[] {variable}), 0);
    }

    /** The value that results report. */
    public static Scalar of(Cell cell) {
        int own = cell.binding().given().reported(cell.row());
        return own >= 0 ? variable(own) : new Scalar(cell.binding().formula(), cell.row());
    }

    public static Scalar product(int one, int other) {
        return new Scalar(
                new Formula() {
                    @Override
                    public double evaluate(int row, double[] x, Gradient gradient) {
                        gradient.add(one, x[other]);
                        gradient.add(other, x[one]);
                        return x[one] * x[other];
                    }

                    @Override
                    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
                        hessian.add(one, other, weight);
                        return true;
                    }
                },
                0);
    }

    /** A polynomial in this function. Its coefficients begin with the constant. */
    public Scalar into(double... coefficients) {
        return new Scalar(new PolynomialFormula(formula, coefficients), row);
    }

    public double value(double[] x) {
        return evaluate(x, Formula.Gradient.NONE);
    }

    public double evaluate(double[] x, Formula.Gradient gradient) {
        return formula.evaluate(row, x, gradient);
    }

    boolean secondDerivatives(double[] x, double weight, Hessian hessian) {
        return formula.secondDerivatives(row, x, weight, hessian);
    }

    /** The most that it changes when one variable changes by its base. */
    public double steepness(double[] x, Symbols variables) {
        double[] largest = {0};
        evaluate(x, (variable, slope) -> {
            double size = Math.abs(slope) * variables.base(variable);
            largest[0] = size > largest[0] && Double.isFinite(size) ? size : largest[0];
        });
        return largest[0];
    }
}

package org.mes.solver.formulation;

import java.util.Arrays;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;

/** A polynomial in another formula, by the chain rule. It keeps scratch state, so one thread may use it at a time. */
final class PolynomialFormula implements Formula, Formula.Gradient {
    private final Formula inner;
    private final double[] coefficients;
    private int[] variables = new int[6];
    private double[] slopes = new double[6];
    private int count;
    private double first;
    private double second;

    PolynomialFormula(Formula inner, double[] coefficients) {
        this.inner = inner;
        this.coefficients = coefficients;
    }

    @Override
    public void add(int variable, double derivative) {
        if (count == variables.length) {
            variables = Arrays.copyOf(variables, 2 * count);
            slopes = Arrays.copyOf(slopes, 2 * count);
        }
        variables[count] = variable;
        slopes[count++] = derivative;
    }

    /** Horner's rule, which also leaves the polynomial's first two derivatives. */
    private double read(int row, double[] x) {
        count = 0;
        double at = inner.evaluate(row, x, this);
        double value = 0;
        first = 0;
        second = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            second = second * at + 2 * first;
            first = first * at + value;
            value = value * at + coefficients[power];
        }
        return value;
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        double value = read(row, x);
        for (int i = 0; i < count; i++) {
            gradient.add(variables[i], first * slopes[i]);
        }
        return value;
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        read(row, x);
        if (!inner.secondDerivatives(row, x, weight * first, hessian)) {
            return false;
        }
        for (int i = 0; coefficients.length > 2 && i < count; i++) {
            double outer = weight * second * slopes[i];
            hessian.add(variables[i], variables[i], outer * slopes[i]);
            for (int j = 0; j < i; j++) {
                hessian.add(variables[i], variables[j], (variables[i] == variables[j] ? 2 : 1) * outer * slopes[j]);
            }
        }
        return true;
    }
}

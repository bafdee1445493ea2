package org.mes.power.formula;

import java.util.Arrays;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Hessian;

/** Terms that are a constant times a variable. */
public final class LinearTerms implements Block {
    private int[] equations = new int[16];
    private int[] variables = new int[16];
    private double[] factors = new double[16];
    private int count;

    public void add(int equation, int variable, double factor) {
        if (count == equations.length) {
            equations = Arrays.copyOf(equations, 2 * count);
            variables = Arrays.copyOf(variables, 2 * count);
            factors = Arrays.copyOf(factors, 2 * count);
        }
        equations[count] = equation;
        variables[count] = variable;
        factors[count++] = factor;
    }

    @Override
    public void declare(Slots slots) {
        for (int term = 0; term < count; term++) {
            slots.add(equations[term], variables[term]);
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        addTerms(x, residuals);
        System.arraycopy(factors, 0, derivatives, first, count);
    }

    @Override
    public boolean addTerms(double[] x, double[] residuals) {
        for (int term = 0; term < count; term++) {
            residuals[equations[term]] += factors[term] * x[variables[term]];
        }
        return true;
    }

    @Override
    public boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        return true;
    }
}

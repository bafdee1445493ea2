package org.mes.fluid.law;

import java.util.Arrays;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Hessian;

/** Variables times constant factors, for sums of any length such as a balance. Fill it during assembly. */
public final class LinearBlock implements Block {
    private int[] equations;
    private int[] variables;
    private double[] factors;
    private int size;

    /** It grows past the expected number of terms if need be. */
    public LinearBlock(int expected) {
        equations = new int[expected];
        variables = new int[expected];
        factors = new double[expected];
    }

    public void add(int equation, double factor, int variable) {
        if (size == equations.length) {
            equations = Arrays.copyOf(equations, 2 * size + 4);
            variables = Arrays.copyOf(variables, equations.length);
            factors = Arrays.copyOf(factors, equations.length);
        }
        equations[size] = equation;
        variables[size] = variable;
        factors[size++] = factor;
    }

    @Override
    public void declare(Slots slots) {
        for (int i = 0; i < size; i++) {
            slots.add(equations[i], variables[i]);
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        addTerms(x, residuals);
        System.arraycopy(factors, 0, derivatives, first, size);
    }

    @Override
    public boolean addTerms(double[] x, double[] residuals) {
        for (int i = 0; i < size; i++) {
            residuals[equations[i]] += factors[i] * x[variables[i]];
        }
        return true;
    }

    @Override
    public boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        return true;
    }
}

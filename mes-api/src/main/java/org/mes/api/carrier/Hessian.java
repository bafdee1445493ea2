package org.mes.api.carrier;

/**
 * Takes second derivatives, which only the optimiser asks for. A {@link Block} or {@link Formula} that gives them hands
 * over the same pairs in the same order at every call, even where a value is zero. Implemented by MES only.
 */
@FunctionalInterface
public interface Hessian {
    /**
     * Adds to the second derivative by two variables, fixed or not, in either order. A mixed derivative is given once
     * and stands for both orders: the product {@code x[a] * x[b]} is {@code add(a, b, 1)}, and the square
     * {@code x[a] * x[a]} is {@code add(a, a, 2)}.
     */
    void add(int first, int second, double derivative);
}

package org.mes.solver.linear;

/** A way to solve square sparse systems whose values change while their pattern stays. */
public interface LinearSolver {
    /**
     * Prepares to factorise matrices of one pattern.
     *
     * @param pattern a square pattern
     * @param preferredColumnOfRow for each row the column it would best pivot on, or -1; only a hint, so it may name
     *     an absent entry or name a column twice
     * @return a factorisation that has no values yet
     * @throws IllegalArgumentException if the pattern is not square or there is not one hint for each row
     */
    Factorisation analyse(SparsePattern pattern, int[] preferredColumnOfRow);
}

package org.mes.api.carrier;

/** Terms of many equations, such as those of all pipes, with their exact derivatives. Used by one thread at a time. */
public interface Block {
    /** Takes the places of a block's derivatives. */
    @FunctionalInterface
    interface Slots {
        /** Reserves the next slot. Several slots for one pair are summed. */
        void add(int equation, int variable);
    }

    /**
     * Reserves a slot for every derivative that can be non-zero, in either direction of flow and in any mode. Include
     * fixed quantities: diagnosis and sensitivities need them. Modes need none. It is called more than once, and
     * must reserve the same slots each time.
     */
    void declare(Slots slots);

    /**
     * Adds its terms to the residuals, and writes every one of its slots, in the order declared. Allocates nothing.
     *
     * @param x all variables
     * @param first the position of this block's first slot in {@code derivatives}
     */
    void evaluate(double[] x, double[] residuals, double[] derivatives, int first);

    /**
     * Adds the same terms as {@link #evaluate}, where MES needs no derivatives. By default it adds nothing and returns
     * false, and MES evaluates the block instead.
     *
     * @return whether this block adds its terms here; the same at every call
     */
    default boolean addTerms(double[] x, double[] residuals) {
        return false;
    }

    /**
     * Hands over the second derivatives of its terms, each times the weight of its equation. A linear block hands over
     * none and returns true. By default it returns false, and MES takes differences of the first derivatives.
     *
     * @param weights a factor per equation of the whole system
     * @return whether this block gives second derivatives; the same at every call
     */
    default boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        return false;
    }
}

package org.mes.api.carrier;

/** The start values while a carrier estimates them. Implemented by MES only. */
public interface Start {
    /** A sparse square linear system. */
    interface LinearSystem {
        /** Adds to an entry. Once the system has been solved, add only to entries that it had. */
        void add(int row, int column, double value);

        /** Sets all entries to zero but keeps the ordering, so that the next solve is cheap. */
        void clear();

        /** Overwrites the right-hand side with the solution; false if singular. Reuses factors while it can. */
        boolean solve(double[] rightHandSide);
    }

    /** All variables as they stand. Read only: change them with {@link #set}. */
    double[] values();

    /** Whether the case fixes a variable, itself or through an alternative form. */
    boolean isFixed(int variable);

    /** Whether a variable is fixed, has a start value from the user, or follows from a unit's equations. */
    boolean isKnown(int variable);

    /** Sets an estimate, unless the variable is known or the estimate is not finite. */
    void set(int variable, double value);

    /** Brings variables that are fixed through an alternative form up to date with the estimates so far. */
    void updateAlternatives();

    /**
     * Which estimate is wanted: 0 for the usual one. Where that leads to no operating point, the solver may ask for 1, 2
     * and so on, and skips those for which every carrier repeats an earlier estimate.
     */
    default int attempt() {
        return 0;
    }

    /** An empty linear system. */
    LinearSystem linearSystem(int size);
}

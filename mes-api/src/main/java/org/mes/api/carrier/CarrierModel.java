package org.mes.api.carrier;

import java.util.function.Consumer;
import org.mes.api.model.Problem;
import org.mes.api.schema.Field;

/** What a carrier knows about solving the section that it assembled. Used by one thread at a time. */
public interface CarrierModel {
    /** Takes what a change adds to the residuals. */
    @FunctionalInterface
    interface Residuals {
        /** Adds to the residual of one equation. */
        void add(int equation, double change);
    }

    /** Takes the ranges in which quantities are physical. */
    @FunctionalInterface
    interface PhysicalRanges {
        /** Adds the range, in SI, of one element's quantity. An open end is infinite. */
        void add(String element, Field quantity, double min, double max);
    }

    /** Changes fixed values between solves, for discrete choices. The solver undoes this before the next case. */
    interface Controls {
        /** Fixes a variable, or changes a mode or a fixed value. */
        void fix(int variable, double value);

        /** Has a variable solved for. Free as many as you newly fix. */
        void free(int variable);
    }

    /**
     * Estimates the section's unknowns, those of its ports too. Terminals whose flow is not known share what is
     * missing. It must cope with any conditions, and is called again at lighter load if the solver needs that.
     */
    void start(Start start);

    /** The share, at most 1, of a Newton step that may be taken, say to keep pressures positive. */
    default double stepLimit(double[] x, double[] step) {
        return 1;
    }

    /** Pulls single unknowns of a damped step's end point back to where the equations make sense. */
    default void restrain(double[] previous, double[] next) {}

    /**
     * Sets modes in {@code x} so that the equations become one implicit step in time from the state that it holds. Where
     * Newton fails, the solver may take such steps until the state has settled.
     *
     * @param inertia 1 for a step in which little changes, less for a longer one, and 0 for the steady equations
     * @return whether this model has anything that settles
     */
    default boolean relax(double[] x, double inertia) {
        return false;
    }

    /** Called before solving whenever fixed values, modes or switchable links may have changed. */
    default void refresh(double[] x) {}

    /**
     * Revises discrete choices at a solution. The solver solves again as long as this changes any, up to a cap. For
     * what merely saturates use {@link Assembly#limit}, which also works where the first choice has no solution.
     */
    default void adjust(double[] x, Controls controls) {}

    /** Whether a solution is one that a network would run at. If not, the solver looks for another, and never reports this one. */
    default boolean isOperatingPoint(double[] x) {
        return true;
    }

    /**
     * Whether other operating points are likely to lie near a solution. A study then solves that step from the usual
     * start rather than from the step before, so that it finds the same one as a single solve.
     */
    default boolean dependsOnStart(double[] x) {
        return false;
    }

    /** Called when no solution was found: reports conditions that no state can meet, which make the case infeasible. */
    default void explainFailure(Consumer<Problem> problems) {}

    /** Reports what is odd or unphysical in a solution. An error makes the case infeasible. */
    default void check(double[] x, Consumer<Problem> problems) {}

    /**
     * Hands over what one more watt drawn at a node adds to the residuals, from which the optimiser finds the node's
     * price. By default nothing: then only the loads have a price.
     */
    default void draw(int node, double[] x, Residuals residuals) {}

    /**
     * Hands over the ranges outside which {@link #check} reports an error, such as a machine's flow of at least zero,
     * so that an optimum keeps within them. The fields' own ranges and the units' one-way ports need no mention.
     */
    default void physicalRanges(PhysicalRanges ranges) {}
}

package org.mes.solver.step;

import org.mes.api.model.Quantity;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.system.Cell;

/**
 * A range in which a function must stay in the optimum.
 *
 * @param base the function's typical size
 */
public record Restriction(Kind kind, Quantity quantity, Scalar function, double min, double max, double base) {
    /** A bound holds while it is passed by less than this share of its base. */
    public static final double TOLERANCE = 1e-6;

    /** Where it comes from. */
    public enum Kind {
        /** The range of a choice. */
        RANGE,
        /** An element's limit, or an entry of {@code keep}. */
        LIMIT,
        /** The least that a store ends a plan with. */
        FINAL,
        /** The limit of a device whose set point is chosen. Its function is zero at the limit. */
        DEVICE,
        /** What a load flow must meet to be physical. */
        PHYSICAL
    }

    public static Restriction of(Kind kind, Quantity quantity, Cell cell, double min, double max, StepProblem step) {
        Scalar function = Scalar.of(cell);
        return new Restriction(kind, quantity, function, min, max, step.base(cell, min, max));
    }

    Restriction at(double value) {
        return new Restriction(kind, quantity, function, value, value, base);
    }

    /** By how much a value passes an end, in multiples of the base; negative inside. */
    public double excess(double value) {
        return Math.max(min - value, value - max) / base;
    }
}

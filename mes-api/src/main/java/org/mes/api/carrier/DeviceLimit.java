package org.mes.api.carrier;

import java.util.OptionalDouble;
import org.mes.api.schema.Dimension;

/**
 * A limit at which a device leaves its law: a valve shuts, a generator reaches its reactive limit, a store is full.
 * {@link Assembly#limit} adds it to the equation of that law.
 *
 * <p>The law's residual and the limit's formula must both rise with the device's output. An upper limit turns the
 * equation F = 0 into max(F, formula) = 0, and a lower one into min(F, formula) = 0. So an upper and then a lower limit
 * give the complementarity condition mid(x - low, x - high, law) = 0, and a later limit overrides the earlier ones.
 * While a formula is not finite, its limit does not apply. Immutable.
 */
public final class DeviceLimit {
    private final boolean upper;
    private final String name;
    private final Dimension dimension;
    private final Formula formula;
    private double base;
    private boolean heldAtStart;
    private boolean neverReleased;

    private DeviceLimit(boolean upper, String name, Dimension dimension, Formula formula) {
        this.upper = upper;
        this.name = name;
        this.dimension = dimension;
        this.formula = formula;
    }

    /**
     * A limit that holds the output back, so that a formula stays at or below zero.
     *
     * @param name what users read after "is at", such as {@code maxReactivePower} or {@code wide open}
     * @param dimension what the formula measures
     * @param formula called with the row of the equation's element
     */
    public static DeviceLimit upper(String name, Dimension dimension, Formula formula) {
        return new DeviceLimit(true, name, dimension, formula);
    }

    /** A limit that holds the output up, so that a formula stays at or above zero. Otherwise as {@link #upper}. */
    public static DeviceLimit lower(String name, Dimension dimension, Formula formula) {
        return new DeviceLimit(false, name, dimension, formula);
    }

    /** A copy with a typical size of the formula, in place of the section's base for its dimension. */
    public DeviceLimit withBase(double typicalSize) {
        DeviceLimit copy = copy();
        copy.base = Double.isFinite(typicalSize) ? Math.abs(typicalSize) : 0;
        return copy;
    }

    /** A copy that holds in the solver's first guess. */
    public DeviceLimit heldAtStart() {
        DeviceLimit copy = copy();
        copy.heldAtStart = true;
        return copy;
    }

    /**
     * A copy that acts as in tools that never release a limit: the case is solved without it, all such limits that are
     * then broken hold from there on, and that repeats until none is broken.
     */
    public DeviceLimit neverReleased() {
        DeviceLimit copy = copy();
        copy.neverReleased = true;
        return copy;
    }

    private DeviceLimit copy() {
        DeviceLimit copy = new DeviceLimit(upper, name, dimension, formula);
        copy.base = base;
        copy.heldAtStart = heldAtStart;
        copy.neverReleased = neverReleased;
        return copy;
    }

    /** Whether the formula stays at or below zero, rather than at or above. */
    public boolean isUpper() {
        return upper;
    }

    /** What users read after "is at". */
    public String name() {
        return name;
    }

    /** What the formula measures. */
    public Dimension dimension() {
        return dimension;
    }

    /** The formula that is zero at the limit. */
    public Formula formula() {
        return formula;
    }

    /** The size given with {@link #withBase}. */
    public OptionalDouble base() {
        return base > 0 ? OptionalDouble.of(base) : OptionalDouble.empty();
    }

    /** Whether this is a copy from {@link #heldAtStart}. */
    public boolean isHeldAtStart() {
        return heldAtStart;
    }

    /** Whether this is a copy from {@link #neverReleased}. */
    public boolean isNeverReleased() {
        return neverReleased;
    }
}

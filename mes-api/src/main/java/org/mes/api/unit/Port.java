package org.mes.api.unit;

import org.mes.api.schema.Dimension;

/**
 * A unit's connection to a network. As an expression it is the energy flow in watts, positive in the port's own
 * direction. Implemented by MES only.
 */
public interface Port extends Expression {
    /** Another quantity of the port's terminal, such as {@code outflowTemperature}. */
    Expression quantity(String name, Dimension dimension);

    /**
     * A quantity of the port's terminal that the unit's equations decide, such as an outflow temperature that it holds.
     * The carrier treats it as one that is given, and the case may not give it.
     *
     * @param typical an SI value within its range
     */
    Expression decides(String quantity, Dimension dimension, double typical);

    /**
     * A quantity of the port's node, such as {@code voltage}, {@code supplyTemperature} or {@code fraction.hydrogen}.
     * A port between two nodes reads the one that it draws from or supplies.
     */
    Expression node(String quantity, Dimension dimension);

    /** Gives a field of the port's terminal unless the case does, as in {@code byDefault("gas", "hydrogen")}. */
    Port byDefault(String field, Object value);

    /**
     * The energy flow from which the unit's equations are solved for this port, such as a rated output. It picks the
     * right solution where the equations have several.
     */
    Port startAt(Expression energyFlow);

    /**
     * The most energy flow that the port can carry. A flow that the case, a profile or a control fixes is then a
     * request, and the port carries less where it must. A solution that needs more of an open flow is infeasible.
     *
     * @param name what results say that the port is at, such as "full load" or "empty"
     */
    Port atMost(String name, Expression energyFlow);

    /**
     * Has this output supply the blend that an input draws. It has no effect unless both are connected to one section
     * whose carrier has blends, nor once the output has a blend.
     */
    Port blendOf(Port input);

    /**
     * As {@link #blendOf(Port)}, for a unit that holds what it draws and mixes it. The blend that it holds is state: for
     * gas, {@code fraction.hydrogen} and its like, which begin at {@code initialFraction.hydrogen}.
     *
     * @param freshShare the share of the energy held that came in during this step
     */
    Port blendOf(Port input, Expression freshShare);

    /** Warns if the case leaves out a text field of the port's terminal, unless its default is one of these. */
    Port usually(String field, String... texts);

    /** Lets energy flow either way. Otherwise a solution with negative flow is infeasible. */
    Port reversible();
}

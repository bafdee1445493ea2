package org.mes.api.unit;

import org.mes.api.schema.Dimension;

/**
 * A unit's connection to a network. As an expression it is the energy flow in watts, positive in the port's own
 * direction. Implemented by MES only.
 */
public interface Port extends Expression {
    /** Another quantity of the port's terminal, such as {@code outflowTemperature}. */
    Expression quantity(String name, Dimension dimension);

    /** Lets energy flow either way. Otherwise a solution with negative flow is infeasible. */
    Port reversible();
}

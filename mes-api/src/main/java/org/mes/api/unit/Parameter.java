package org.mes.api.unit;

import org.mes.api.schema.Dimension;

/** A number of a unit. Each method refines it and returns it. Implemented by MES only. */
public interface Parameter extends Expression {
    /** What it measures; a pure number otherwise. */
    Parameter dimension(Dimension dimension);

    /** Its range in SI. A given value outside it is invalid, and a solved one infeasible. */
    Parameter between(double minimum, double maximum);

    /** Rules out zero and below. */
    Parameter positive();

    /** Its SI value when left out. It is then solved for only if the case says {@code "free"}. */
    Parameter byDefault(double value);

    /** One line of help. */
    Parameter help(String help);
}

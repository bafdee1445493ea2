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

    /**
     * Its usual range in SI. A given value outside it gets a warning, with the sentence for that side on what was
     * probably meant. A sentence may be empty.
     */
    Parameter usually(double minimum, double maximum, String ifBelow, String ifAbove);

    /** Its SI value when left out. It is then solved for only if the case says {@code "free"}. */
    Parameter byDefault(double value);

    /** Makes it a mistake to leave it out. It is then solved for only if the case says {@code "free"}. */
    Parameter required();

    /** The SI value from which it is sought when it is solved for; the middle of its range otherwise. */
    Parameter startAt(double value);

    /** One line of help. */
    Parameter help(String help);
}

package org.mes.power.builder;

import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;

/**
 * The fields that describe a line as a cable list does.
 *
 * @param <B> the builder's own type
 */
public abstract class CableBuilder<B extends CableBuilder<B>> extends ElementBuilder<B> {
    CableBuilder(Element element) {
        super(element);
    }

    /** The length, by which the values per length are multiplied. */
    public final B length(double value) {
        return with("length", value);
    }

    /** The resistance per phase and length of one circuit. */
    public final B resistancePerLength(double value) {
        return with("resistancePerLength", value);
    }

    /** The reactance per phase and length of one circuit. */
    public final B reactancePerLength(double value) {
        return with("reactancePerLength", value);
    }

    /** The inductance per phase and length, in place of reactancePerLength. */
    public final B inductancePerLength(double value) {
        return with("inductancePerLength", value);
    }

    /** The operating capacitance per phase and length of one circuit. */
    public final B capacitancePerLength(double value) {
        return with("capacitancePerLength", value);
    }

    /** The conductance to earth per phase and length of one circuit. */
    public final B conductancePerLength(double value) {
        return with("conductancePerLength", value);
    }

    /** The number of equal circuits side by side; the line's other data are those of one. */
    public final B circuits(double value) {
        return with("circuits", value);
    }

    /** The current at full loading. */
    public final B maxCurrent(double value) {
        return with("maxCurrent", value);
    }
}

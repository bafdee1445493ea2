package org.mes.solver.unit;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A number that a unit's formulas read.
 *
 * @param owner the name of the port, or of the field that names another element; empty for a parameter
 * @param quantity its name; empty for a port's energy flow
 * @param whenOut its value while the other element is out; NaN if the unit stops with that element
 */
public record UnitInput(Source source, String owner, String quantity, double whenOut) {
    /** Whose number it is. */
    public enum Source {
        /** The unit's own: a parameter or a state. */
        PARAMETER,
        PORT,
        /** A port's node. */
        NODE,
        ELEMENT
    }

    UnitInput(Source source, String owner, String quantity) {
        this(source, owner, quantity, Double.NaN);
    }

    /** As it stands in an equation. */
    public String text() {
        return Stream.of(owner, source == Source.NODE ? "node" : "", quantity)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("."));
    }
}

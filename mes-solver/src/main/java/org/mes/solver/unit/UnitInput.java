package org.mes.solver.unit;

/**
 * A number that a unit's formulas read.
 *
 * @param owner the name of the port, or of the field that names another element; empty for a parameter
 * @param quantity its name; empty for a port's energy flow
 */
public record UnitInput(Source source, String owner, String quantity) {
    /** Whose number it is. */
    public enum Source {
        PARAMETER,
        PORT,
        ELEMENT
    }
}

package org.mes.solver.unit;

/** A unit declares more than any real one does, most likely in a loop without end. */
final class UnitTooLargeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    UnitTooLargeException(String type, int most, String what) {
        super("the unit type \"" + type + "\" asks for more than " + most + " " + what
                + ". Look for a loop without end in its definition.");
    }
}

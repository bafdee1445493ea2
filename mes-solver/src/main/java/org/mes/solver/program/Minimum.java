package org.mes.solver.program;

/**
 * Where the search for a minimum ended.
 *
 * @param ending why it ended
 * @param x the program's variables there
 * @param multipliers per constraint, by how much the objective would fall if its range moved up by 1
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Minimum(Ending ending, double[] x, double[] multipliers) {
    /** Why the search ended. More may be added. */
    public enum Ending {
        /** At a local minimum. */
        FOUND,
        /** The objective falls without end. */
        UNBOUNDED,
        /** Anywhere else. Whether the constraints can hold at all is then examined apart. */
        GAVE_UP
    }
}

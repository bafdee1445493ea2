package org.mes.solver.outline;

import org.mes.solver.program.NonlinearProgram;

/** A program that works out its ranges, its start and the places of its derivatives once. */
public interface OutlinedProgram extends NonlinearProgram {
    /** All of a program but its functions. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
    record Outline(Ranges variables, Ranges constraints, double[] start, Terms jacobianTerms, Terms hessianTerms) {}

    Outline outline();

    @Override
    default Ranges variables() {
        return outline().variables();
    }

    @Override
    default Ranges constraints() {
        return outline().constraints();
    }

    @Override
    default double[] start() {
        return outline().start();
    }

    @Override
    default Terms jacobianTerms() {
        return outline().jacobianTerms();
    }

    @Override
    default Terms hessianTerms() {
        return outline().hessianTerms();
    }
}

package org.mes.solver.continuation;

/** A solution of the equations with some fixed flows at a share of their size. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the values are too many to copy
public record PathPoint(double[] x, double share) {}

package org.mes.solver.diagnosis;

/**
 * The change of the unknowns that changes the residuals least.
 *
 * @param change per column of the Jacobian, scaled, with 1 as its largest part
 * @param effect how much it changes the scaled residuals: about the smallest singular value
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record WeakDirection(double[] change, double effect) {}

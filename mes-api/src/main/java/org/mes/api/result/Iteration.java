package org.mes.api.result;

/**
 * The state after one Newton step.
 *
 * @param step counted from 1 within one run of Newton's method; 0 is its start
 * @param residual the largest scaled residual
 * @param stepLength the share of the full step that was taken
 * @param loadShare the share of the demand being solved for; below 1 during continuation
 */
public record Iteration(int step, double residual, double stepLength, double loadShare) {}

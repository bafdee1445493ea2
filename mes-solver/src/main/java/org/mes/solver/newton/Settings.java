package org.mes.solver.newton;

import org.mes.solver.linear.LinearSolver;

/**
 * How a system is solved.
 *
 * @param plain full Newton steps only, with no damping and no continuation
 */
public record Settings(LinearSolver linearSolver, boolean scaled, boolean plain, double tolerance, int maxIterations) {}

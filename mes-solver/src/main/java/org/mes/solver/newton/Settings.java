package org.mes.solver.newton;

import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.Method;
import org.mes.solver.method.StartStrategy;

/** How a system is solved. */
public record Settings(
        LinearSolver linearSolver, boolean scaled, Method method, StartStrategy start, IterationListener listener) {}

package org.mes.solver.method;

/** How the nonlinear system is solved. More may be added. */
public enum Method {
    /** Full Newton steps, as in the textbooks. */
    PLAIN_NEWTON,
    /** Newton steps, shortened to stay physical and to lower the residual. */
    DAMPED_NEWTON,
    /** Damped Newton, then Newton without a line search, then continuation from light load. The standard. */
    LADDER
}

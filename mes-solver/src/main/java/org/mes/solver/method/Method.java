package org.mes.solver.method;

/** The built-in choices of a {@link NonlinearMethod}. More may be added. */
public enum Method {
    /** Full Newton steps, as in the textbooks. */
    PLAIN_NEWTON,
    /** Newton steps, shortened to stay physical and to lower the residual. */
    DAMPED_NEWTON,
    /** Damped Newton, then other starts, then continuation from light load. The standard. */
    LADDER,
    /** Solves the networks in turn, each by Newton's method, until the flows between them agree. */
    DECOMPOSED
}

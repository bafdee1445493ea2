package org.mes.solver;

import org.mes.solver.method.ScalingRule;

/** The built-in choices of a {@link ScalingRule}. */
public enum Scaling {
    /** By the base values that a section gives under {@code bases}, and otherwise by those its carrier chooses. */
    AUTOMATIC,
    /** Not at all: Newton's method works in SI. */
    NONE;

    ScalingRule rule() {
        return this == AUTOMATIC ? ScalingRule.AUTOMATIC : ScalingRule.NONE;
    }
}

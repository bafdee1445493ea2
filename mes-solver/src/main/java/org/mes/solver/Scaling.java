package org.mes.solver;

/** How variables and equations are scaled. */
public enum Scaling {
    /** By the base values that a section gives under {@code bases}, and otherwise by those its carrier chooses. */
    AUTOMATIC,
    /** Not at all: Newton's method works in SI. */
    NONE
}

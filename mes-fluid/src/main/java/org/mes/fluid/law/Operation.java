package org.mes.fluid.law;

/** What a {@link Term} does with its operands. */
enum Operation {
    CONSTANT,
    VARIABLE,
    /** A value of the system's array that has no derivative. */
    MODE,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    SQRT,
    /** A {@link UnaryFunction} of the left operand, with the right one as its parameter. */
    APPLY,
    /** The left operand where the condition is below zero, else the right one. */
    SELECT
}

package org.mes.io.matpower;

/** A statement is outside the small language that case files use. */
final class NotEvaluable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotEvaluable(String reason) {
        super(reason, null, false, false);
    }
}

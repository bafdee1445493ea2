package org.mes.app.option;

import org.mes.api.result.Status;

/** How a command tells a script its outcome. */
public final class ExitCode {
    private ExitCode() {}

    public static int of(Status status) {
        return switch (status) {
            case CONVERGED -> 0;
            case INVALID -> 2;
            case ILL_POSED -> 3;
            case INFEASIBLE -> 4;
            case NOT_CONVERGED -> 5;
        };
    }
}

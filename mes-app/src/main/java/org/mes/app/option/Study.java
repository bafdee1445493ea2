package org.mes.app.option;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.app.output.TextReport;
import picocli.CommandLine;

/** What the commands of the studies share. */
public final class Study {
    private Study() {}

    /** What a name on the command line means; refused as wrong usage if nothing. */
    public static Quantity quantity(String option, String name, Function<String, Quantity> lookup) {
        try {
            return lookup.apply(name);
        } catch (IllegalArgumentException e) {
            throw misuse(option + " " + name + ": " + e.getMessage());
        }
    }

    public static InvalidCaseException misuse(String message) {
        return new InvalidCaseException(Problem.error("usage", message, List.of()));
    }

    /** Says why a case without a solution cannot be studied, and returns the exit code. */
    public static int refuse(Result base, CommandLine command) {
        PrintWriter err = command.getErr();
        if (base.status() != Status.INVALID) {
            err.println("error: \"" + command.getCommandName() + "\" starts from the solution of the case as it stands,"
                    + " and the case is " + base.status().word() + ". Mend that first:");
        }
        TextReport.problems(base.problems(), false, err);
        return ExitCode.of(base.status());
    }
}

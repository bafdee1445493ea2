package org.mes.heat.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mes.api.model.Problem;

/** Reports one problem for all the elements that share a fault, and none if there are none. */
public final class Findings {
    private final Consumer<Problem> problems;
    private boolean hasError;

    public Findings(Consumer<Problem> problems) {
        this.problems = problems;
    }

    /** The message has {@code %s} where the elements are to be listed. */
    public void error(String code, List<String> ids, Supplier<String> message) {
        if (!ids.isEmpty()) {
            add(Problem.error(code, message.get().replace("%s", Problem.listed(ids)), ids));
        }
    }

    /** As {@link #error}. */
    public void warning(String code, List<String> ids, Supplier<String> message) {
        if (!ids.isEmpty()) {
            problems.accept(Problem.warning(code, message.get().replace("%s", Problem.listed(ids)), ids));
        }
    }

    /** Reports a problem as it is. */
    public void add(Problem problem) {
        hasError |= problem.isError();
        problems.accept(problem);
    }

    /** Whether an error has been reported, of which further faults may be mere results. */
    public boolean hasError() {
        return hasError;
    }
}

package org.mes.app.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.StateFile;
import org.mes.solver.Solver;
import picocli.CommandLine.Option;

/** The state from which a run starts, where that is not the case's own. */
public final class InitialState {
    @Option(
            names = "--initial-state",
            paramLabel = "FILE.csv",
            description = "Start the stores from the state that an earlier series wrote.")
    @Nullable
    Path file;

    public @Nullable Path file() {
        return file;
    }

    /** The case in that state, with a warning for each element that the file leaves out. */
    public Case applyTo(Case given, Solver solver) {
        if (file == null) {
            return given;
        }
        List<Change> own = solver.initialState(given);
        if (own.isEmpty()) {
            throw Study.misuse("--initial-state: nothing in the case has a state, as a store does. Leave it out.");
        }
        List<Change> state = StateFile.read(file, solver.quantities(given)::settable);
        Set<String> named = state.stream().map(Change::element).collect(Collectors.toSet());
        List<String> others = own.stream()
                .map(Change::element)
                .distinct()
                .filter(element -> !named.contains(element))
                .toList();
        Origin origin = new Origin(file.toString(), 0);
        Case changed = given.with(state);
        Result checked = solver.check(changed);
        if (checked.status() == Status.INVALID && solver.check(given).status() != Status.INVALID) {
            throw new InvalidCaseException(checked.problems().stream()
                    .filter(Problem::isError)
                    .map(problem -> problem.at(origin))
                    .toList());
        }
        Case.Builder started = changed.toBuilder();
        if (!others.isEmpty()) {
            String message = "The file holds no state for " + Problem.listed(others) + ", so the case's own is used.";
            started.problem(Problem.warning("state-missing", message, others).at(origin));
        }
        return started.build();
    }
}

package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

/** Reads and solves saved networks. */
abstract class SavedNets {
    static final Solver SOLVER = Solver.create();

    @TempDir
    Path folder;

    Case read(String json) {
        return read(json, Map.of());
    }

    Case read(String json, Map<String, String> options) {
        try {
            return CaseFiles.read(Files.writeString(folder.resolve("net.json"), json), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result solve(SavedNet net) {
        return solve(read(net.json()));
    }

    static Result solve(Case given) {
        Result result = SOLVER.solve(given);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        return result;
    }

    List<Problem> refusal(String json) {
        return catchThrowableOfType(InvalidCaseException.class, () -> read(json))
                .problems();
    }

    static void assertValue(Result result, String element, String quantity, double expected) {
        assertThat(result.value(element, quantity))
                .as("%s of %s", quantity, element)
                .isCloseTo(expected, within(1e-7 * Math.abs(expected) + (quantity.contains("Power") ? 0.01 : 1e-9)));
    }

    static void assertNamed(Result result, String code, String element) {
        assertThat(result.problems())
                .anyMatch(problem ->
                        problem.code().equals(code) && problem.elements().contains(element));
    }
}

package org.mes.io.matpower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** The fields of a MATPOWER case, whichever kind of file they come from. */
final class Matrices {
    static final List<String> NEEDED = List.of("baseMVA", "bus", "gen", "branch");
    /** What only the optimal flow reads. */
    static final String COSTS = "gencost";

    private static final int GEN_COLUMNS_OF_VERSION_2 = 21;
    /** Further columns hold results in version 1, and other input in version 2. */
    private static final Map<String, Integer> INPUT_COLUMNS_OF_VERSION_1 = Map.of("gen", 10, "branch", 11);

    private final String name;
    private final String file;
    private final Map<String, Matrix> read;
    private final Map<String, Integer> unread;

    /**
     * @param version as the file states it; empty if it does not
     * @param unread the other fields, each with its line or 0
     */
    Matrices(String name, String file, String version, Map<String, Matrix> read, Map<String, Integer> unread) {
        this.name = name;
        this.file = file;
        this.read = new HashMap<>(read);
        this.unread = unread;
        Matrix gen = read.get("gen");
        if (version.isEmpty() ? gen != null && gen.columns() < GEN_COLUMNS_OF_VERSION_2 : version.equals("1")) {
            INPUT_COLUMNS_OF_VERSION_1.forEach((field, columns) ->
                    this.read.computeIfPresent(field, (any, matrix) -> matrix.firstColumns(columns)));
        }
    }

    String name() {
        return name;
    }

    /** Where a field that is not read was set. */
    Optional<Origin> unread(String field) {
        return Optional.ofNullable(unread.get(field)).map(line -> new Origin(file, line));
    }

    Optional<Matrix> optional(String field) {
        return Optional.ofNullable(read.get(field));
    }

    Matrix matrix(String field, int columns) {
        Matrix matrix = read.get(field);
        if (matrix == null || (matrix.columns() < columns && matrix.rows() > 0)) {
            String message =
                    "mpc." + field + (matrix == null ? " is missing" : " has fewer than " + columns + " columns")
                            + ". Have MATPOWER write the case out with savecase.";
            throw new InvalidCaseException(Problem.error("missing-table", message, List.of())
                    .at(new Origin(file, matrix == null ? 0 : matrix.line(0))));
        }
        return matrix;
    }
}

package org.mes.io.pandas;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Provenance;
import org.mes.io.foreign.FileTerms;

/** The file of pandapower or pandapipes that a case was read from: the names of its columns, and its stored results. */
public final class PandasFile implements Provenance {
    private final FileTerms terms;
    private final Origin origin;
    private final ReaderOptions options;
    private final Function<ReaderOptions, Case> reader;
    private final Consumer<StoredResults> results;
    private @Nullable StoredResults stored;

    private PandasFile(
            FileTerms terms, CaseSource source, Function<ReaderOptions, Case> reader, Consumer<StoredResults> results) {
        this.terms = terms;
        this.reader = reader;
        this.results = results;
        origin = new Origin(source.path().toString(), 0);
        options = new ReaderOptions(source);
    }

    /**
     * Reads a case, with its file as its provenance.
     *
     * @param results collects the stored results, when a solution is to be compared with them
     */
    public static Case read(
            CaseSource source,
            Function<ReaderOptions, Case> reader,
            BiFunction<String, String, String> places,
            Consumer<StoredResults> results) {
        PandasFile file = new PandasFile(new FileTerms(places), source, reader, results);
        return reader.apply(file.options).toBuilder().provenance(file).build();
    }

    @Override
    public Problem reworded(Problem problem) {
        return terms.reworded(problem);
    }

    @Override
    public List<Problem> compare(Solution solution, Function<Case, Solution> solver) {
        return new ResultComparison(stored())
                .compare(solution, options, reader, solver).stream()
                        .map(warning -> warning.at(origin))
                        .toList();
    }

    /** They are collected once, since that parses their tables. */
    private synchronized StoredResults stored() {
        if (stored == null) {
            StoredResults collected = new StoredResults();
            try {
                results.accept(collected);
                stored = collected;
            } catch (InvalidCaseException damaged) {
                // The load flow does not need the stored results.
                stored = new StoredResults();
            }
        }
        return stored;
    }
}

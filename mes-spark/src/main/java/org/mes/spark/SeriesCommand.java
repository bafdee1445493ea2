package org.mes.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Scenario;
import org.mes.io.Profile;
import org.mes.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "series", description = "Solve a case for each row of one or more profiles.")
class SeriesCommand extends BatchCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PROFILE",
            description = "CSV: times, then columns headed ID.QUANTITY [unit].")
    List<Path> profiles = new ArrayList<>();

    @Option(
            names = "--variants",
            paramLabel = "FILE.csv",
            description = "Run each profile on each variant of the case: a name, then values as in a profile.")
    @Nullable
    Path variants;

    @Override
    SparkBatch batch(Case base) {
        SparkBatch batch = SparkBatch.series(base, profiles, profileFormat.options());
        if (variants == null) {
            return batch;
        }
        Map<String, String> options = new HashMap<>(profileFormat.options());
        options.keySet().retainAll(List.of("encoding", "decimal"));
        // The first column holds names, which must not be read as times.
        options.put("stepHours", "1");
        try (Stream<Scenario> rows = Profile.read(
                        variants, base, Solver.create().quantities(base)::settable, options)
                .steps()) {
            return batch.withVariants(rows.toList());
        }
    }
}

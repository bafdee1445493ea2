package org.mes.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Scenario;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.Profile;
import org.mes.solver.PreparedModel;
import org.mes.solver.Quantities;
import org.mes.solver.Solver;
import org.mes.solver.study.Outages;

/**
 * Time series, a list of outages, or every outage at every step, to be solved on Spark with one row per scenario. Where
 * the case has state, such as a store, each series is solved in order by one task.
 * Input is read and checked on the driver when the batch is made. Plugins are found by the context class loader, which
 * sees the jars of {@code spark-submit --jars} on the driver and the executors alike. Immutable.
 */
public final class SparkBatch {
    /** The format of the result files. */
    public enum Format {
        /** Parquet, with ids and times exactly as given. */
        PARQUET,
        /** CSV with a row of headings in each file, and no text that a spreadsheet would run. */
        CSV
    }

    private static final int PARTITIONS_PER_CORE = 4;
    private static final int MOST_PARTITIONS = 100_000;
    // Scenarios times elements: enough work to hide the start of a task, and little to lose when one fails.
    private static final double WORK_PER_PARTITION = 2e7;

    private record Input(
            Case base, Quantities quantities, boolean hasState, Map<String, Profile> profiles, List<String> outages) {}

    private record Horizon(int steps, int advance) {}

    private final Input input;
    private final List<String> watched;
    private final int partitions;
    private final List<Scenario> variants;
    /** Null unless the steps are optimised. */
    private final @Nullable Horizon horizon;

    private SparkBatch(
            Input input, List<String> watched, int partitions, List<Scenario> variants, @Nullable Horizon horizon) {
        this.horizon = horizon;
        this.variants = variants;
        this.input = input;
        this.watched = watched;
        this.partitions = partitions;
    }

    /**
     * One scenario for each step of a profile.
     *
     * @param options those of {@link Profile#read}
     * @throws InvalidCaseException if the case or the profile is invalid
     */
    public static SparkBatch series(Case base, Path profile, Map<String, String> options) {
        return series(base, List.of(profile), options);
    }

    /**
     * One scenario for each step of each profile. Every profile starts from the state that the case gives.
     *
     * @param options those of {@link Profile#read}
     * @throws InvalidCaseException if the case or a profile is invalid, or there is no profile
     */
    public static SparkBatch series(Case base, List<Path> profiles, Map<String, String> options) {
        if (profiles.isEmpty()) {
            throw new InvalidCaseException(misuse("There is no profile. Name at least one."));
        }
        return overTime(base, List.of(), profiles, options);
    }

    /**
     * One scenario for each element that is taken out.
     *
     * @param elements their ids; {@link Outages#candidates} gives all
     * @throws InvalidCaseException if there are none, an id is unknown, or the case has no solution as it stands
     */
    public static SparkBatch outages(Case base, List<String> elements) {
        Solver solver = Solver.create();
        Input input = new Input(base, solver.quantities(base), false, Map.of(), chosen(base, elements));
        Result intact = solver.solve(base);
        if (intact.status() != Status.CONVERGED) {
            List<Problem> problems = new ArrayList<>(intact.problems());
            problems.add(
                    0,
                    misuse("Outages start from the solution of the case as it stands, and the case is "
                            + intact.status().word() + ". Mend that first."));
            throw new InvalidCaseException(problems);
        }
        return new SparkBatch(input, List.of(), 0, List.of(), null);
    }

    /**
     * One scenario for each element that is taken out at each step of a profile. Stores hold what the series
     * without outages leaves in them, which the driver solves first.
     *
     * @param elements their ids; {@link Outages#candidates} gives all
     * @param options those of {@link Profile#read}
     * @throws InvalidCaseException if the case or the profile is invalid, there are no elements, or an id is unknown
     */
    public static SparkBatch outagesAtEachStep(
            Case base, List<String> elements, Path profile, Map<String, String> options) {
        return overTime(base, chosen(base, elements), List.of(profile), options);
    }

    private static SparkBatch overTime(Case base, List<String> outages, List<Path> files, Map<String, String> options) {
        Solver solver = Solver.create();
        Quantities quantities = solver.quantities(base);
        boolean hasState = !solver.initialState(base).isEmpty();
        Map<String, Profile> profiles = new LinkedHashMap<>();
        for (Path file : files) {
            profiles.put(
                    file.toString(),
                    hasState
                            ? Profile.readSequence(file, base, quantities::settable, options)
                            : Profile.read(file, base, quantities::settable, options));
        }
        return new SparkBatch(new Input(base, quantities, hasState, profiles, outages), List.of(), 0, List.of(), null);
    }

    private static List<String> chosen(Case base, List<String> elements) {
        if (elements.isEmpty()) {
            throw new InvalidCaseException(misuse("There is no element to take out. Name at least one."));
        }
        return Outages.chosen(base, elements);
    }

    /**
     * A copy with a column for each of these values, in SI.
     *
     * @param names each as {@code ID.QUANTITY}
     * @throws InvalidCaseException naming each that results do not report
     */
    public SparkBatch withWatched(List<String> names) {
        List<Problem> mistakes = new ArrayList<>();
        for (String name : names) {
            try {
                input.quantities().reportedInOptimum(name);
            } catch (IllegalArgumentException e) {
                mistakes.add(misuse(name + " cannot be watched: " + e.getMessage()));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new InvalidCaseException(mistakes);
        }
        return new SparkBatch(input, names.stream().distinct().toList(), partitions, variants, horizon);
    }

    /**
     * A copy that runs each profile on each of these variants of the case, in place of the case itself.
     *
     * @throws IllegalStateException if this is a batch of outages
     */
    public SparkBatch withVariants(List<Scenario> changedCases) {
        requireSeries();
        return new SparkBatch(input, watched, partitions, List.copyOf(changedCases), horizon);
    }

    /**
     * A copy that optimises the steps of a series, and adds their cost. Without state each step is optimised on its
     * own. With state, each series is one plan.
     *
     * @throws IllegalStateException if this is a batch of outages
     */
    public SparkBatch optimized() {
        return optimized(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /**
     * As {@link #optimized()}, with the rolling horizon of {@code OptimalFlow.plan} for a case with state.
     *
     * @throws IllegalArgumentException unless {@code advance} lies between 1 and {@code steps}
     */
    public SparkBatch optimized(int steps, int advance) {
        requireSeries();
        if (advance < 1 || advance > steps) {
            throw new IllegalArgumentException("A plan must advance by 1 to " + steps + " steps, not " + advance + ".");
        }
        return new SparkBatch(input, watched, partitions, variants, new Horizon(steps, advance));
    }

    private void requireSeries() {
        if (!input.outages().isEmpty()) {
            throw new IllegalStateException("Only a series can have variants, or be optimised.");
        }
    }

    /**
     * A copy that is cut into that many tasks and files, or fewer where there are not that many scenarios, or series
     * with state. Without it the number follows from the cores and the size of the batch.
     *
     * @throws IllegalArgumentException unless the number is from 1 to 100,000
     */
    public SparkBatch withPartitions(int count) {
        if (count < 1 || count > MOST_PARTITIONS) {
            throw new IllegalArgumentException("The number of partitions must be from 1 to " + MOST_PARTITIONS + ".");
        }
        return new SparkBatch(input, watched, count, variants, horizon);
    }

    /** The number of scenarios, and so of rows. */
    public long size() {
        long steps = input.profiles().values().stream().mapToLong(Profile::size).sum();
        return Math.max(1, steps)
                * Math.max(1, variants.size())
                * Math.max(1, input.outages().size());
    }

    /** What had to be assumed in reading the case and the profile. */
    public List<Problem> warnings() {
        return Stream.concat(
                        input.base().problems().stream(),
                        input.profiles().values().stream().flatMap(profile -> profile.warnings().stream()))
                .toList();
    }

    /** The rows, for further work in Spark. Each action on them solves the scenarios again, unless they are cached. */
    public Dataset<Row> rows(SparkSession spark) {
        return rows(spark, false, partitions(spark), Map.of());
    }

    /**
     * Solves the scenarios and writes their rows. The folder changes only once all rows are written; if the job fails,
     * Spark's exception is passed on.
     *
     * @param folder a path or address on a file system that the driver and the executors share
     * @param overwrite whether earlier results in the folder are replaced; other files never are
     * @return the number of rows of each status that occurred
     * @throws InvalidCaseException before any work, if the folder cannot or may not be written
     */
    public Map<Status, Long> write(SparkSession spark, String folder, Format format, boolean overwrite) {
        ResultFolder results =
                ResultFolder.open(folder, overwrite, spark.sparkContext().hadoopConfiguration());
        Map<Status, LongAccumulator> tallies = new EnumMap<>(Status.class);
        for (Status status : Status.values()) {
            tallies.put(status, spark.sparkContext().longAccumulator(status.word()));
        }
        int parts = partitions(spark);
        // Appending to the new, empty folder.
        DataFrameWriter<Row> writer = rows(tellingColumnsApart(spark), format == Format.CSV, parts, tallies)
                .write()
                .mode(SaveMode.Append);
        results.fill(parts, format == Format.CSV ? writer.options(csvOptions())::csv : writer::parquet);
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        tallies.forEach((status, tally) -> counts.put(status, tally.value()));
        counts.values().removeIf(count -> count == 0);
        return Collections.unmodifiableMap(counts);
    }

    /** Spark's defaults escape quotes with a backslash and trim ids. */
    private static Map<String, String> csvOptions() {
        return Map.of(
                "header",
                "true",
                "escape",
                "\"",
                "ignoreLeadingWhiteSpace",
                "false",
                "ignoreTrailingWhiteSpace",
                "false");
    }

    /** Ids may differ in letter case alone, which Spark by default takes for a duplicate column. */
    private SparkSession tellingColumnsApart(SparkSession spark) {
        if (watched.stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                == watched.size()) {
            return spark;
        }
        SparkSession exact = spark.newSession();
        exact.conf().set("spark.sql.caseSensitive", "true");
        return exact;
    }

    /** Outages do not change what the stores hold in later steps, so only a series must stay whole. */
    private boolean keepsSeriesWhole() {
        return input.hasState() && input.outages().isEmpty();
    }

    private int partitions(SparkSession spark) {
        if (keepsSeriesWhole()) {
            long series = (long) Math.max(1, variants.size()) * input.profiles().size();
            return (int) Math.min(series, partitions > 0 ? partitions : MOST_PARTITIONS);
        }
        double byWork = Math.ceil((double) size() * input.base().elements().count() / WORK_PER_PARTITION);
        int cores = spark.sparkContext().defaultParallelism();
        // A multiple of the cores, so that none idles during the last tasks.
        double automatic = cores * Math.max(PARTITIONS_PER_CORE, Math.ceil(byWork / cores));
        return (int) Math.min(size(), partitions > 0 ? partitions : (long) Math.min(MOST_PARTITIONS, automatic));
    }

    private Dataset<Row> rows(SparkSession spark, boolean forCsv, int parts, Map<Status, LongAccumulator> tallies) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Columns.Layout layout = new Columns.Layout(
                !variants.isEmpty(),
                input.profiles().size() > 1,
                !input.profiles().isEmpty(),
                !input.outages().isEmpty(),
                horizon != null,
                input.base().sections().stream().map(Section::carrier).toList(),
                watched,
                forCsv);
        Job.Study study = new Job.Study(
                PackedCase.of(input.base()),
                variants.stream().map(SharedProfile.PackedStep::of).toList(),
                input.outages(),
                layout,
                horizon == null ? 0 : horizon.steps(),
                horizon == null ? 0 : horizon.advance());
        List<SharedProfile> profiles = new ArrayList<>();
        input.profiles()
                .forEach(
                        (name, profile) -> profiles.add(SharedProfile.broadcast(name, profile, completion(), context)));
        Job job = new Job(
                Parcel.broadcast(study, context),
                profiles,
                Math.max(1, variants.size()),
                size(),
                parts,
                keepsSeriesWhole());
        JavaRDD<Row> rows = context.parallelize(
                        IntStream.range(0, parts).boxed().toList(), parts)
                .flatMap(partition -> new PartitionRows(job, partition, status -> count(tallies.get(status))));
        return spark.createDataFrame(rows, new Columns(layout).schema());
    }

    /** Makes each step stand alone where tasks take the steps of a case with state apart. */
    private UnaryOperator<Scenario> completion() {
        if (!input.hasState() || keepsSeriesWhole()) {
            return UnaryOperator.identity();
        }
        PreparedModel intact = Solver.create().prepare(input.base());
        return step -> {
            Scenario alone = intact.selfContained(step);
            intact.advance(step);
            return alone;
        };
    }

    private static void count(@Nullable LongAccumulator tally) {
        if (tally != null) {
            tally.add(1);
        }
    }

    private static Problem misuse(String message) {
        return Problem.error("usage", message, List.of());
    }
}

package org.mes.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.result.Status;
import org.mes.app.option.CaseArgument;
import org.mes.app.option.InitialState;
import org.mes.app.option.ProfileFormat;
import org.mes.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: their options, and checking all input before Spark starts. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class BatchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseArgument input;

    @Option(names = "--watch", arity = "1..*", paramLabel = "ID.QUANTITY", description = "The values to keep, in SI.")
    List<String> watch = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Shared by all machines.")
    String folder;

    @Option(names = "--format", paramLabel = "parquet|csv", description = "Parquet by default.")
    SparkBatch.Format format = SparkBatch.Format.PARQUET;

    @Option(names = "--force", description = "Replace earlier results in the folder, once the new are complete.")
    boolean force;

    @Option(names = "--partitions", paramLabel = "N", description = "The number of tasks and files.")
    @Nullable
    Integer partitions;

    @Option(names = "--plugins", paramLabel = "DIR", description = "Load the jars in this folder, on all machines.")
    @Nullable
    Path plugins;

    @Mixin
    ProfileFormat profileFormat;

    @Mixin
    InitialState initialState;

    abstract SparkBatch batch(Case base);

    @Override
    public Integer call() throws IOException {
        List<Path> jars = plugins == null ? List.of() : PluginFolder.load(plugins);
        PluginFolder.tryPlugins();
        SparkBatch batch = partitioned(
                batch(initialState.applyTo(input.read(), Solver.create())).withWatched(watch));
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "mes " + spec.name());
        ResultFolder.open(folder, force, hadoop(settings));
        PrintWriter err = spec.commandLine().getErr();
        Main.print(batch.warnings(), err);
        SparkSession spark = SparkSession.builder().config(settings).getOrCreate();
        Map<Status, Long> counts;
        try {
            jars.forEach(jar -> spark.sparkContext().addJar(jar.toUri().toString()));
            counts = batch.write(spark, folder, format, force);
        } finally {
            spark.stop();
        }
        String statuses = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().word())
                .collect(Collectors.joining(", "));
        Main.print("Wrote " + batch.size() + " rows to " + folder + ": " + statuses + ".", err);
        return 0;
    }

    private SparkBatch partitioned(SparkBatch batch) {
        try {
            return partitions == null ? batch : batch.withPartitions(partitions);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "--partitions: " + e.getMessage());
        }
    }

    /** The file systems as Spark will see them, without waiting for a cluster. */
    private static Configuration hadoop(SparkConf settings) {
        Configuration hadoop = new Configuration();
        for (var setting : settings.getAllWithPrefix("spark.hadoop.")) {
            hadoop.set(setting._1(), setting._2());
        }
        return hadoop;
    }
}

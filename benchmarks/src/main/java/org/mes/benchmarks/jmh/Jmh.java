package org.mes.benchmarks.jmh;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs one JMH benchmark at a time, and remembers its figure for the other measurements that need it. */
public final class Jmh {
    private static final int MEASURED_SECONDS = 7;

    private final Path scratch;
    private final int forks;
    private final boolean smoke;
    private final Map<String, Double> taken = new HashMap<>();

    public Jmh(Path scratch, int forks, boolean smoke) {
        this.scratch = scratch;
        this.forks = forks;
        this.smoke = smoke;
    }

    /** The median over the measured seconds of the mean time of a call. */
    public double millis(Class<?> benchmark, String method, int warmUpSeconds, Map<String, String> parameters)
            throws RunnerException {
        String name = benchmark.getName() + "." + method;
        String key = name + new TreeMap<>(parameters);
        Double known = taken.get(key);
        if (known != null) {
            return known;
        }
        Path log = scratch.resolve("jmh-" + taken.size() + "-" + method + ".log");
        TimeValue iteration = smoke ? TimeValue.milliseconds(100) : TimeValue.seconds(1);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(name) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(forks)
                .warmupIterations(smoke ? 0 : warmUpSeconds)
                .warmupTime(iteration)
                .measurementIterations(smoke ? 1 : MEASURED_SECONDS)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .output(log.toString());
        parameters.forEach(options::param);
        try {
            double millis = new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
            taken.put(key, millis);
            return millis;
        } catch (RunnerException e) {
            throw new RunnerException(e.getMessage() + "; see " + log, e);
        }
    }
}

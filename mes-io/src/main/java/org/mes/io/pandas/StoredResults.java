package org.mes.io.pandas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Provenance;
import org.mes.api.model.Section;
import org.mes.io.pandas.PandasTable.Row;

/**
 * The results that a file keeps from its last run. The options of that run are not saved, so where our solution differs
 * the file is solved with others. Only options that explain the difference are reported: if none does, the network was
 * most likely edited after the run.
 */
public final class StoredResults {
    /** Options explain the stored results if they leave no more than this share of the distance to them. */
    private static final double UNEXPLAINED = 0.02;
    /** The same for a run that no option repeats exactly. */
    private static final double ROUGHLY_UNEXPLAINED = 0.2;

    /** An option that removes less than this share of the distance is not named. */
    private static final double LEAST_GAIN = 0.02;

    private static final int MOST_OPTIONS = 3;

    /**
     * A column of a table of results.
     *
     * @param factor from the column's unit to ours
     * @param tolerance the difference that the tool's own iteration may leave, in the column's unit
     * @param period after which values repeat, as those of an angle do; else infinite
     */
    public record Column(String name, String quantity, double factor, double tolerance, double period) {
        public Column(String name, String quantity, double factor, double tolerance) {
            this(name, quantity, factor, tolerance, Double.POSITIVE_INFINITY);
        }
    }

    private record Value(String element, Column column, double stored) {
        /** In the column's unit; NaN if there is none. */
        double in(Provenance.Solution solution) {
            return solution.find(element, column.quantity).orElse(Double.NaN) / column.factor;
        }

        /** In tolerances; NaN if there is no value. */
        double distance(Provenance.Solution solution) {
            return Math.abs(Math.IEEEremainder(in(solution) - stored, column.period)) / column.tolerance;
        }
    }

    private record Reading(ReaderOptions options, Case read, Provenance.Solution solution, double distance) {}

    private final List<Value> values = new ArrayList<>();
    private final Set<Map.Entry<String, String>> trials = new LinkedHashSet<>();
    private final Set<String> deciding = new HashSet<>();
    /** For each column that differs, the value that does so most. */
    private final Map<String, Value> furthest = new TreeMap<>();

    private double unexplained = UNEXPLAINED;

    /** Whether a network's last run succeeded, and the tables named have the same rows as their results. */
    public static boolean fitTables(PandasValue net, String... tables) {
        return net.get("converged").flag(false)
                && Stream.of(tables).allMatch(name -> labels(net.table(name)).equals(labels(net.table("res_" + name))));
    }

    private static Set<String> labels(PandasTable table) {
        return table.rows().stream().map(Row::index).collect(Collectors.toSet());
    }

    /** Whether each element of a table that ran had the value that it has now, times its scaling. */
    public static boolean fitSetValues(PandasValue net, String table, String column, Predicate<Row> isFixed) {
        PandasTable results = net.table("res_" + table);
        return net.table(table).rows().stream().filter(isFixed).allMatch(row -> {
            Row result = results.row(row.index());
            double ran = result == null ? 0 : result.number(column, 0);
            double given = row.flag("in_service", true) ? row.number(column, 0) * row.number("scaling", 1) : 0;
            return ran == 0 || Math.abs(ran - given) <= 1e-6 * Math.abs(given) + 1e-9;
        });
    }

    /** Adds a column of the results of a table, whose ids begin with a prefix. */
    public void add(PandasTable results, String prefix, Column column) {
        for (Row row : results.rows()) {
            double stored = row.number(column.name, Double.NaN);
            if (Double.isFinite(stored)) {
                values.add(new Value(prefix + row.id(), column, stored));
            }
        }
    }

    /** Lets a column decide alone where no other differs, even if the option that explains it moves the others. */
    public void letDecide(String column) {
        deciding.add(column);
    }

    /** Says that the run may have been of a kind that no option repeats exactly. */
    public void allowRoughMatch() {
        unexplained = ROUGHLY_UNEXPLAINED;
    }

    /** Names values of an option that the run may have had. */
    public void suspect(String option, String... words) {
        Stream.of(words).forEach(word -> trials.add(Map.entry(option, word)));
    }

    /** The warning, if other options explain where a solution differs. Those that the user gave are left alone. */
    Optional<Problem> compare(
            Provenance.Solution solution,
            ReaderOptions given,
            Function<ReaderOptions, Case> reader,
            Function<Case, Provenance.Solution> solver) {
        values.removeIf(value -> Double.isNaN(value.in(solution)));
        Comparator<Value> byDistance = Comparator.comparingDouble(value -> value.distance(solution));
        values.stream()
                .filter(value -> value.distance(solution) > 1)
                .forEach(value -> furthest.merge(value.column.name, value, BinaryOperator.maxBy(byDistance)));
        if (furthest.isEmpty()) {
            return Optional.empty();
        }
        double apart = distance(solution);
        Reading best = new Reading(given, reader.apply(given), solution, apart);
        for (int count = 0; count < MOST_OPTIONS && best.distance > 0; count++) {
            Reading closer = withOneMoreOption(best, reader, solver);
            if (closer.distance >= best.distance * (1 - LEAST_GAIN)) {
                break;
            }
            best = closer;
        }
        return best.distance > unexplained * apart
                ? Optional.empty()
                : Optional.of(warning(
                        furthest.values().stream().sorted(byDistance.reversed()).toList(), solution, best));
    }

    private Reading withOneMoreOption(
            Reading base, Function<ReaderOptions, Case> reader, Function<Case, Provenance.Solution> solver) {
        Reading best = base;
        for (Map.Entry<String, String> trial : trials) {
            if (best.distance > 0 && base.options.option(trial.getKey()).isEmpty()) {
                ReaderOptions options = base.options.with(trial.getKey(), trial.getValue());
                Case read = readIfValid(reader, options).orElse(base.read);
                Provenance.Solution solution = isAlike(read, base.read) ? base.solution : solver.apply(read);
                double distance = distance(solution);
                best = distance < best.distance ? new Reading(options, read, solution, distance) : best;
            }
        }
        return best;
    }

    private static Optional<Case> readIfValid(Function<ReaderOptions, Case> reader, ReaderOptions options) {
        try {
            return Optional.of(reader.apply(options));
        } catch (InvalidCaseException e) {
            return Optional.empty();
        }
    }

    private static boolean isAlike(Case one, Case other) {
        Function<Case, List<Object>> content =
                read -> Stream.<Object>concat(read.sections().stream().map(Section::settings), read.elements())
                        .toList();
        return content.apply(one).equals(content.apply(other));
    }

    /** The tolerances by which the values are too far off, summed; NaN if the solution lacks a value. */
    private double distance(Provenance.Solution solution) {
        boolean all = !deciding.containsAll(furthest.keySet());
        return values.stream()
                .filter(value -> all || furthest.containsKey(value.column.name))
                .mapToDouble(value -> Math.max(0, value.distance(solution) - 1))
                .sum();
    }

    private Problem warning(List<Value> worst, Provenance.Solution solution, Reading cause) {
        String places = worst.stream()
                .map(value -> String.format(
                        Locale.ROOT,
                        "at %s, whose %s is %.6g there and %.6g here",
                        value.element,
                        value.column.name,
                        value.stored,
                        value.in(solution)))
                .collect(Collectors.joining(", and "));
        boolean same = values.stream().allMatch(value -> value.distance(cause.solution) <= 1);
        String message = "The results stored in the file differ from these, most " + places
                + ". The likely cause is an option of that run, which was not saved: " + cause.options.typed()
                + (same ? " gives" : " comes much closer to") + " the stored results.";
        return Problem.warning(
                "stored-results",
                message,
                worst.stream().map(Value::element).distinct().toList());
    }
}

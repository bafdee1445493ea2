package org.mes.io.pandas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Provenance;
import org.mes.api.model.Section;
import org.mes.io.pandas.StoredResults.Value;

/**
 * Compares one solution with the stored results. The options of their run are not saved, so where our solution differs
 * the file is solved with others. Only options that explain the difference are reported: if none does, the network was
 * most likely edited after the run.
 */
final class ResultComparison {
    /** An option that removes less than this share of the distance is not named. */
    private static final double LEAST_GAIN = 0.02;

    private static final int MOST_OPTIONS = 3;

    private record Reading(ReaderOptions options, Case read, Provenance.Solution solution, double distance) {}

    private final StoredResults stored;
    /** Those that the solution has too. */
    private final List<Value> values = new ArrayList<>();
    /** For each column that differs, the value that does so most. */
    private final Map<String, Value> furthest = new TreeMap<>();

    ResultComparison(StoredResults stored) {
        this.stored = stored;
    }

    /** The warning, if other options explain where a solution differs. Those that the user gave are left alone. */
    Optional<Problem> compare(
            Provenance.Solution solution,
            ReaderOptions given,
            Function<ReaderOptions, Case> reader,
            Function<Case, Provenance.Solution> solver) {
        Comparator<Value> byDistance = Comparator.comparingDouble(value -> value.distance(solution));
        for (Value value : stored.values) {
            double distance = value.distance(solution);
            if (!Double.isNaN(distance)) {
                values.add(value);
            }
            if (distance > 1) {
                furthest.merge(value.column().name(), value, BinaryOperator.maxBy(byDistance));
            }
        }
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
        return best.distance > stored.unexplained * apart
                ? Optional.empty()
                : Optional.of(warning(
                        furthest.values().stream().sorted(byDistance.reversed()).toList(), solution, best));
    }

    private Reading withOneMoreOption(
            Reading base, Function<ReaderOptions, Case> reader, Function<Case, Provenance.Solution> solver) {
        Reading best = base;
        for (Map.Entry<String, String> trial : stored.trials) {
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
        boolean all = !stored.deciding.containsAll(furthest.keySet());
        return values.stream()
                .filter(value -> all || furthest.containsKey(value.column().name()))
                .mapToDouble(value -> Math.max(0, value.distance(solution) - 1))
                .sum();
    }

    private Problem warning(List<Value> worst, Provenance.Solution solution, Reading cause) {
        String places = worst.stream()
                .map(value -> String.format(
                        Locale.ROOT,
                        "at %s, whose %s is %.6g there and %.6g here",
                        value.element(),
                        value.column().name(),
                        value.stored(),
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

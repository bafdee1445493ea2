package org.mes.app;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.io.Profile;

/** The extremes, limit violations, failures and energy totals of a series. */
final class SeriesSummary {
    /** What is kept of one step. */
    record Step(
            String time,
            Status status,
            List<Double> values,
            String reason,
            List<Violation> violations,
            List<EnergyBalance> balances) {
        static Step of(String time, Result result, List<Profile.Target> watched) {
            List<Double> values = watched.stream()
                    .map(target ->
                            result.find(target.element(), target.field().name()).orElse(Double.NaN))
                    .toList();
            String reason = result.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .map(Problem::message)
                    .orElse("");
            return new Step(time, result.status(), values, reason, result.violations(), result.balances());
        }
    }

    private final List<Profile.Target> watched;
    private final List<DoubleSummaryStatistics> extremes;
    private final Map<String, Integer> statuses = new TreeMap<>();
    private final Map<String, Integer> violations = new TreeMap<>();
    private final Map<String, double[]> energy = new LinkedHashMap<>();

    SeriesSummary(List<Profile.Target> watched) {
        this.watched = watched;
        extremes = watched.stream().map(target -> new DoubleSummaryStatistics()).toList();
    }

    void add(Step step) {
        statuses.merge(step.status().word(), 1, Integer::sum);
        if (step.status() != Status.CONVERGED) {
            return;
        }
        IntStream.range(0, watched.size())
                .filter(i -> !step.values().get(i).isNaN())
                .forEach(i -> extremes.get(i).accept(step.values().get(i)));
        step.violations()
                .forEach(violation ->
                        violations.merge(violation.element() + "." + violation.quantity(), 1, Integer::sum));
        for (EnergyBalance balance : step.balances()) {
            double[] sums = energy.computeIfAbsent(balance.carrier(), carrier -> new double[5]);
            double[] watts = {
                balance.sources(), balance.fromUnits(), balance.loads(), balance.toUnits(), balance.losses()
            };
            Arrays.setAll(sums, i -> sums[i] + watts[i]);
        }
    }

    void print(double hoursPerStep, PrintWriter err) {
        err.println("Steps: "
                + statuses.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", ")));
        for (int i = 0; i < watched.size(); i++) {
            Field field = watched.get(i).field();
            if (extremes.get(i).getCount() > 0) {
                err.println(TextTable.printable(watched.get(i).element() + "." + field.name()) + ": from "
                        + field.dimension().format(extremes.get(i).getMin()) + " to "
                        + field.dimension().format(extremes.get(i).getMax()));
            }
        }
        violations.forEach((name, count) ->
                err.println(TextTable.printable(name) + " is beyond its limit in " + count + " steps"));
        err.println("Energy of the converged steps in MWh, at " + Dimension.NUMBER.format(hoursPerStep)
                + " h a step (set with --step-hours):");
        TextTable table = new TextTable(1);
        table.row("carrier", "sources", "from units", "loads", "to units", "losses");
        energy.forEach((carrier, sums) -> table.row(Stream.concat(
                        Stream.of(carrier),
                        Arrays.stream(sums)
                                .mapToObj(sum ->
                                        String.format(Locale.ROOT, "%.3f", Math.round(sum * hoursPerStep / 1e3) / 1e3)))
                .toList()));
        table.print(err);
    }
}

package org.mes.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mes.api.model.Quantity;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.io.result.MonthStarts;
import org.mes.io.result.ResultColumn;
import org.mes.solver.study.Step;

/**
 * The watched values and the balances of a series. A long series is thinned to a bounded number of points, each with
 * the lowest, mean and highest value of its steps, so that no peak is lost.
 */
final class SeriesCurves {
    private static final int MOST_WATCHED = 48;
    private static final int MOST_STEPS_SHOWN_SINGLY = 1000;
    private static final int MOST_POINTS = 400;
    private static final int DURATION_LEVELS = 250;

    private final List<Quantity> watched;
    private final long stepsPerPoint;
    private final List<Curve> watchedCurves = new ArrayList<>();
    private final Map<String, List<Curve>> balanceCurves = new LinkedHashMap<>();
    private final List<DurationCurve> durations = new ArrayList<>();
    private final List<String> times = new ArrayList<>();
    private final List<Double> starts = new ArrayList<>();
    private final int[] failures;
    private long steps;
    private double hours;

    SeriesCurves(List<Quantity> watched, long plannedSteps) {
        this.watched = watched;
        stepsPerPoint = stepsPerPoint(plannedSteps);
        failures = new int[(int) (plannedSteps / stepsPerPoint) + 1];
        for (Quantity quantity : watched.subList(0, Math.min(MOST_WATCHED, watched.size()))) {
            watchedCurves.add(new Curve(
                    quantity.field().name(),
                    quantity.element(),
                    quantity.field().dimension()));
            durations.add(new DurationCurve());
        }
    }

    /** Divides a day of hours or of quarter hours, or is whole days, so that a daily cycle does not beat against it. */
    private static long stepsPerPoint(long steps) {
        long least = steps <= MOST_STEPS_SHOWN_SINGLY ? 1 : (steps + MOST_POINTS - 1) / MOST_POINTS;
        return LongStream.of(1, 3, 4, 6, 12, 24, 48)
                .filter(size -> size >= least)
                .findFirst()
                .orElse((least + 95) / 96 * 96);
    }

    void add(Step step) {
        int point = (int) (steps / stepsPerPoint);
        if (steps++ % stepsPerPoint == 0) {
            times.add(step.time());
            starts.add(hours);
        }
        hours += step.hours();
        failures[point] += step.status() == Status.CONVERGED ? 0 : 1;
        for (int i = 0; i < watchedCurves.size(); i++) {
            double value = step.values().get(i);
            watchedCurves.get(i).add(point, value);
            if (Double.isFinite(value)) {
                durations.get(i).add(value, step.hours());
            }
        }
        for (EnergyBalance balance : step.balances()) {
            List<Curve> curves = balanceCurves.computeIfAbsent(
                    balance.carrier(),
                    carrier -> Stream.of("sources", "fromUnits", "loads", "toUnits", "losses")
                            .map(term -> new Curve(carrier, term, Dimension.POWER))
                            .toList());
            double[] terms = {
                balance.sources(), balance.fromUnits(), balance.loads(), balance.toUnits(), balance.losses()
            };
            for (int i = 0; i < terms.length; i++) {
                curves.get(i).add(point, terms[i]);
            }
        }
    }

    long steps() {
        return steps;
    }

    ObjectNode json() {
        ObjectNode json = Json.object()
                .put("steps", steps)
                .put("hours", hours)
                .put("stepsPerPoint", stepsPerPoint)
                .put("leftOut", watched.size() - watchedCurves.size());
        double[] hoursBefore = starts.stream().mapToDouble(start -> start).toArray();
        json.set("times", Json.texts(times.stream()));
        json.set("starts", Json.numbers(Arrays.stream(hoursBefore)));
        ArrayNode months = json.putArray("months");
        MonthStarts.of(times, hoursBefore)
                .forEach((month, start) -> months.addObject()
                        .put("year", month.getYear())
                        .put("month", month.getMonthValue())
                        .put("start", start));
        Arrays.stream(failures, 0, times.size()).forEach(json.putArray("failures")::add);
        ArrayNode watchedData = json.putArray("watched");
        for (int i = 0; i < watchedCurves.size(); i++) {
            List<DurationCurve.Level> levels = durations.get(i).merged(DURATION_LEVELS);
            ObjectNode curve = watchedCurves.get(i).json();
            curve.set("levels", Json.numbers(levels.stream().mapToDouble(DurationCurve.Level::value)));
            curve.set("levelHours", Json.numbers(levels.stream().mapToDouble(DurationCurve.Level::hours)));
            watchedData.add(curve);
        }
        ArrayNode balances = json.putArray("balances");
        balanceCurves.values().forEach(curves -> curves.forEach(curve -> balances.add(curve.json())));
        return json;
    }

    private final class Curve {
        private final String chart;
        private final String name;
        private final Dimension dimension;
        private final List<DoubleSummaryStatistics> points = Stream.generate(DoubleSummaryStatistics::new)
                .limit(failures.length)
                .toList();
        private double largest;

        Curve(String chart, String name, Dimension dimension) {
            this.chart = chart;
            this.name = name;
            this.dimension = dimension;
        }

        void add(int point, double value) {
            if (Double.isFinite(value)) {
                points.get(point).accept(value);
                largest = Math.max(largest, Math.abs(value));
            }
        }

        ObjectNode json() {
            ObjectNode json = Json.object().put("chart", chart).put("name", name);
            json.set("unit", Json.unit(ResultColumn.fit(dimension, largest)));
            json.set("mean", values(DoubleSummaryStatistics::getAverage));
            if (stepsPerPoint > 1) {
                json.set("low", values(DoubleSummaryStatistics::getMin));
                json.set("high", values(DoubleSummaryStatistics::getMax));
            }
            return json;
        }

        private ArrayNode values(ToDoubleFunction<DoubleSummaryStatistics> statistic) {
            return Json.numbers(points.stream()
                    .limit(times.size())
                    .mapToDouble(point -> point.getCount() == 0 ? Double.NaN : statistic.applyAsDouble(point)));
        }
    }
}

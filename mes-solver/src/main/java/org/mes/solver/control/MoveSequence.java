package org.mes.solver.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.Formula;
import org.mes.api.model.Quantity;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.system.AddedElement;
import org.mes.solver.system.EquationSystem;

/**
 * A control's moves as functions of its travel. Each stage, which is a move or several that go together, takes one unit
 * of travel. Moves of elements that are out of service are left out.
 */
final class MoveSequence {
    /** Travels that differ by less than this are equal. */
    static final double TOLERANCE = 1e-7;

    /**
     * A stage, by its first move.
     *
     * @param number its place among the stages as the case lists them
     * @param step 0 for none
     */
    private record Stage(int number, Reading reading, int from, int to, double step) {}

    final List<DecidedQuantity> decided = new ArrayList<>();

    /** The number of stages as the case lists them. */
    final int listed;

    /** -1 if no move is left. */
    final int travel;

    private final List<Stage> stages = new ArrayList<>();
    private final int[] shares;

    MoveSequence(EquationSystem system, AddedElement element, ValidControl control) {
        record Leg(int stage, int from, int to) {}
        Map<Quantity, Reading> readings = new LinkedHashMap<>();
        Map<Quantity, List<Leg>> legs = new LinkedHashMap<>();
        Map<Quantity, Double> sizes = new LinkedHashMap<>();
        int number = -1;
        for (int i = 0; i < control.moves().size(); i++) {
            ValidControl.Move move = control.moves().get(i);
            number += move.withPrevious() ? 0 : 1;
            int from = element.parameter(control.moveField(i, "from"), move.from());
            int to = element.parameter(control.moveField(i, "to"), move.to());
            Reading reading = Reading.of(system, control, move.quantity());
            if (reading != null) {
                if (stages.isEmpty() || stages.get(stages.size() - 1).number != number) {
                    stages.add(new Stage(number, reading, from, to, move.step()));
                }
                readings.put(move.quantity(), reading);
                legs.computeIfAbsent(move.quantity(), any -> new ArrayList<>())
                        .add(new Leg(stages.size() - 1, from, to));
                sizes.merge(move.quantity(), Math.max(Math.abs(move.from()), Math.abs(move.to())), Math::max);
            }
        }
        listed = number + 1;
        travel = stages.isEmpty() ? -1 : element.unknown("travel");
        shares = new int[stages.size()];
        // The limits of the travel itself stop the first stage and the last.
        for (int stage = 0; stage < shares.length; stage++) {
            shares[stage] = shares.length == 1
                    ? travel
                    : Shares.add(system, element, travel, stage, stage + 1, stage > 0, stage < shares.length - 1);
        }
        readings.forEach((quantity, reading) -> decided.add(new DecidedQuantity(
                system,
                element,
                reading,
                legs.getOrDefault(quantity, List.of()).stream()
                        .map(leg -> new DecidedQuantity.Range(leg.from, leg.to, shares[leg.stage]))
                        .toList(),
                sizes.getOrDefault(quantity, 1.0))));
    }

    /** The travel at the end. */
    int length() {
        return stages.size();
    }

    /** The travel as users count it, with the stages that were left out. */
    double listedTravel(double[] x, Formula.Gradient gradient) {
        if (travel < 0) {
            return Double.NaN;
        }
        gradient.add(travel, 1);
        double at = x[travel];
        if (Math.abs(at) <= TOLERANCE || Math.abs(at - length()) <= TOLERANCE) {
            return at <= TOLERANCE ? 0 : listed;
        }
        int stage = stageAt(at);
        return stages.get(stage).number + at - stage;
    }

    /** The stage in which a travel lies; at a border, the later one. */
    int stageAt(double at) {
        return Math.max(0, Math.min(length() - 1, (int) Math.floor(at + TOLERANCE)));
    }

    /** The travel that the values in {@code x} amount to, each brought into its range. */
    double travelOfValues(double[] x) {
        return stages.stream()
                .mapToDouble(
                        stage -> Shares.clamp((stage.reading.value(x) - x[stage.from]) / (x[stage.to] - x[stage.from])))
                .sum();
    }

    /** Sets the travel and all that follows from it directly, as a start. */
    void startAt(double at, double[] x) {
        for (int stage = 0; stage < shares.length; stage++) {
            x[shares[stage]] = Shares.clamp(at - stage);
        }
        x[travel] = at;
        decided.forEach(quantity -> quantity.startAtShares(x));
    }

    boolean hasSteps() {
        return stages.stream().anyMatch(stage -> stage.step > 0);
    }

    /** Whether a travel lies inside a stage that goes in steps. */
    boolean isAmongSteps(double at) {
        return Math.abs(at - Math.rint(at)) > TOLERANCE && stages.get(stageAt(at)).step > 0;
    }

    /** The travel of one step of a stage. The last step may be shorter. */
    private double stepOf(int number, double[] x) {
        Stage stage = stages.get(number);
        return stage.step == 0 ? 1 : Math.min(1, stage.step / Math.abs(x[stage.to] - x[stage.from]));
    }

    /** The last step at or before a travel. */
    double stepAtOrBefore(double at, double[] x) {
        if (at >= length() - TOLERANCE) {
            return length();
        }
        int stage = stageAt(at);
        double step = stepOf(stage, x);
        return stage + step * Math.max(0, Math.floor((at - stage + TOLERANCE) / step));
    }

    /** The step after one; the end stays. */
    double stepAfter(double at, double[] x) {
        int stage = stageAt(at);
        double next = stepAtOrBefore(at + stepOf(stage, x), x);
        return next > stage + 1 - TOLERANCE ? stage + 1 : next;
    }

    /** The step before one; the start stays. */
    double stepBefore(double at, double[] x) {
        return stepAtOrBefore(Math.max(0, at - 3 * TOLERANCE), x);
    }

    double nearestStep(double at, double[] x) {
        double before = stepAtOrBefore(at, x);
        double after = stepAfter(before, x);
        return at - before <= after - at ? before : after;
    }
}

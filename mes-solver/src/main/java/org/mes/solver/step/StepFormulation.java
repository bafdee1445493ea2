package org.mes.solver.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.solver.formulation.Formulation;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.formulation.Stationary;

/** A step as a formulation, from the values that it has reached. */
public final class StepFormulation {
    /** Which bounds may be passed. Where any may, the objective is to pass them as little as possible. */
    public enum Leniency {
        NONE,
        LIMITS,
        LIMITS_AND_RANGES
    }

    /**
     * A bound that is passed, or that holds the objective back.
     *
     * @param worth what relaxing it by one SI unit gains
     */
    public record Active(Restriction restriction, boolean upper, double value, double worth) {
        public double bound() {
            return upper ? restriction.max() : restriction.min();
        }

        public boolean isPassed() {
            return restriction.excess(value) > Restriction.TOLERANCE;
        }
    }

    private static final double NEAR = 1e-5;

    private final Formulation formulation;
    private final List<PlacedBound> placed = new ArrayList<>();
    private final Leniency leniency;

    /**
     * Formulates a step.
     *
     * @param states for each variable of a state before the step, its value, or NaN if a link decides it
     * @param more further bounds
     * @param devicePenalty see {@link DeviceConditions}
     */
    public StepFormulation(
            StepProblem step,
            Map<Integer, Double> states,
            List<Restriction> more,
            Leniency leniency,
            double devicePenalty) {
        this.leniency = leniency;
        int size = step.system().variables().size();
        double[] x = step.values();
        formulation = new Formulation(step.system(), Arrays.copyOf(x, size));
        for (int factor = size; factor < x.length; factor++) {
            formulation.addVariable(1, x[factor], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        states.forEach((variable, value) -> formulation.setRange(
                variable,
                value.isNaN() ? Double.NEGATIVE_INFINITY : value,
                value.isNaN() ? Double.POSITIVE_INFINITY : value));
        step.stopped.stream().forEach(flow -> formulation.setRange(flow, 0, 0));
        step.choices().forEach(choice -> free(choice.variable));
        for (StepProblem.Member member : step.members()) {
            free(member.variable());
            int row = formulation.addConstraint(formulation.base(member.variable()), 0, 0);
            formulation.addTerm(row, 1, Scalar.variable(member.variable()));
            formulation.addTerm(row, -member.given(), Scalar.variable(member.factor()));
        }
        Stream.of(step.choices().stream().map(Choice::present).toList(), step.bounds(), step.devices.bounds, more)
                .flatMap(List::stream)
                .forEach(bound -> placed.add(new PlacedBound(bound, formulation, penalty(bound.kind()))));
        step.system().units().forEach(unit -> unit.laws().forEach(formulation::roundKinks));
        step.devices.addTo(formulation, devicePenalty);
        if (leniency == Leniency.NONE) {
            step.objective.addTo(formulation);
        }
    }

    private void free(int variable) {
        formulation.setRange(variable, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A final energy gives way first, and the range of a choice last. */
    private double penalty(Restriction.Kind kind) {
        return switch (kind) {
            case FINAL -> leniency == Leniency.NONE ? Double.POSITIVE_INFINITY : 0.01;
            case LIMIT -> leniency == Leniency.NONE ? Double.POSITIVE_INFINITY : 1;
            case RANGE -> leniency == Leniency.LIMITS_AND_RANGES ? 1 : Double.POSITIVE_INFINITY;
            case DEVICE, PHYSICAL -> Double.POSITIVE_INFINITY;
        };
    }

    public Formulation formulation() {
        return formulation;
    }

    /** Whether two bounds, or a bound and a fixed value, plainly contradict each other. */
    public boolean isImpossible() {
        return placed.stream().anyMatch(PlacedBound::isImpossible);
    }

    /** The bounds that are passed or that bind. Against the steepness of the objective, a worth may be negligible. */
    public List<Active> active(Stationary point, double steepness) {
        List<Active> active = new ArrayList<>();
        BitSet claimed = new BitSet();
        for (PlacedBound bound : placed) {
            Restriction restriction = bound.restriction();
            double value = restriction.function().value(point.x());
            double excess = restriction.excess(value);
            if (excess > Restriction.TOLERANCE) {
                active.add(new Active(restriction, value > restriction.max(), value, 0));
            } else if (excess > -NEAR) {
                double multiplier = bound.multiplier(point, claimed);
                Active found = new Active(restriction, multiplier > 0, value, Math.abs(multiplier));
                if (found.worth * restriction.base() > NEAR / 10 * steepness
                        && Math.abs(value - found.bound()) < NEAR * restriction.base()) {
                    active.add(found);
                }
            }
        }
        return active;
    }
}

package org.mes.solver.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.result.ControlState.Position;
import org.mes.api.schema.Dimension;
import org.mes.solver.checked.Bound;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.system.AddedElement;
import org.mes.solver.system.EquationSystem;

/**
 * A control that makes its moves as far as its bounds hold. Its law is that the travel is at its end; each bound is an
 * upper limit to that, and the start a lower one.
 */
final class MoveControl implements Control {
    final ValidControl source;
    final AddedElement element;
    final MoveSequence moves;

    /** Those on elements that take part. */
    final List<KeptBound> bounds = new ArrayList<>();

    private final List<Problem> warnings = new ArrayList<>();

    /** The elements whose place it takes, by leaving its travel to the balance of their network. Usually none. */
    private final List<String> replaced;

    /** The variable of the travel at which it ends, which lies before the last move's end while it is held. */
    private final int end;

    /** The variable that is 1 while it stands at that end whatever its bounds say. */
    private final int held;

    /** The variable of the bound that its next step would break, while it is held at a step; else -1. */
    private final int blocking;

    MoveControl(EquationSystem system, ValidControl source, List<String> replaced) {
        this.source = source;
        this.replaced = replaced;
        element = new AddedElement(system, SECTION, TYPE, source.id());
        moves = new MoveSequence(system, element, source);
        for (Bound bound : source.bounds()) {
            addBound(system, bound, false, bound.min());
            addBound(system, bound, true, bound.max());
        }
        end = element.mode(moves.length());
        held = element.mode(0);
        blocking = element.mode(-1);
        element.report(ValidControl.TRAVEL, (row, x, gradient) -> moves.listedTravel(x, gradient));
        if (moves.length() > 0) {
            double[] given = system.initialValues();
            double present = moves.travelOfValues(given);
            if (source.band()) {
                hold(moves.nearestStep(present, given), given);
            } else {
                moves.startAt(present, given);
            }
        }
    }

    private void addBound(EquationSystem system, Bound bound, boolean upper, double value) {
        if (Double.isFinite(value)) {
            int limit = element.parameter(source.boundField(bound, upper ? "max" : "min"), value);
            Reading reading = Reading.watched(system, source, bound.quantity(), warnings::add);
            if (reading != null) {
                bounds.add(new KeptBound(reading, upper, limit, reading.base(system, value)));
            }
        }
    }

    /** Adds the equation of the travel. */
    void addCondition(EquationSystem system, SharedBounds shared) {
        if (!decidesTravel()) {
            return;
        }
        int equation =
                element.equation("travel", Dimension.NUMBER, 1, moves.travel, Formula.difference(moves.travel, end));
        for (KeptBound bound : source.band() ? List.<KeptBound>of() : bounds) {
            Formula limit = shared.limit(this, bound);
            system.addLimit(equation, DeviceLimit.upper(bound.name(), Dimension.NUMBER, (row, x, gradient) -> {
                double excess = limit.evaluate(row, x, gradient);
                return isHeld(x) ? Double.NaN : excess;
            }));
        }
        system.addLimit(equation, DeviceLimit.lower("start", Dimension.NUMBER, Formula.variable(moves.travel)));
    }

    /** Whether it has a move left, and does not balance a network. */
    boolean decidesTravel() {
        return moves.length() > 0 && replaced.isEmpty();
    }

    double travel(double[] x) {
        return x[moves.travel];
    }

    boolean isHeld(double[] x) {
        return x[held] != 0;
    }

    /** Has it stand at a travel whatever its bounds say. */
    void hold(double at, double[] x) {
        x[end] = at;
        x[held] = 1;
        moves.startAt(at, x);
    }

    /** Has it act, but go no further than this. */
    void release(double furthest, double[] x) {
        x[end] = furthest;
        x[held] = 0;
    }

    double furthest(double[] x) {
        return x[end];
    }

    void noteBlocking(int bound, double[] x) {
        x[blocking] = bound;
    }

    /** The bound that is broken most, or else the nearest; -1 if it has none. */
    int worstBound(double[] x) {
        int worst = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int bound = 0; bound < bounds.size(); bound++) {
            double excess = bounds.get(bound).excess(x);
            if (excess > most) {
                most = excess;
                worst = bound;
            }
        }
        return worst;
    }

    /** By how much its worst bound is broken, in per unit. */
    double excess(double[] x) {
        int worst = worstBound(x);
        return worst < 0 ? Double.NEGATIVE_INFINITY : bounds.get(worst).excess(x);
    }

    boolean breaksBound(double[] x) {
        return excess(x) > KeptBound.TOLERANCE;
    }

    /** Whether the values that changes have set would pass validation. */
    boolean hasSoundRanges(double[] x) {
        for (int i = 1; i < bounds.size(); i++) {
            KeptBound min = bounds.get(i - 1);
            KeptBound max = bounds.get(i);
            if (min.reading().quantity().equals(max.reading().quantity()) && x[min.limit()] > x[max.limit()]) {
                return false;
            }
        }
        return moves.decided.stream().allMatch(quantity -> quantity.isContinuous(x));
    }

    /** The travel starts with the values that the case gives. */
    @Override
    public void start(Start start) {}

    @Override
    public List<Quantity> overridden() {
        return source.band() ? List.of() : source.decided();
    }

    @Override
    public void removeRoundOff(double[] x) {
        moves.decided.forEach(quantity -> quantity.removeRoundOff(x));
        bounds.forEach(bound -> bound.removeRoundOff(x));
    }

    private Position position(double[] x) {
        if (!decidesTravel()) {
            return moves.length() == 0 ? Position.IDLE : Position.BALANCING;
        } else if (source.band() && !breaksBound(x)) {
            return bounds.isEmpty() ? Position.IDLE : Position.IN_BAND;
        } else if (travel(x) >= moves.length() - MoveSequence.TOLERANCE) {
            return Position.AT_END;
        }
        return travel(x) <= MoveSequence.TOLERANCE && breaksBound(x) ? Position.AT_START : Position.AT_BOUND;
    }

    private Optional<KeptBound> stop(double[] x) {
        Position position = position(x);
        int bound = position == Position.AT_BOUND && isHeld(x) ? (int) x[blocking] : worstBound(x);
        boolean stopped = !source.band() && (position == Position.AT_START || position == Position.AT_BOUND);
        return stopped && bound >= 0 ? Optional.of(bounds.get(bound)) : Optional.empty();
    }

    @Override
    public ControlState state(double[] x) {
        double travel = moves.listedTravel(x, Formula.Gradient.NONE);
        return new SolvedControl(
                source.id(),
                position(x),
                Double.isNaN(travel) ? OptionalDouble.empty() : OptionalDouble.of(travel),
                moves.listed,
                SolvedControl.settings(moves.decided, x),
                stop(x).map(bound -> bound.asStop(x)));
    }

    @Override
    public List<ActiveLimit> activeLimits(double[] x) {
        List<ActiveLimit> limits = new ArrayList<>();
        Position position = position(x);
        if (position == Position.AT_START || position == Position.AT_END) {
            limits.add(new ActiveLimit(source.id(), position == Position.AT_END ? "end" : "start"));
        } else {
            stop(x).ifPresent(bound -> limits.add(new ActiveLimit(source.id(), bound.name())));
        }
        for (DecidedQuantity decided : moves.listed > 1 ? moves.decided : List.<DecidedQuantity>of()) {
            double share = (decided.asked(x) - decided.first(x)) / (decided.last(x) - decided.first(x));
            if (Math.abs(share) <= MoveSequence.TOLERANCE || Math.abs(share - 1) <= MoveSequence.TOLERANCE) {
                boolean highest = (share > 0.5) == (decided.last(x) > decided.first(x));
                limits.add(new ActiveLimit(
                        decided.reading.quantity().element(),
                        (highest ? "highest " : "lowest ")
                                + decided.reading.quantity().field().name()));
            }
        }
        return limits;
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        if (moves.length() == 0) {
            return;
        }
        warnings.forEach(problems);
        if (!replaced.isEmpty()) {
            problems.accept(ControlMessages.balancing(this, replaced, x));
        }
        Position position = position(x);
        if ((position == Position.AT_START || source.band() || !replaced.isEmpty()) && breaksBound(x)) {
            problems.accept(ControlMessages.brokenBound(this, position, bounds.get(worstBound(x)), x));
        }
    }
}

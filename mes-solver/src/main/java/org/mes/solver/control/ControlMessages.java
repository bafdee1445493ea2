package org.mes.solver.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.ControlState.Position;
import org.mes.solver.checked.ValidControl;

/** What users are told about controls once the case has been assembled. */
final class ControlMessages {
    private ControlMessages() {}

    private static String named(ValidControl control) {
        return "The control \"" + control.id() + "\"";
    }

    static Problem missingQuantity(ValidControl control, Quantity quantity) {
        return Problem.error(
                        "missing-quantity",
                        named(control) + " needs the " + quantity.field() + " of " + quantity.element()
                                + ", which has none. See \"mes describe\" for the fields that it takes to have one.",
                        List.of(control.id(), quantity.element()))
                .at(control.origin());
    }

    static Problem lapsed(ValidControl control, Quantity quantity) {
        return Problem.warning(
                        "missing-quantity",
                        named(control) + " disregards " + quantity.name()
                                + ", which has no value with what is in service.",
                        List.of(control.id(), quantity.element()))
                .at(control.origin());
    }

    static Problem brokenBound(MoveControl control, Position position, KeptBound bound, double[] x) {
        String what = control.source.band()
                ? " can go no further, and " + bound.brokenAt(x) + ". Widen its range or its band."
                : position == Position.BALANCING
                        ? " cannot keep its bounds while it balances the network: " + bound.brokenAt(x) + "."
                        : " stays at its start, because a bound is broken even there: " + bound.brokenAt(x)
                                + ". A bound can only stop a control. " + cureAtStart(control, bound);
        return Problem.warning(
                        "bound-broken",
                        named(control.source) + what,
                        List.of(control.source.id(), bound.reading().quantity().element()))
                .at(control.source.origin());
    }

    private static String cureAtStart(MoveControl control, KeptBound broken) {
        boolean hasBothSides = control.bounds.stream()
                .anyMatch(other -> other.upper() != broken.upper()
                        && other.reading().quantity().equals(broken.reading().quantity()));
        return hasBothSides && control.moves.hasSteps()
                ? "To step until the quantity lies between its min and max, write \"band\" in place of \"keep\"."
                : "Begin it where the bound holds: at another \"from\", or at its \"to\" if the bound holds there.";
    }

    /** A warning if the control's range covers what the network needs, and else an error. */
    static Problem balancing(MoveControl control, List<String> replaced, double[] x) {
        List<String> ids =
                Stream.concat(Stream.of(control.source.id()), replaced.stream()).toList();
        String without = "Without " + Problem.listed(replaced) + ", ";
        double travel = control.travel(x);
        if (travel >= -MoveSequence.TOLERANCE && travel <= control.moves.length() + MoveSequence.TOLERANCE) {
            return Problem.warning(
                    "control-balances",
                    without + "the control \"" + control.source.id()
                            + "\" balances the network, with nothing in reserve behind it.",
                    ids);
        }
        List<String> needs = new ArrayList<>();
        for (DecidedQuantity decided : control.moves.decided) {
            double last = travel < 0 ? decided.first(x) : decided.last(x);
            if (Math.abs(decided.asked(x) - last)
                    > MoveSequence.TOLERANCE * Math.abs(decided.last(x) - decided.first(x))) {
                needs.add(decided.reading.quantity().name() + " would have to be "
                        + decided.reading.format(decided.asked(x)) + ", and its range "
                        + (travel < 0 ? "begins" : "ends") + " at " + decided.reading.format(last));
            }
        }
        return Problem.error(
                "control-exhausted",
                without + "the control \"" + control.source.id() + "\" cannot balance the network: "
                        + String.join("; ", needs) + ".",
                ids);
    }

    static Problem perhapsSolvedFor(List<String> controls, List<String> quantities) {
        return Problem.error(
                "control-on-solved-quantity",
                "The case must be sound with what " + Problem.listed(controls) + " decides held fixed: "
                        + Problem.listed(quantities)
                        + ". If the network needs one of these to balance it, keep a bound on that one, and do not move it.",
                controls);
    }

    static Problem solvedFor(ValidControl control, Quantity quantity) {
        return Problem.error(
                        "control-on-solved-quantity",
                        named(control) + " decides " + quantity.name() + ", which the case already solves for."
                                + " A control can only decide a quantity that could be given. Move one that is given, and "
                                + "keep a bound on this one.",
                        List.of(control.id(), quantity.element()))
                .at(control.origin());
    }

    /** A mistake of an element, which arises only from the value that a control gives it. */
    static Problem conflict(Problem mistake, ValidControl control, Quantity quantity) {
        return Problem.error(
                        mistake.code(),
                        mistake.message() + " " + named(control) + " decides " + quantity.name()
                                + ", which counts as giving it.",
                        Stream.concat(Stream.of(control.id()), mistake.elements().stream())
                                .toList())
                .inField(mistake.field())
                .at(mistake.origin());
    }

    static Problem hunting(List<MoveControl> controls) {
        List<String> ids = controls.stream().map(control -> control.source.id()).toList();
        String message = ids.size() > 1
                ? "The controls " + Problem.listed(ids) + " hunt for ever: each one's move makes another move again."
                        + " Set their bounds further apart, take smaller steps, or put their moves into one control."
                : named(controls.get(0).source) + " hunts for ever: wherever it rests, it has to move again. "
                        + (controls.get(0).source.band()
                                ? "Its band is narrower than the effect of one step: widen it."
                                : "Set its bounds further from those of the other controls.");
        return Problem.error("hunting", message, ids).at(controls.get(0).source.origin());
    }

    static Problem noSolutionBeyond(MoveControl control, double[] x) {
        List<String> settings = control.moves.decided.stream()
                .map(each -> each.reading.quantity().name() + " " + each.reading.format(each.asked(x)))
                .toList();
        return Problem.error(
                        "control-without-solution",
                        named(control.source)
                                + " would go on, since no bound stops it, but no solution was found far beyond "
                                + Problem.listed(settings)
                                + ". Shorten its range, or give it a bound that protects the network.",
                        List.of(control.source.id()))
                .at(control.source.origin());
    }

    static Problem noSolutionAtRest(List<MoveControl> controls) {
        List<String> ids = controls.stream().map(control -> control.source.id()).toList();
        return Problem.error(
                "control-without-solution",
                "No solution was found where " + Problem.listed(ids)
                        + " would come to rest, at a step or before a broken"
                        + " bound. Check the range and the bounds.",
                ids);
    }
}

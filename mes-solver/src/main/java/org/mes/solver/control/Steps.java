package org.mes.solver.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.solver.lists.Lists;

/**
 * Brings stepped quantities to whole steps. Each method changes where some controls are held and returns them, and the
 * values are then to be solved again.
 */
final class Steps {
    private final List<MoveControl> keeping;
    private final List<MoveControl> banded;
    private final Predicate<double[]> newton;

    Steps(List<MoveControl> controls, Predicate<double[]> newton) {
        keeping = Lists.filter(controls, control -> control.moves.hasSteps() && !control.source.band());
        banded = Lists.filter(controls, control -> control.source.band());
        this.newton = newton;
    }

    boolean isEmpty() {
        return keeping.isEmpty() && banded.isEmpty();
    }

    /** Holds each control that has stopped between two steps at the earlier one. */
    List<MoveControl> roundDown(double[] x) {
        List<MoveControl> between = keeping.stream()
                .filter(control -> !control.isHeld(x) && control.moves.isAmongSteps(control.travel(x)))
                .toList();
        between.forEach(control -> control.noteBlocking(control.worstBound(x), x));
        between.forEach(control -> control.hold(control.moves.stepAtOrBefore(control.travel(x), x), x));
        return between;
    }

    /** Rounding one control may break another's bounds, or leave it room. The first that has to takes one step. */
    List<MoveControl> correct(double[] x) {
        for (MoveControl control : keeping) {
            double at = control.furthest(x);
            if (control.isHeld(x) && at > 0 && control.breaksBound(x)) {
                control.noteBlocking(control.worstBound(x), x);
                if (control.moves.isAmongSteps(at - 3 * MoveSequence.TOLERANCE)) {
                    control.hold(control.moves.stepBefore(at, x), x);
                } else {
                    control.release(control.moves.length(), x);
                }
                return List.of(control);
            }
        }
        // A single control was rounded down from where its bound is met, so its next step breaks that.
        for (MoveControl control : keeping.size() + banded.size() > 1 ? keeping : List.<MoveControl>of()) {
            if (control.isHeld(x) && !control.breaksBound(x) && stepOn(control, x)) {
                return List.of(control);
            }
        }
        return List.of();
    }

    private boolean stepOn(MoveControl control, double[] x) {
        double at = control.furthest(x);
        if (at >= control.moves.length()) {
            return false;
        } else if (!control.moves.isAmongSteps(at + 3 * MoveSequence.TOLERANCE)) {
            control.release(control.moves.length(), x);
            return true;
        }
        double[] next = solveAt(control, control.moves.stepAfter(at, x), x);
        if (next == null || control.breaksBound(next)) {
            control.noteBlocking(control.worstBound(next == null ? x : next), x);
            return false;
        }
        System.arraycopy(next, 0, x, 0, x.length);
        return true;
    }

    /** Each control whose quantity lies outside its band takes one step towards it, all at the same time. */
    List<MoveControl> approachBands(double[] x) {
        Map<MoveControl, Double> targets = new HashMap<>();
        List<MoveControl> moved = new ArrayList<>();
        for (MoveControl control : banded) {
            if (control.breaksBound(x)) {
                double at = control.furthest(x);
                boolean forward = raises(control, x)
                        != control.bounds.get(control.worstBound(x)).upper();
                double target = forward ? control.moves.stepAfter(at, x) : control.moves.stepBefore(at, x);
                if (target != at) {
                    targets.put(control, target);
                    moved.add(control);
                }
            }
        }
        targets.forEach((control, target) -> control.hold(target, x));
        return moved;
    }

    /** Whether going on raises the quantity of the band, by trying one step. */
    private boolean raises(MoveControl control, double[] x) {
        double at = control.furthest(x);
        Reading watched = control.bounds.get(0).reading();
        for (double other : new double[] {control.moves.stepAfter(at, x), control.moves.stepBefore(at, x)}) {
            double[] there = other == at ? null : solveAt(control, other, x);
            if (there != null) {
                return (watched.value(there) > watched.value(x)) == (other > at);
            }
        }
        return true;
    }

    private double @Nullable [] solveAt(MoveControl control, double travel, double[] x) {
        double[] there = x.clone();
        control.hold(travel, there);
        return newton.test(there) ? there : null;
    }
}

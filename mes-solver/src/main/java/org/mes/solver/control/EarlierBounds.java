package org.mes.solver.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.solver.lists.Lists;

/**
 * Stops a control at the first broken bound on its way. Its equation holds wherever its bounds do, even beyond a
 * stretch where one is broken. So the case is solved with the control at its start and at the end of each move that it
 * has passed, and with the other controls as they stand.
 */
final class EarlierBounds {
    /** More controls than this are first tried all together, so that their number does not multiply the work. */
    private static final int MOST_TRIED_ALONE = 8;

    private record Stand(MoveControl control, int stagesBegun) {}

    private final List<MoveControl> controls;
    private final Predicate<double[]> newton;

    /** Per bound, by how much it was ever nearer to being broken on the way than at the end. Mostly that is 0. */
    private final Map<Stand, double[]> setbacks = new HashMap<>();

    EarlierBounds(List<MoveControl> controls, Predicate<double[]> newton) {
        this.controls = controls;
        this.newton = newton;
    }

    /** Whether {@link #cutShort} would try anything. */
    boolean isInDoubt(double[] x) {
        return Lists.any(controls, control -> isInDoubt(control, x));
    }

    /** A series need not try again while each bound has twice the room that it was seen to need. */
    private boolean isInDoubt(MoveControl control, double[] x) {
        if (control.isHeld(x) || control.bounds.isEmpty() || stagesBegun(control, x) == 0) {
            return false;
        }
        double[] seen = setbacks.get(new Stand(control, stagesBegun(control, x)));
        for (int bound = 0; seen != null && bound < seen.length; bound++) {
            if (seen[bound] > 0 && control.bounds.get(bound).excess(x) + 2 * seen[bound] > KeptBound.TOLERANCE) {
                return true;
            }
        }
        return seen == null;
    }

    private static int stagesBegun(MoveControl control, double[] x) {
        return (int) Math.ceil(control.travel(x) - MoveSequence.TOLERANCE);
    }

    /** Takes the controls that have passed a broken bound back before it; returns them. {@code x} is then to be solved. */
    List<MoveControl> cutShort(double[] x) {
        List<MoveControl> open = new ArrayList<>(
                controls.stream().filter(control -> isInDoubt(control, x)).toList());
        Map<MoveControl, Integer> broken = new HashMap<>();
        for (int border = 0; !open.isEmpty(); border++) {
            double[] together = open.size() > MOST_TRIED_ALONE ? solveAt(open, border, x) : null;
            for (MoveControl control : open) {
                double[] there = together != null && !control.breaksBound(together)
                        ? together
                        : solveAt(List.of(control), border, x);
                noteSetbacks(control, x, there == null ? x : there, there == null);
                if (there != null && control.breaksBound(there)) {
                    broken.put(control, border);
                }
            }
            int next = border + 1;
            open.removeIf(control -> broken.containsKey(control) || stagesBegun(control, x) <= next);
        }
        broken.forEach((control, border) -> {
            control.release(border, x);
            control.moves.startAt(Math.max(0, border - 0.5), x);
        });
        return controls.stream().filter(broken::containsKey).toList();
    }

    private void noteSetbacks(MoveControl control, double[] x, double[] there, boolean unsolved) {
        double[] gaps = control.bounds.stream()
                .mapToDouble(bound -> bound.excess(there) - bound.excess(x))
                .toArray();
        // A move that changes nothing, such as that of a solar park at night, shows nothing.
        if (unsolved || Arrays.stream(gaps).anyMatch(gap -> Math.abs(gap) > KeptBound.TOLERANCE)) {
            double[] seen = setbacks.computeIfAbsent(
                    new Stand(control, stagesBegun(control, x)), any -> new double[gaps.length]);
            for (int bound = 0; bound < gaps.length; bound++) {
                seen[bound] = Math.max(seen[bound], gaps[bound] > KeptBound.TOLERANCE ? gaps[bound] : 0);
            }
        }
    }

    /** Null where there is no solution, as before a compressor has begun to lift. That breaks no bound. */
    private double @Nullable [] solveAt(List<MoveControl> tried, int border, double[] x) {
        double[] there = x.clone();
        controls.forEach(control -> control.hold(control.travel(x), there));
        tried.forEach(control -> control.hold(border, there));
        return newton.test(there) ? there : null;
    }

    /** Lets those go on that were cut short by a bound that holds now, after others have moved; returns them. */
    List<MoveControl> resume(double[] x) {
        List<MoveControl> resumed = controls.stream()
                .filter(control -> !control.isHeld(x)
                        && control.furthest(x) < control.moves.length()
                        && control.excess(x) < -KeptBound.TOLERANCE
                        && control.travel(x) > control.furthest(x) - MoveSequence.TOLERANCE)
                .toList();
        resumed.forEach(control -> control.release(control.moves.length(), x));
        return resumed;
    }
}

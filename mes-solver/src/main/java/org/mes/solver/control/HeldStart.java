package org.mes.solver.control;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.result.Status;
import org.mes.solver.search.Outcome;
import org.mes.solver.search.SolutionSearch;
import org.mes.solver.system.EquationSystem;

/** For when no solution is found with the controls acting: solves with them held, and lets them go from there. */
final class HeldStart {
    private static final double[] SHARES_OF_TRAVEL = {0, 1, 0.5};
    private static final int MOST_HALVINGS = 6;

    private final EquationSystem system;
    private final SolutionSearch search;
    private final List<MoveControl> controls;
    private @Nullable Problem obstacle;

    HeldStart(EquationSystem system, SolutionSearch search, List<MoveControl> all) {
        this.system = system;
        this.search = search;
        controls = all.stream().filter(control -> !control.source.band()).toList();
    }

    Optional<Outcome> solve() {
        double[] initial = system.initialValues();
        double[] asAssembled = initial.clone();
        for (double share : controls.isEmpty() ? new double[0] : SHARES_OF_TRAVEL) {
            controls.forEach(control -> control.hold(share * control.moves.length(), initial));
            Outcome held = search.solve();
            System.arraycopy(asAssembled, 0, initial, 0, initial.length);
            double[] x = held.x();
            if (x != null
                    && held.status() != Status.ILL_POSED
                    && controls.stream().allMatch(control -> letGo(control, x))) {
                return Optional.of(search.judge(x, held.method()));
            }
        }
        return Optional.empty();
    }

    /** The first control that ran out of solutions on its way, while its bounds held. */
    Optional<Problem> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Lets a control act over one stretch after another, each as long as Newton's method can take. */
    private boolean letGo(MoveControl control, double[] x) {
        double stretch = control.moves.length();
        double reached = control.travel(x);
        for (int halvings = 0; control.isHeld(x) || reached < control.moves.length(); ) {
            boolean stays = reached == 0 && control.breaksBound(x);
            double furthest = stays ? 0 : Math.min(control.moves.length(), reached + stretch);
            double[] trial = x.clone();
            control.release(furthest, trial);
            if (search.converge(trial)) {
                System.arraycopy(trial, 0, x, 0, x.length);
                reached = stays ? control.moves.length() : furthest;
            } else if (++halvings > MOST_HALVINGS) {
                if (obstacle == null && !control.breaksBound(x)) {
                    obstacle = ControlMessages.noSolutionBeyond(control, x);
                }
                return false;
            } else {
                stretch /= 2;
            }
        }
        return true;
    }
}

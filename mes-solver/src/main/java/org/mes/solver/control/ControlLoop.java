package org.mes.solver.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Bound;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.lists.Lists;
import org.mes.solver.search.Outcome;
import org.mes.solver.search.SolutionSearch;
import org.mes.solver.search.WarmStart;
import org.mes.solver.system.EquationSystem;

/** Solves a system with controls: first with every quantity moving smoothly, then with each control where it rests. */
public final class ControlLoop {
    private static final int MOST_ROUNDS = 2000;

    /** The controls that one round has moved, and the travel of each control after it. */
    private record Round(List<MoveControl> moved, List<Double> travels) {}

    private final EquationSystem system;
    private final SolutionSearch search;
    private final SharedBounds shared;
    private final List<Control> all;

    /** Those that decide how far they travel. */
    private final List<MoveControl> controls;

    private final EarlierBounds earlier;
    private final Steps steps;

    /** The elements that controls name. */
    private final Set<String> named = new HashSet<>();

    /** The quantities whose given values are only a start, by element. */
    private final Map<String, List<Quantity>> onlyStarts = new HashMap<>();

    /** The ids whose changes move the step at which a control with a band begins. */
    private final Set<String> banded = new HashSet<>();

    public ControlLoop(ControlledSystem controlled, SolutionSearch search) {
        this.search = search;
        system = controlled.system();
        shared = controlled.shared;
        controls = Lists.filter(controlled.moving, MoveControl::decidesTravel);
        earlier = new EarlierBounds(controls, search::converge);
        steps = new Steps(controls, search::converge);
        for (ValidControl control : system.source().controls()) {
            if (control.inService()) {
                note(control);
            }
        }
        all = Control.of(system);
        for (Control control : all) {
            for (Quantity quantity : control.overridden()) {
                if (quantity.field().kind() == Field.Kind.QUANTITY) {
                    onlyStarts
                            .computeIfAbsent(quantity.element(), element -> new ArrayList<>())
                            .add(quantity);
                }
            }
        }
    }

    private void note(ValidControl control) {
        control.bounds().stream().map(Bound::quantity).forEach(quantity -> named.add(quantity.element()));
        control.decided().forEach(quantity -> named.add(quantity.element()));
        named.add(control.id());
        ValidControl.Following curve = control.curve();
        if (curve != null) {
            named.add(curve.by().element());
        }
        if (control.band()) {
            banded.add(control.id());
        }
    }

    /** Solves from nothing. */
    public Outcome solve() {
        return withoutRoundOff(search());
    }

    private Outcome withoutRoundOff(Outcome outcome) {
        double[] x = outcome.x();
        if (x != null) {
            all.forEach(control -> control.removeRoundOff(x));
        }
        return outcome;
    }

    private Outcome search() {
        Outcome acting = search.solve();
        if (controls.isEmpty() || (acting.x() != null && acting.status() != Status.ILL_POSED)) {
            return settle(acting);
        }
        HeldStart held = new HeldStart(system, search, controls);
        return held.solve()
                .filter(outcome -> outcome.x() != null)
                .map(this::settle)
                .orElseGet(() -> held.obstacle()
                        .map(obstacle -> explained(acting, obstacle))
                        .orElse(acting));
    }

    /** The control's way is the cause, which the solver's own account of the demand would only obscure. */
    private static Outcome explained(Outcome failed, Problem obstacle) {
        return failed.status() == Status.ILL_POSED
                ? failed
                : new Outcome(
                        failed.status(), failed.method(), null, failed.residual(), List.of(obstacle), failed.history());
    }

    /** Solves with changes from the last solution; empty if that takes a new assembly or does not converge. */
    public Optional<Outcome> resume(WarmStart warmStart, List<Change> changes) {
        if (named.isEmpty()) {
            return warmStart.solve(changes);
        }
        List<Change> effective = new ArrayList<>(changes.size());
        for (Change change : changes) {
            if (banded.contains(change.element()) && change.field().startsWith("move")) {
                return Optional.empty();
            } else if (!isOnlyStart(change)) {
                effective.add(change);
            }
        }
        return warmStart
                .solve(effective)
                .filter(outcome -> isAsAssembled(warmStart, outcome.x()))
                .map(this::settle)
                .map(this::withoutRoundOff)
                .filter(outcome -> outcome.status() == Status.CONVERGED);
    }

    private boolean isOnlyStart(Change change) {
        for (Quantity quantity : onlyStarts.getOrDefault(change.element(), List.of())) {
            if (quantity.field().name().equals(change.field())) {
                return change.value() instanceof Double value
                        && quantity.field().allows(value);
            }
        }
        return false;
    }

    private boolean isAsAssembled(WarmStart warmStart, double @Nullable [] x) {
        var removal = warmStart.removal();
        return x != null
                && shared.stillAgree(x)
                && controls.stream().allMatch(control -> control.hasSoundRanges(x))
                && (removal.outages().isEmpty()
                        || named.stream().noneMatch(id -> removal.isOff(id) || removal.isUnsupplied(id)));
    }

    /** Moves the controls from a solution of the equations to where they rest. */
    private Outcome settle(Outcome solved) {
        double[] found = solved.x();
        if (found == null || solved.status() == Status.ILL_POSED || (steps.isEmpty() && !earlier.isInDoubt(found))) {
            return solved;
        }
        double[] x = found.clone();
        List<Round> rounds = new ArrayList<>();
        Map<List<Double>, Integer> visited = new HashMap<>();
        for (List<MoveControl> moved = nextMoves(x); !moved.isEmpty(); moved = nextMoves(x)) {
            Integer before = visited.put(modes(x), rounds.size());
            if (before != null || rounds.size() == MOST_ROUNDS) {
                List<Round> cycle = rounds.subList(before == null ? MOST_ROUNDS / 2 : before, rounds.size());
                return failure(solved, ControlMessages.hunting(movingIn(cycle, moved)));
            } else if (!search.converge(x)) {
                return failure(solved, ControlMessages.noSolutionAtRest(moved));
            }
            rounds.add(new Round(moved, Lists.map(controls, control -> control.travel(x))));
        }
        return rounds.isEmpty() ? solved : search.judge(x, solved.method());
    }

    /** The controls that were moved in a cycle of rounds, and those that jumped by a step in response. */
    private List<MoveControl> movingIn(List<Round> cycle, List<MoveControl> last) {
        Set<MoveControl> moving = new HashSet<>(last);
        for (Round round : cycle) {
            moving.addAll(round.moved);
            for (int i = 0; i < controls.size(); i++) {
                double gone =
                        Math.abs(round.travels.get(i) - cycle.get(0).travels.get(i));
                if (controls.get(i).moves.hasSteps() && gone > MoveSequence.TOLERANCE) {
                    moving.add(controls.get(i));
                }
            }
        }
        return Lists.filter(controls, moving::contains);
    }

    private List<MoveControl> nextMoves(double[] x) {
        List<MoveControl> moved = earlier.cutShort(x);
        moved = moved.isEmpty() ? earlier.resume(x) : moved;
        moved = moved.isEmpty() ? steps.roundDown(x) : moved;
        moved = moved.isEmpty() ? steps.correct(x) : moved;
        return moved.isEmpty() ? steps.approachBands(x) : moved;
    }

    private List<Double> modes(double[] x) {
        return Lists.map(controls, control -> control.isHeld(x) ? -1 - control.furthest(x) : control.furthest(x));
    }

    private static Outcome failure(Outcome solved, Problem problem) {
        return new Outcome(
                Status.NOT_CONVERGED, solved.method(), null, solved.residual(), List.of(problem), solved.history());
    }
}

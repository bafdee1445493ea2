package org.mes.solver.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Bound;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.search.Outcome;
import org.mes.solver.search.SolutionSearch;
import org.mes.solver.search.WarmStart;
import org.mes.solver.system.EquationSystem;

/** Solves a system with controls: first with every quantity moving smoothly, then with each control where it rests. */
public final class ControlLoop {
    private static final int MOST_ROUNDS = 2000;
    private static final int MOST_HALVINGS = 6;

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
    private final Map<String, List<Quantity>> onlyStarts;

    /** The ids whose changes move the step at which a control with a band begins. */
    private final Set<String> banded = new HashSet<>();

    public ControlLoop(ControlledSystem controlled, SolutionSearch search) {
        this.search = search;
        system = controlled.system();
        shared = controlled.shared;
        controls = controlled.moving.stream().filter(MoveControl::decidesTravel).toList();
        earlier = new EarlierBounds(controls, search::converge);
        steps = new Steps(controls, search::converge);
        for (ValidControl control : system.source().controls()) {
            if (control.inService()) {
                note(control);
            }
        }
        all = Control.of(system);
        onlyStarts = all.stream()
                .flatMap(control -> control.overridden().stream())
                .filter(quantity -> quantity.field().kind() == Field.Kind.QUANTITY)
                .collect(Collectors.groupingBy(Quantity::element));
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
        Outcome outcome = search.solve();
        if (controls.isEmpty()) {
            return outcome;
        }
        outcome = settle(outcome);
        if (outcome.status() == Status.CONVERGED || isHunting(outcome)) {
            return outcome;
        }
        Outcome walked = walk().orElse(outcome);
        return walked.status() == Status.CONVERGED || (outcome.x() == null && walked.x() != null) ? walked : outcome;
    }

    private static boolean isHunting(Outcome outcome) {
        return outcome.problems().stream().anyMatch(problem -> problem.code().equals("hunting"));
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
            rounds.add(new Round(
                    moved, controls.stream().map(control -> control.travel(x)).toList()));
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
        return controls.stream().filter(moving::contains).toList();
    }

    private List<MoveControl> nextMoves(double[] x) {
        List<MoveControl> moved = earlier.cutShort(x);
        moved = moved.isEmpty() ? earlier.resume(x) : moved;
        moved = moved.isEmpty() ? steps.roundDown(x) : moved;
        moved = moved.isEmpty() ? steps.correct(x) : moved;
        return moved.isEmpty() ? steps.approachBands(x) : moved;
    }

    private List<Double> modes(double[] x) {
        return controls.stream()
                .map(control -> control.isHeld(x) ? -1 - control.furthest(x) : control.furthest(x))
                .toList();
    }

    private static Outcome failure(Outcome solved, Problem problem) {
        return new Outcome(
                Status.NOT_CONVERGED, solved.method(), null, solved.residual(), List.of(problem), solved.history());
    }

    /**
     * Where the start was too far from a solution: solves the case with the controls held, as it must be sound that way,
     * and lets them go from there.
     */
    private Optional<Outcome> walk() {
        List<MoveControl> free =
                controls.stream().filter(control -> !control.source.band()).toList();
        double[] initial = system.initialValues();
        double[] asAssembled = initial.clone();
        for (double share : free.isEmpty() ? new double[0] : new double[] {0, 1, 0.5}) {
            free.forEach(control -> control.hold(share * control.moves.length(), initial));
            Outcome held = search.solve();
            System.arraycopy(asAssembled, 0, initial, 0, initial.length);
            double[] x = held.x();
            if (x != null && held.status() != Status.ILL_POSED && letGo(free, x)) {
                return Optional.of(settle(search.judge(x, held.method())));
            }
        }
        return Optional.empty();
    }

    /** Releases one control after another, each over a stretch that grows while Newton's method keeps up. */
    private boolean letGo(List<MoveControl> free, double[] x) {
        for (MoveControl control : free) {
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
                    return false;
                } else {
                    stretch /= 2;
                }
            }
        }
        return true;
    }
}

package org.mes.solver.optimal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mes.solver.program.Optimizer;
import org.mes.solver.step.Choice;
import org.mes.solver.step.DeviceConditions;
import org.mes.solver.step.StepFormulation.Leniency;
import org.mes.solver.step.StepProblem;

/** Searches for the optimum of a window, in as many runs of the optimiser as its devices, steps and stores need. */
final class WindowSearch {
    /** The penalties on devices that miss their conditions, in multiples of the objective's steepness. */
    private static final double[] PENALTIES = {10, 1e3, 1e5};

    private static final double EXACT = 1e-8;
    private static final double NEAR_A_BRANCH = 1e-3;
    private static final int MOST_EXCLUSION_ROUNDS = 12;

    private final Window window;
    private final Optimizer optimizer;
    private final Optimizer.Listener listener;

    /** Whether devices and controls stay on the branches that they have reached, as they may for small corrections. */
    private boolean keepsBranches;

    WindowSearch(Window window, Optimizer optimizer, Optimizer.Listener listener) {
        this.window = window;
        this.optimizer = optimizer;
        this.listener = listener;
    }

    /**
     * Returns the run that found the optimum, at which the steps then stand.
     *
     * @throws NoOptimum with the reason
     */
    Window.Run find() {
        Window.Run best = continuous();
        List<Rounded> stepped = window.steps.stream()
                .flatMap(step ->
                        step.choices().stream().filter(Choice::hasSteps).map(choice -> new Rounded(step, choice)))
                .toList();
        if (!stepped.isEmpty()) {
            best = round(stepped)
                    .orElseThrow(() -> Failures.noSteps(
                            stepped.stream().map(Rounded::choice).toList()));
        }
        keepsBranches = true;
        for (int round = 0; round < MOST_EXCLUSION_ROUNDS; round++) {
            Window.Run before = best;
            if (window.steps.stream().filter(StoreCycling::pinLesserFlow).count() == 0) {
                break;
            }
            best = descend(Leniency.NONE);
            if (!best.found() && window.steps.stream().anyMatch(StepProblem::hasDeviceConditions)) {
                keepsBranches = false;
                best = descend(Leniency.NONE);
            }
            if (!best.found()) {
                window.moveTo(before);
                return before;
            }
        }
        return best;
    }

    private Window.Run continuous() {
        for (int attempt = 0; attempt < StepProblem.STARTS; attempt++) {
            Window.Run run = fromStart(attempt, Leniency.NONE);
            if (run.found()) {
                return run;
            }
            Failures.throwIfUnbounded(window, run);
            Optional<Window.Run> onKink = withStoppedFlowsHeld(run);
            if (onKink.isPresent()) {
                return onKink.get();
            }
        }
        for (Leniency leniency : List.of(Leniency.LIMITS, Leniency.LIMITS_AND_RANGES)) {
            Conflicts least = null;
            // Bounds are said to conflict only if no start leads to values at which they hold.
            for (int attempt = 0; attempt < StepProblem.STARTS; attempt++) {
                Window.Run nearest = fromStart(attempt, leniency);
                Conflicts conflicts = nearest.found() ? new Conflicts(window, nearest) : null;
                if (conflicts != null && conflicts.isEmpty()) {
                    return Optional.of(descend(Leniency.NONE))
                            .filter(Window.Run::found)
                            .orElseThrow(() -> Failures.gaveUp(window, true));
                } else if (conflicts != null && (least == null || conflicts.total() < 0.99 * least.total())) {
                    least = conflicts;
                }
            }
            if (least != null) {
                throw least.refusal();
            }
        }
        throw Failures.gaveUp(window, false);
    }

    /** For a search that was caught where flows stop: optimises the rest with those held, then tries to let them go. */
    private Optional<Window.Run> withStoppedFlowsHeld(Window.Run caught) {
        Window.Run held = caught;
        while (!held.found() && holdStoppedFlows(held)) {
            window.moveTo(held);
            held = descend(Leniency.NONE);
        }
        window.steps.forEach(StepProblem::releaseFlows);
        if (!held.found()) {
            return Optional.empty();
        }
        double objective = objective();
        Window.Run free = descend(Leniency.NONE);
        Window.Run best = free.found() && objective() < objective ? free : held;
        window.moveTo(best);
        return Optional.of(best);
    }

    private boolean holdStoppedFlows(Window.Run run) {
        boolean any = false;
        for (int i = 0; i < run.points().size(); i++) {
            any |= window.steps.get(i).holdStoppedFlows(run.points().get(i).x());
        }
        return any;
    }

    private double objective() {
        return window.steps.stream().mapToDouble(StepProblem::objectiveValue).sum();
    }

    private Window.Run fromStart(int attempt, Leniency leniency) {
        window.steps.forEach(step -> step.moveTo(step.start(attempt)));
        return descend(leniency);
    }

    /** Moves the steps to a minimum if one is found, with every physical bound that it would pass imposed. */
    private Window.Run descend(Leniency leniency) {
        List<double[]> start = window.steps.stream().map(StepProblem::values).toList();
        while (true) {
            Window.Run run = withDevices(leniency);
            window.moveTo(run);
            // What one step passes, the others are likely to pass next.
            Set<String> names = window.steps.stream()
                    .flatMap(step -> step.passedBounds().stream())
                    .collect(Collectors.toSet());
            window.steps.forEach(step -> step.impose(names));
            boolean passed = !names.isEmpty();
            if (passed || !run.found()) {
                IntStream.range(0, start.size())
                        .forEach(i -> window.steps.get(i).moveTo(start.get(i)));
            }
            if (!passed) {
                return run;
            }
        }
    }

    private Window.Run withDevices(Leniency leniency) {
        if (window.steps.stream().noneMatch(StepProblem::hasDeviceConditions)) {
            return run(leniency, DeviceConditions.ON_BRANCH);
        }
        double steepness = leniency == Leniency.NONE ? window.steepness() : 1;
        for (double penalty : keepsBranches ? new double[0] : PENALTIES) {
            Window.Run run = run(leniency, penalty * steepness);
            if (!run.found()) {
                break;
            }
            window.moveTo(run);
            double violation = window.steps.stream()
                    .mapToDouble(StepProblem::deviceViolation)
                    .max()
                    .orElse(0);
            if (violation <= EXACT) {
                return run;
            } else if (violation <= NEAR_A_BRANCH) {
                Window.Run onBranch = run(leniency, DeviceConditions.ON_BRANCH);
                if (onBranch.found()) {
                    return onBranch;
                }
            }
        }
        return run(leniency, DeviceConditions.ON_BRANCH);
    }

    private Window.Run run(Leniency leniency, double devicePenalty) {
        return window.run(optimizer, listener, leniency, devicePenalty);
    }

    private record Rounded(StepProblem step, Choice choice) {
        double[] candidates() {
            return choice.nearestSteps(step.values());
        }
    }

    /** Rounds all at once. If that leaves no optimum, it rounds half after half, and a single one the other way too. */
    private Optional<Window.Run> round(List<Rounded> stepped) {
        double[] single = stepped.get(0).candidates();
        stepped.forEach(each -> each.choice.pin(each.candidates()[0]));
        Window.Run run = descend(Leniency.NONE);
        if (run.found()) {
            return Optional.of(run);
        } else if (stepped.size() == 1) {
            stepped.get(0).choice.pin(single[single.length - 1]);
            return Optional.of(descend(Leniency.NONE)).filter(Window.Run::found);
        }
        stepped.forEach(each -> each.choice.pin(Double.NaN));
        int half = stepped.size() / 2;
        return round(stepped.subList(0, half)).flatMap(any -> round(stepped.subList(half, stepped.size())));
    }
}

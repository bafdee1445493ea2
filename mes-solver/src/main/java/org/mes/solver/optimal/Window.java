package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mes.api.model.Quantity;
import org.mes.solver.formulation.LinkedProgram;
import org.mes.solver.formulation.Stationary;
import org.mes.solver.program.Minimum;
import org.mes.solver.program.Optimizer;
import org.mes.solver.step.Restriction;
import org.mes.solver.step.StepFormulation;
import org.mes.solver.step.StepProblem;
import org.mes.solver.system.AssembledUnit;

/** Steps that are optimised as one problem. Each state passes from step to step, and each group has one factor. */
final class Window {
    /** One run of the optimiser. It has a formulation and a point per step, unless it was plainly impossible. */
    record Run(Minimum.Ending ending, List<StepFormulation> formulations, List<Stationary> points) {
        boolean found() {
            return ending == Minimum.Ending.FOUND;
        }
    }

    private record End(int step, AssembledUnit.StateLink state) {}

    final List<StepProblem> steps;
    final Map<StateName, Double> initial;
    final Map<StateName, Double> finals;
    private final List<Map<Integer, Double>> states = new ArrayList<>();
    private final List<List<Restriction>> finalBounds = new ArrayList<>();
    private final List<LinkedProgram.Link> links = new ArrayList<>();

    /**
     * Links the steps.
     *
     * @param initial the states before the first step, where they differ from the case's
     * @param finals the least values of states after the last step
     */
    Window(List<StepProblem> steps, Map<StateName, Double> initial, Map<StateName, Double> finals) {
        this.steps = steps;
        this.initial = initial;
        this.finals = finals;
        Map<StateName, End> ends = new LinkedHashMap<>();
        for (int index = 0; index < steps.size(); index++) {
            linkStates(index, ends);
            finalBounds.add(new ArrayList<>());
            for (int group = 0;
                    index > 0 && group < steps.get(index).goal().groups().size();
                    group++) {
                links.add(new LinkedProgram.Link(index, factor(index, group), index - 1, factor(index - 1, group)));
            }
        }
        ends.forEach((name, end) -> {
            Double least = finals.get(name);
            if (least != null && Double.isFinite(least)) {
                Quantity quantity =
                        new Quantity(name.element(), end.state.after().binding().field());
                finalBounds
                        .get(end.step)
                        .add(Restriction.of(
                                Restriction.Kind.FINAL,
                                quantity,
                                end.state.after(),
                                least,
                                Double.POSITIVE_INFINITY,
                                steps.get(end.step)));
            }
        });
    }

    private int factor(int step, int group) {
        return steps.get(step).system().variables().size() + group;
    }

    private void linkStates(int index, Map<StateName, End> ends) {
        Map<Integer, Double> own = new HashMap<>();
        StateName.of(steps.get(index).system()).forEach((name, state) -> {
            End earlier = ends.put(name, new End(index, state));
            if (name.isSetBy(steps.get(index).scenario())) {
                return;
            } else if (earlier != null) {
                own.put(state.before(), Double.NaN);
                links.add(new LinkedProgram.Link(
                        index,
                        state.before(),
                        earlier.step,
                        earlier.state.after().main()));
            } else if (initial.containsKey(name)) {
                own.put(state.before(), initial.get(name));
            }
        });
        states.add(own);
    }

    /** Runs the optimiser from the steps' values, and leaves those as they are. */
    Run run(Optimizer optimizer, Optimizer.Listener listener, StepFormulation.Leniency leniency, double devicePenalty) {
        List<StepFormulation> formulations = IntStream.range(0, steps.size())
                .mapToObj(i ->
                        new StepFormulation(steps.get(i), states.get(i), finalBounds.get(i), leniency, devicePenalty))
                .toList();
        if (formulations.stream().anyMatch(StepFormulation::isImpossible)) {
            return new Run(Minimum.Ending.GAVE_UP, List.of(), List.of());
        }
        LinkedProgram program = new LinkedProgram(
                formulations.stream().map(StepFormulation::formulation).toList(), links);
        Minimum minimum = optimizer.minimize(program, listener);
        return new Run(minimum.ending(), formulations, program.interpret(minimum));
    }

    void moveTo(Run run) {
        for (int i = 0; i < run.points.size(); i++) {
            steps.get(i).moveTo(run.points.get(i).x());
        }
    }

    /** About the most that the objective changes when one quantity changes by its base. */
    double steepness() {
        double largest =
                steps.stream().mapToDouble(StepProblem::steepness).max().orElse(0);
        return largest > 0 ? largest : 1;
    }
}

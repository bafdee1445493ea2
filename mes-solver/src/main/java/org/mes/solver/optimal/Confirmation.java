package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.solver.result.SolveResult;
import org.mes.solver.step.Choice;
import org.mes.solver.step.LoadFlows;
import org.mes.solver.step.Restriction;
import org.mes.solver.step.StepProblem;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/**
 * An ordinary load flow at the values that were chosen for a step.
 *
 * @param chosen the case with those values
 * @param objections how the load flow differs from the optimum; none if it confirms that
 */
record Confirmation(Case chosen, SolveResult result, List<Problem> objections) {
    /** A flow this near to an end of its range, as a share of its base, is put on that end. */
    private static final double SNAP = 1e-7;

    /**
     * Tries the case as a user would write it: with round values at the ends of ranges, and no help. If that finds
     * another solution, or none, it tries the exact values, and then gives the case the optimum as its start.
     */
    static Confirmation of(StepProblem step, Case working, LoadFlows loadFlows) {
        Confirmation rounded = attempt(step, working.with(choices(step, SNAP)), loadFlows);
        if (rounded.holds()) {
            return rounded;
        }
        Case exact = working.with(choices(step, 0));
        Confirmation plain = attempt(step, exact, loadFlows);
        if (plain.holds()) {
            return plain;
        }
        Confirmation started = attempt(step, exact.with(starts(step)), loadFlows);
        return started.holds() ? started : plain;
    }

    boolean holds() {
        return objections.isEmpty();
    }

    static List<Change> choices(StepProblem step, double snap) {
        Symbols variables = step.system().variables();
        List<Change> changes = new ArrayList<>();
        for (Choice choice : step.choices()) {
            int variable = choice.variable();
            if (variable < variables.size()) {
                Restriction range = choice.range();
                double value = step.values()[variable];
                if (range.quantity().field().name().equals(variables.name(variable))) {
                    double reach = range.quantity().field().isFlow() ? snap * range.base() : 0;
                    value = value < range.min() + reach
                            ? range.min()
                            : value > range.max() - reach ? range.max() : value;
                }
                changes.add(new Change(variables.element(variable), variables.name(variable), value));
            }
        }
        for (StepProblem.Member member : step.members()) {
            double factor = Math.max(0, step.values()[member.factor()]);
            changes.add(new Change(
                    variables.element(member.variable()), variables.name(member.variable()), factor * member.given()));
        }
        return changes;
    }

    private static List<Change> starts(StepProblem step) {
        EquationSystem system = step.system();
        Symbols variables = system.variables();
        List<Change> changes = new ArrayList<>();
        for (int variable = 0; variable < variables.size(); variable++) {
            Binding binding = variables.place(variable).binding(variables.name(variable));
            double value = step.values()[variable];
            if (system.isNamed(variable)
                    && !system.isPinned(variable)
                    && binding != null
                    && binding.section() >= 0
                    && binding.field().allows(value)) {
                changes.add(new Change(
                        variables.element(variable), "start", Fields.EMPTY.with(variables.name(variable), value)));
            }
        }
        return changes;
    }

    private static Confirmation attempt(StepProblem step, Case chosen, LoadFlows loadFlows) {
        SolveResult result = loadFlows.solve(chosen);
        return new Confirmation(chosen, result, objections(step, result));
    }

    private static List<Problem> objections(StepProblem step, SolveResult result) {
        List<Problem> objections = new ArrayList<>();
        if (result.status() != Status.CONVERGED) {
            objections.add(objection(
                    "is " + result.status().word() + ". Add a bound under \"keep\" that rules out what follows.",
                    List.of()));
            return objections;
        }
        for (Restriction bound : step.bounds()) {
            Quantity quantity = bound.quantity();
            double value = FoundOptimum.value(result, quantity);
            if (bound.excess(value) > Restriction.TOLERANCE) {
                objections.add(objection(
                        "has " + quantity.name() + " at "
                                + quantity.field().dimension().format(value)
                                + ", outside its bounds. The case may have several solutions, or a control may stop at an"
                                + " earlier bound.",
                        List.of(quantity.element())));
                return objections;
            }
        }
        Quantity target = step.goal().target();
        double found = step.hours()
                * (target == null
                        ? FoundOptimum.cost(step.goal(), result).orElse(0)
                        : FoundOptimum.value(result, target) * (step.goal().maximize() ? -1 : 1));
        double expected = step.objectiveValue();
        if (found - expected > 10 * Restriction.TOLERANCE * (Math.abs(expected) + step.steepness())) {
            objections.add(objection(
                    "has a worse objective. The case may have several solutions, or a control may stop at an earlier bound.",
                    List.of()));
        }
        return objections;
    }

    private static Problem objection(String rest, List<String> elements) {
        return Problem.error(
                "not-confirmed", "The optimum is not confirmed: the load flow at its values " + rest, elements);
    }
}

package org.mes.solver.optimal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Change;
import org.mes.api.model.Scenario;
import org.mes.api.result.Status;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.result.SolveResult;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/** A unit's state, by the field that gives its value at the start of a step. */
record StateName(String element, String field) {
    static Map<StateName, AssembledUnit.StateLink> of(EquationSystem system) {
        Map<StateName, AssembledUnit.StateLink> states = new LinkedHashMap<>();
        Symbols variables = system.variables();
        for (AssembledUnit unit : system.units()) {
            for (AssembledUnit.StateLink state : unit.states()) {
                states.put(new StateName(variables.element(state.before()), variables.name(state.before())), state);
            }
        }
        return states;
    }

    /** Notes the states at the end of a step, if its load flow converged. */
    static void carry(SolveResult result, Map<StateName, Double> states) {
        if (result.status() == Status.CONVERGED) {
            double[] x = result.solution().orElseThrow();
            of(result.system()).forEach((name, state) -> states.put(name, within(state, x)));
        }
    }

    private static double within(AssembledUnit.StateLink state, double[] x) {
        double low = state.minimum()
                .map(end -> new Scalar(end, 0).value(x))
                .orElse(state.field().minimum());
        double high = state.maximum()
                .map(end -> new Scalar(end, 0).value(x))
                .orElse(state.field().maximum());
        return Math.max(low, Math.min(high, state.after().value(x)));
    }

    /** A step that sets a state starts from that value, as in a series, and not from the step before. */
    boolean isSetBy(Scenario step) {
        return step.changes().stream()
                .anyMatch(change ->
                        change.element().equals(element) && change.field().equals(field));
    }

    /** The changes that start a step from these states. */
    static List<Change> changes(Map<StateName, Double> states, Scenario step) {
        return states.entrySet().stream()
                .filter(state -> !state.getKey().isSetBy(step))
                .map(state -> new Change(state.getKey().element, state.getKey().field, state.getValue()))
                .toList();
    }
}

package org.mes.solver.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.step.Choice;
import org.mes.solver.step.Restriction;
import org.mes.solver.step.StepProblem;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.FixedForms;

/** Finds stores that charge and discharge at once, which pays where wasting energy does, and is free without losses. */
final class StoreCycling {
    /** An inflow and an outflow of one store in one network, both chosen and both running. */
    private record Cycle(String unit, Choice lesser) {}

    private StoreCycling() {}

    private static List<Cycle> cycles(StepProblem step) {
        List<Cycle> cycles = new ArrayList<>();
        for (AssembledUnit unit : step.system().units()) {
            for (AssembledUnit.PortFlow in :
                    unit.states().isEmpty() ? List.<AssembledUnit.PortFlow>of() : unit.ports()) {
                for (AssembledUnit.PortFlow out : unit.ports()) {
                    if (in.declared().exchange() == ElementType.Exchange.DRAWS
                            && out.declared().exchange() == ElementType.Exchange.SUPPLIES
                            && in.energy().binding().section()
                                    == out.energy().binding().section()
                            && runs(step, in)
                            && runs(step, out)) {
                        boolean charges =
                                in.energy().value(step.values()) > out.energy().value(step.values());
                        choiceOf(step, charges ? out : in)
                                .or(() -> choiceOf(step, charges ? in : out))
                                .ifPresent(choice ->
                                        cycles.add(new Cycle(unit.source().id(), choice)));
                    }
                }
            }
        }
        return cycles;
    }

    private static boolean runs(StepProblem step, AssembledUnit.PortFlow port) {
        return port.energy().value(step.values()) > Restriction.TOLERANCE / 100 * step.base(port.energy(), 0, 0);
    }

    private static Optional<Choice> choiceOf(StepProblem step, AssembledUnit.PortFlow port) {
        int variable = FixedForms.of(step.system(), port.energy());
        return step.choices().stream()
                .filter(choice -> choice.variable() == variable)
                .findFirst();
    }

    /** Pins the lesser flow of each such store at zero; false if there is none that can be. */
    static boolean pinLesserFlow(StepProblem step) {
        List<Choice> open = cycles(step).stream()
                .map(Cycle::lesser)
                .filter(choice -> !choice.isPinned() && choice.range().min() <= 0)
                .toList();
        open.forEach(choice -> choice.pin(0));
        return !open.isEmpty();
    }

    static List<Problem> warnings(StepProblem step) {
        return cycles(step).stream()
                .map(cycle -> Problem.warning(
                        "charges-and-discharges",
                        cycle.unit
                                + " charges and discharges at once, since no optimum was found without that. It wastes"
                                + " energy that has nowhere else to go: check the bounds of the plants around it.",
                        List.of(cycle.unit)))
                .toList();
    }
}

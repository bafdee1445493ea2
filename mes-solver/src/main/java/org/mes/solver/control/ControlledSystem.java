package org.mes.solver.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.lists.Lists;
import org.mes.solver.system.Assembler;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedForms;
import org.mes.solver.validate.Validator;

/** A case assembled with its controls, which free the values that they decide. */
public final class ControlledSystem {
    private record Decision(ValidControl control, Quantity quantity) {}

    final List<MoveControl> moving = new ArrayList<>();
    final SharedBounds shared;

    private final EquationSystem system;
    private final ValidCase asGiven;

    /** What the controls decide although the case gives no value for it. */
    private final List<Decision> notGiven;

    private ControlledSystem(
            EquationSystem system, ValidCase asGiven, List<Decision> notGiven, Set<ValidControl> balancing) {
        this.system = system;
        this.asGiven = asGiven;
        this.notGiven = notGiven;
        checkOneControlEach();
        for (ValidControl control : inService(system)) {
            if (control.curve() != null) {
                system.addModel(new CurveControl(system, control, control.curve()));
            } else {
                moving.add(
                        new MoveControl(system, control, balancing.contains(control) ? lostFlows(control) : List.of()));
                system.addModel(moving.get(moving.size() - 1));
            }
        }
        shared = new SharedBounds(system, moving);
        moving.forEach(control -> control.addCondition(system, shared));
    }

    /** Throws an {@link InvalidCaseException} for a case with mistakes. */
    public static ControlledSystem assemble(Case given, Validator validator) {
        return assemble(validator.validate(given), given, validator);
    }

    /** For a case that has been validated. */
    public static ControlledSystem assemble(ValidCase valid, Case given, Validator validator) {
        EquationSystem system = Assembler.assemble(valid);
        EquationSystem first = system;
        List<Decision> notGiven = Lists.filter(decisions(system), decision -> fixedForm(first, decision) < 0);
        // Carriers choose their equations by what is given, so they must see a value.
        List<Change> values = Lists.map(
                Lists.filter(notGiven, decision -> decision.quantity.field().kind() == Field.Kind.QUANTITY),
                decision -> new Change(
                        decision.quantity.element(), decision.quantity.field().name(), firstValue(decision)));
        if (!values.isEmpty()) {
            try {
                system = Assembler.assemble(validator.validate(given.with(values)));
            } catch (InvalidCaseException e) {
                throw new InvalidCaseException(Lists.map(e.problems(), problem -> blamed(problem, notGiven)));
            }
        }
        return new ControlledSystem(system, valid, notGiven, Set.of());
    }

    private static Problem blamed(Problem problem, List<Decision> decisions) {
        return decisions.stream()
                .filter(decision -> problem.isError() && problem.elements().contains(decision.quantity.element()))
                .findFirst()
                .map(decision -> ControlMessages.conflict(problem, decision.control, decision.quantity))
                .orElse(problem);
    }

    private static List<ValidControl> inService(EquationSystem system) {
        return Lists.filter(system.source().controls(), ValidControl::inService);
    }

    /** Those of elements that take part. A curve that has nothing to go by still needs a value to stay at. */
    private static List<Decision> decisions(EquationSystem system) {
        List<Decision> decisions = new ArrayList<>();
        for (ValidControl control : inService(system)) {
            control.decided().forEach(quantity -> decisions.add(new Decision(control, quantity)));
        }
        return Lists.filter(decisions, decision -> system.takesPart(decision.quantity.element()));
    }

    private static int fixedForm(EquationSystem system, Decision decision) {
        Reading reading = Reading.of(system, decision.control, decision.quantity);
        return reading == null ? -1 : FixedForms.of(system, reading.cell());
    }

    private static double firstValue(Decision decision) {
        ValidControl.Following curve = decision.control.curve();
        if (curve != null) {
            return curve.points()
                    .at((curve.points().x(0) + curve.points().x(curve.points().size() - 1)) / 2);
        }
        return decision.control.moves().stream()
                .filter(move -> move.quantity().equals(decision.quantity))
                .findFirst()
                .orElseThrow()
                .from();
    }

    /** Validation knows names only, and two names may be forms of one quantity. */
    private void checkOneControlEach() {
        Map<Integer, Decision> byVariable = new HashMap<>();
        for (Decision decision : decisions(system)) {
            int variable = fixedForm(system, decision);
            Decision other = variable < 0 ? null : byVariable.putIfAbsent(variable, decision);
            if (other != null) {
                throw new InvalidCaseException(
                        ValidControl.decidedTwice(other.control.id(), decision.control.id(), decision.quantity)
                                .at(decision.control.origin()));
            }
        }
    }

    /** The elements whose flows a control bounds, and which are out of service. */
    private List<String> lostFlows(ValidControl control) {
        return control.bounds().stream()
                .filter(bound -> bound.quantity().field().isFlow())
                .map(bound -> bound.quantity().element())
                .filter(element -> !system.takesPart(element))
                .distinct()
                .toList();
    }

    public EquationSystem system() {
        return system;
    }

    /**
     * For a system with a condition too many: the same case, where a control balances the network in place of the
     * element on whose flow it has a bound, since that is out of service. Empty unless that makes it sound.
     */
    public Optional<ControlledSystem> withControlBalancing(Function<EquationSystem, List<Problem>> diagnosis) {
        List<ValidControl> able = moving.stream()
                .filter(control -> control.moves.length() > 0 && !control.moves.hasSteps())
                .map(control -> control.source)
                .filter(control -> !lostFlows(control).isEmpty())
                .toList();
        // One control for each element that was lost; the others go on as they would.
        Map<List<String>, List<ValidControl>> byLoss = able.stream().collect(Collectors.groupingBy(this::lostFlows));
        Set<ValidControl> balancing = byLoss.values().stream()
                .map(controls -> controls.stream()
                        .max(Comparator.comparingInt(control -> control.moves().size()))
                        .orElseThrow())
                .collect(Collectors.toSet());
        return balancing.isEmpty()
                ? Optional.empty()
                : Optional.of(new ControlledSystem(Assembler.assemble(system.source()), asGiven, notGiven, balancing))
                        .filter(other -> diagnosis.apply(other.system).isEmpty());
    }

    /** Puts the faults of an ill-posed system in the terms of the case, which must be sound with the controls' values fixed. */
    public List<Problem> explain(List<Problem> faults, Function<EquationSystem, List<Problem>> diagnosis) {
        if (inService(system).isEmpty()) {
            return faults;
        }
        Set<String> crowded = faults.stream()
                .filter(fault -> fault.code().equals("too-many-conditions"))
                .flatMap(fault -> fault.elements().stream())
                .collect(Collectors.toSet());
        List<Decision> suspects = Lists.filter(notGiven, decision -> crowded.contains(decision.control.id()));
        List<Problem> problems = new ArrayList<>(diagnosis.apply(Assembler.assemble(system.source())));
        if (suspects.isEmpty()) {
            return problems.isEmpty() ? faults : problems;
        }
        // Where the case as given lacks conditions, some values were rightly left out for the controls to decide.
        if (diagnosis.apply(Assembler.assemble(asGiven)).stream()
                .anyMatch(fault -> fault.code().equals("too-few-conditions"))) {
            problems.add(
                    0,
                    ControlMessages.perhapsSolvedFor(
                            suspects.stream()
                                    .map(decision -> decision.control.id())
                                    .distinct()
                                    .toList(),
                            Lists.map(suspects, decision -> decision.quantity.name())));
        } else {
            problems.addAll(
                    0, Lists.map(suspects, decision -> ControlMessages.solvedFor(decision.control, decision.quantity)));
        }
        return problems;
    }
}

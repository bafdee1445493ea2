package org.mes.solver.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Status;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.goal.Goal;
import org.mes.solver.result.SolveResult;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedForms;

/** A case in which all that is to be chosen is fixed and has no control, assembled, and solved if it has a load flow. */
public final class WorkingCase {
    private final Case edited;
    private final SolveResult result;
    private final EquationSystem system;

    /** The quantities that the case had left to be solved for. */
    private final List<Quantity> newlyFixed = new ArrayList<>();

    /**
     * Throws an {@link InvalidCaseException} if a quantity cannot be fixed.
     *
     * @param solved the load flow of the given case, which is valid and gives the first values
     * @param frozen quantities of controls that are to stay at these values
     */
    WorkingCase(Case given, SolveResult solved, Goal goal, Map<Quantity, Double> frozen, LoadFlows loadFlows) {
        EquationSystem original = solved.system();
        List<Quantity> taken = Stream.concat(goal.decided().stream(), frozen.keySet().stream())
                .filter(quantity -> cell(original, quantity) != null)
                .toList();
        Set<Object> takenForms =
                taken.stream().map(quantity -> form(original, quantity)).collect(Collectors.toSet());
        Predicate<Quantity> isTaken = quantity -> takenForms.contains(form(original, quantity));
        List<ValidControl> controls = original.source().controls();
        Map<Object, Change> values = new LinkedHashMap<>();
        controls.stream()
                .filter(ValidControl::inService)
                .flatMap(control -> control.decided().stream())
                .filter(isTaken)
                .forEach(quantity -> values.put(form(original, quantity), firstValue(quantity, solved, goal, frozen)));
        for (Quantity quantity : taken) {
            if (FixedForms.of(original, Objects.requireNonNull(cell(original, quantity))) < 0
                    && values.putIfAbsent(form(original, quantity), firstValue(quantity, solved, goal, frozen))
                            == null) {
                newlyFixed.add(quantity);
            }
        }
        edited = values.isEmpty()
                ? given
                : fixed(ControlEdits.without(given, controls, isTaken), values.values(), loadFlows);
        // Without a load flow as given, a search for one with the same values would only take time.
        result = values.isEmpty()
                ? solved
                : solved.solution().isPresent() ? loadFlows.solve(edited) : loadFlows.check(edited);
        if (result.status() == Status.INVALID || (!newlyFixed.isEmpty() && isUnsound(result))) {
            throw new InvalidCaseException(newlyFixed.isEmpty() ? result.problems() : List.of(solvedFor(goal)));
        }
        system = result.system();
    }

    /** Whether the conditions are wrong whatever their values are, so that no choice can help. */
    public static boolean isUnsound(SolveResult result) {
        return result.status() == Status.ILL_POSED && result.history().isEmpty();
    }

    /** Writes each value in the form that the case gives, where it gives one. */
    private static Case fixed(Case released, Collection<Change> values, LoadFlows loadFlows) {
        SolveResult bare = loadFlows.check(released);
        if (bare.status() == Status.INVALID) {
            return released.with(List.copyOf(values));
        }
        EquationSystem system = bare.system();
        List<Change> changes = new ArrayList<>();
        for (Change value : values) {
            Cell cell = Objects.requireNonNull(system.find(value.element(), value.field()));
            int variable = FixedForms.of(system, cell);
            if (variable < 0 || variable == cell.binding().given().at(cell.row())) {
                changes.add(value);
            } else if (cell.binding().field().kind() == Field.Kind.QUANTITY) {
                changes.add(new Change(value.element(), system.variables().name(variable), Fields.FREE));
                changes.add(value);
            } else {
                double[] x = system.initial(1);
                changes.add(new Change(
                        value.element(),
                        system.variables().name(variable),
                        x[variable] * (Double) value.value() / cell.value(x)));
            }
        }
        return released.with(changes);
    }

    static @Nullable Cell cell(EquationSystem system, Quantity quantity) {
        return system.find(quantity.element(), quantity.field().name());
    }

    /** The same for all forms of one quantity. */
    private static Object form(EquationSystem system, Quantity quantity) {
        Cell cell = cell(system, quantity);
        int main = cell == null ? -1 : FixedForms.main(system, cell);
        return main >= 0 ? Integer.valueOf(main) : quantity.name();
    }

    private static Change firstValue(Quantity quantity, SolveResult solved, Goal goal, Map<Quantity, Double> frozen) {
        Field field = quantity.field();
        Double value = frozen.get(quantity);
        if (value == null) {
            value = solved.find(quantity.element(), field.name())
                    .orElseGet(() -> guess(quantity, solved.system(), goal));
        }
        return new Change(
                quantity.element(), field.name(), Math.max(field.minimum(), Math.min(field.maximum(), value)));
    }

    private static double guess(Quantity quantity, EquationSystem system, Goal goal) {
        double initial = Objects.requireNonNull(cell(system, quantity)).value(system.initialValues());
        double value = Double.isFinite(initial) ? initial : 0;
        return goal.choices().stream()
                .filter(choice -> choice.quantity().equals(quantity))
                .mapToDouble(choice -> Math.max(choice.min(), Math.min(choice.max(), value)))
                .findFirst()
                .orElse(value);
    }

    private Problem solvedFor(Goal goal) {
        List<String> blamed = result.problems().stream()
                .filter(Problem::isError)
                .flatMap(problem -> problem.elements().stream())
                .toList();
        List<Quantity> named = newlyFixed.stream()
                .filter(quantity -> blamed.contains(quantity.element()))
                .toList();
        List<Quantity> faulty = named.isEmpty() ? newlyFixed : named;
        return Problem.error(
                        "chosen-is-solved-for",
                        "optimize: the case solves for "
                                + Problem.listed(
                                        faulty.stream().map(Quantity::name).toList())
                                + ", so that cannot be chosen. Move it from \"choose\" to \"keep\", and choose a quantity"
                                + " that the case gives.",
                        faulty.stream().map(Quantity::element).distinct().toList())
                .at(goal.origin());
    }

    public Case edited() {
        return edited;
    }

    public EquationSystem system() {
        return system;
    }

    /** Its load flow, or only its diagnosis. */
    public SolveResult result() {
        return result;
    }
}

package org.mes.solver.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.api.schema.Dimension;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.goal.Goal;
import org.mes.solver.result.SolveResult;
import org.mes.solver.system.Binding;
import org.mes.solver.system.Cell;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedForms;
import org.mes.solver.system.Symbols;

/**
 * One moment to be optimised, and the values that the search has reached. Those are the system's variables followed by
 * the groups' factors.
 */
public final class StepProblem {
    public static final int STARTS = 2;

    /** A fixed variable that is its given value times a group's factor. */
    public record Member(Quantity quantity, int variable, double given, int factor) {}

    private final Scenario scenario;
    private final Case given;
    private final SolveResult asGiven;
    private final Goal goal;
    private final LoadFlows loadFlows;
    private final WorkingCase working;
    private final EquationSystem system;
    private final List<Choice> choices = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final Map<Integer, Quantity> decided = new HashMap<>();
    private final BitSet setPoints = new BitSet();
    final Objective objective;
    final Restrictions restrictions;
    final DeviceConditions devices;

    /** The flows that are held at zero. */
    final BitSet stopped = new BitSet();

    private double[] x;

    /**
     * Throws an {@link InvalidCaseException} if the case asks for something that cannot be optimised.
     *
     * @param given the case with the scenario's changes
     * @param asGiven its load flow, which is neither invalid nor unsound
     * @param frozen quantities of controls that are to stay at these values
     */
    public StepProblem(
            Scenario scenario,
            Case given,
            SolveResult asGiven,
            Goal goal,
            Map<Quantity, Double> frozen,
            LoadFlows loadFlows) {
        this.scenario = scenario;
        this.given = given;
        this.asGiven = asGiven;
        this.goal = goal;
        working = new WorkingCase(given, asGiven, goal, frozen, loadFlows);
        system = working.system();
        this.loadFlows = loadFlows;
        x = start(0);
        goal.choices().forEach(this::addChoice);
        goal.groups().forEach(this::addGroup);
        objective = new Objective(this);
        restrictions = new Restrictions(this);
        devices = new DeviceConditions(system, setPoints);
    }

    /**
     * One of {@link #STARTS} first guesses. The load flow is the best, if there is one. Next comes the network without
     * load, since an estimate for a dispatch that it cannot carry lies far outside the bounds.
     */
    public double[] start(int attempt) {
        Optional<double[]> solved = working.result().solution();
        double[] start = switch (solved.isPresent() ? attempt : attempt + 1) {
            case 0 -> solved.orElseThrow();
            case 1 -> loadFlows.unloaded(system);
            default -> loadFlows.estimate(system);
        };
        double[] values = Arrays.copyOf(start, start.length + goal.groups().size());
        system.fixed().stream().filter(system::isDemand).forEach(flow -> values[flow] = system.initialValues()[flow]);
        Arrays.fill(values, start.length, values.length, 1);
        return values;
    }

    private void addChoice(Goal.ChosenRange range) {
        Cell cell = WorkingCase.cell(system, range.quantity());
        if (cell == null) {
            return;
        }
        int variable = claim(range.quantity(), cell);
        boolean direct = variable == cell.binding().given().at(cell.row());
        Restriction restriction = new Restriction(
                Restriction.Kind.RANGE,
                range.quantity(),
                direct ? Scalar.variable(variable) : Scalar.of(cell),
                range.min(),
                range.max(),
                base(cell, range.min(), range.max()));
        // A quantity that its control moves in steps has those steps when it is chosen, too.
        Optional<ValidControl.Move> move = asGiven.system().source().controls().stream()
                .flatMap(control -> control.moves().stream())
                .filter(any ->
                        range.step() == 0 && any.step() > 0 && any.quantity().equals(range.quantity()))
                .findFirst();
        choices.add(new Choice(
                restriction,
                variable,
                move.map(ValidControl.Move::from).orElse(range.min()),
                move.map(ValidControl.Move::step).orElse(range.step())));
    }

    private int claim(Quantity quantity, Cell cell) {
        int variable = FixedForms.of(system, cell);
        Quantity other = decided.put(variable, quantity);
        if (variable < 0 || other != null) {
            String message = other == null
                    ? quantity.name() + " is always solved for, so it cannot be chosen. Move it to \"keep\"."
                    : quantity.name() + " and " + other.name() + " are forms of one quantity. Choose one of them.";
            throw new InvalidCaseException(
                    Problem.error("invalid-choice", "optimize: " + message, List.of(quantity.element()))
                            .at(goal.origin()));
        }
        setPoints.set(variable, isSetPoint(variable));
        return variable;
    }

    private boolean isSetPoint(int variable) {
        Symbols variables = system.variables();
        Binding binding = variables.place(variable).binding(variables.name(variable));
        return binding != null && binding.given().reported(variables.row(variable)) != variable;
    }

    private void addGroup(Goal.Group group) {
        Goal.ChosenRange range = group.factor();
        int factor = factorVariable(range.quantity());
        boolean grows = false;
        for (Quantity quantity : group.members()) {
            Cell cell = WorkingCase.cell(system, quantity);
            if (cell != null) {
                int variable = claim(quantity, cell);
                members.add(new Member(quantity, variable, x[variable], factor));
                grows |= x[variable] != 0;
            }
        }
        if (!grows && scenario.name().isEmpty()) {
            String id = range.quantity().element();
            throw new InvalidCaseException(Problem.error(
                            "invalid-choice",
                            "optimize: the group " + id
                                    + " cannot grow, as all its quantities are zero or out of service."
                                    + " Give each the value that it has at a factor of 1.",
                            List.of(id))
                    .at(goal.origin()));
        }
        choices.add(new Choice(
                new Restriction(
                        Restriction.Kind.RANGE, range.quantity(), Scalar.variable(factor), range.min(), range.max(), 1),
                factor,
                range.min(),
                range.step()));
    }

    int factorVariable(Quantity factor) {
        return system.variables().size()
                + goal.groups().stream()
                        .map(group -> group.factor().quantity())
                        .toList()
                        .indexOf(factor);
    }

    /** The typical size of a quantity that has these bounds. */
    public double base(Cell cell, double min, double max) {
        int section = cell.binding().section();
        Double ofSection = section < 0 || cell.main() >= 0
                ? null
                : system.bases(section).get(cell.binding().field().dimension());
        if (ofSection != null) {
            return ofSection;
        }
        double end = Math.max(Double.isFinite(min) ? Math.abs(min) : 0, Double.isFinite(max) ? Math.abs(max) : 0);
        double steepness = cell.main() < 0 && end > 0 ? end : Scalar.of(cell).steepness(x, system.variables());
        return steepness > 0 ? steepness : 1;
    }

    public Scenario scenario() {
        return scenario;
    }

    public double hours() {
        return scenario.hours();
    }

    public Case given() {
        return given;
    }

    public SolveResult asGiven() {
        return asGiven;
    }

    public Goal goal() {
        return goal;
    }

    public WorkingCase working() {
        return working;
    }

    public EquationSystem system() {
        return system;
    }

    public List<Choice> choices() {
        return choices;
    }

    public List<Member> members() {
        return members;
    }

    /** The values that the search has reached; not a copy. */
    public double[] values() {
        return x;
    }

    /** Takes the values of a formulation, which may have more. */
    public void moveTo(double[] reached) {
        x = Arrays.copyOf(reached, x.length);
    }

    /**
     * Holds at zero the solved flows that a search has brought to rest from its start; false if there are none. What a
     * pipe carries changes with its direction, so an optimum may lie on that kink.
     */
    public boolean holdStoppedFlows(double[] reached) {
        Symbols variables = system.variables();
        int before = stopped.cardinality();
        for (int variable = 0; variable < variables.size(); variable++) {
            double rest = Restriction.TOLERANCE * variables.base(variable);
            if (!system.isFixed(variable)
                    && variables.dimension(variable).equals(Dimension.MASS_FLOW)
                    && Math.abs(reached[variable]) < rest
                    && Math.abs(x[variable]) > 100 * rest) {
                stopped.set(variable);
            }
        }
        return stopped.cardinality() > before;
    }

    public void releaseFlows() {
        stopped.clear();
    }

    public boolean hasObjective() {
        return !objective.isEmpty();
    }

    public double objectiveValue() {
        return objective.value(x);
    }

    /** About the most that the objective changes when one quantity changes by its base. */
    public double steepness() {
        return objective.steepness(x);
    }

    public boolean hasDeviceConditions() {
        return !devices.isEmpty();
    }

    /** The most by which a device or control misses its condition, in per unit. */
    public double deviceViolation() {
        return devices.violation(Arrays.copyOf(x, system.variables().size()));
    }

    /** The limits, and the physical bounds that are imposed. */
    public List<Restriction> bounds() {
        return restrictions.imposed;
    }

    /** The names of the quantities whose values pass a physical bound that has not been imposed. */
    public Collection<String> passedBounds() {
        return restrictions.passed(x);
    }

    public void impose(Set<String> physicalBounds) {
        restrictions.impose(physicalBounds);
    }
}

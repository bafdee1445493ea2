package org.mes.solver.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Iteration;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.PortFlow;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.result.StoreBalance;
import org.mes.api.result.Violation;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.lists.Lists;
import org.mes.solver.search.Outcome;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.topology.Removal;

/** The result of one solve. */
public final class SolveResult implements Result {
    private static final int PROBLEMS_SHOWN = 10;

    private final Outcome outcome;
    private final @Nullable EquationSystem system;
    private final Removal removal;
    private final Map<String, Duration> timing;
    private final Supplier<List<JacobianBlock>> blocks;
    private final List<String> unsupplied;
    private final @Nullable Solution solution;
    private final @Nullable OperatingState state;
    private final List<Violation> violations = new ArrayList<>();
    private @Nullable List<Problem> found;
    private @Nullable Supplier<List<Problem>> triedErrors;

    /** A quantity that is not the system's, with its values by id. */
    private @Nullable Field added;

    private Map<String, Double> addedValues = Map.of();

    /** The system is null for a case that was refused before it was assembled. */
    public SolveResult(
            @Nullable EquationSystem system,
            Removal removal,
            Outcome outcome,
            Supplier<List<JacobianBlock>> blocks,
            Map<String, Duration> timing) {
        this.outcome = outcome;
        this.system = system;
        this.removal = removal;
        this.blocks = blocks;
        this.timing = Collections.unmodifiableMap(timing);
        unsupplied = system == null || !removal.unsupplied().isEmpty()
                ? removal.unsupplied()
                : List.copyOf(system.source().unsupplied());
        double[] x = outcome.x();
        // The values of an ill-posed case are one solution of many, and would mislead.
        solution = system == null || x == null || outcome.status() == Status.ILL_POSED
                ? null
                : new Solution(system, removal, x);
        state = system == null || x == null || solution == null ? null : new OperatingState(system, removal, x);
    }

    /** Compares with the limits on the first call, since a large grid has thousands. */
    private synchronized List<Problem> found() {
        if (found == null) {
            List<Problem> all = new ArrayList<>(outcome.problems());
            if (system != null) {
                all.addAll(system.source().warnings());
                all.addAll(removal.warnings());
            }
            if (solution != null) {
                solution.checkLimits((violation, warning) -> {
                    violations.add(violation);
                    all.add(warning);
                });
            }
            found = all.stream()
                    .sorted(Comparator.comparing(problem -> !problem.isError()))
                    .toList();
        }
        return found;
    }

    /** The result of a case that was refused, or for which nothing was found. */
    public static SolveResult unsolved(Status status, List<Problem> problems) {
        return new SolveResult(null, Removal.NONE, Outcome.unsolved(status, problems), List::of, Map.of());
    }

    /** A copy with more warnings. */
    public SolveResult with(List<Problem> warnings) {
        List<Problem> all =
                Stream.concat(outcome.problems().stream(), warnings.stream()).toList();
        Outcome warned = new Outcome(status(), method(), outcome.x(), residual(), all, history());
        return new SolveResult(system, removal, warned, blocks, timing);
    }

    /** A copy with more warnings, and one more quantity for some elements. */
    public SolveResult with(List<Problem> warnings, Field quantity, Map<String, Double> values) {
        SolveResult copy = with(warnings);
        copy.added = quantity;
        copy.addedValues = values;
        return copy;
    }

    /** False for an invalid case, and for a search that found no optimum. */
    public boolean hasSystem() {
        return system != null;
    }

    /** See {@link #hasSystem}. */
    public EquationSystem system() {
        return Objects.requireNonNull(system);
    }

    /** All variables at a solution of the equations, physical or not; not a copy. */
    public Optional<double[]> solution() {
        return Optional.ofNullable(outcome.x());
    }

    /** What was in service and supplied. An invalid case has no such thing. */
    public ValidCase inOperation() {
        return removal.appliedTo(system().source());
    }

    @Override
    public Status status() {
        return outcome.status();
    }

    @Override
    public List<Problem> problems() {
        return triedErrors == null
                ? found()
                : Stream.concat(triedErrors.get().stream(), found().stream().filter(problem -> !problem.isError()))
                        .toList();
    }

    /** Has the errors replaced by ones whose cures are tried, which may take some solves, when they are first read. */
    public SolveResult withTriedCures(@Nullable Supplier<List<Problem>> errors) {
        triedErrors = errors;
        return this;
    }

    /** The problems of any result with their cures untried, for a study, which may meet thousands of ill-posed cases. */
    public static List<Problem> untriedProblems(Result result) {
        return ((SolveResult) result).found();
    }

    @Override
    public String method() {
        return outcome.method();
    }

    @Override
    public int iterations() {
        return Lists.filter(history(), iteration -> iteration.step() > 0).size();
    }

    @Override
    public double residual() {
        return outcome.residual();
    }

    @Override
    public List<Iteration> history() {
        return outcome.history();
    }

    @Override
    public Map<String, Duration> timing() {
        return timing;
    }

    @Override
    public List<JacobianBlock> blocks() {
        return blocks.get();
    }

    @Override
    public List<ResultTable> tables() {
        List<ResultTable> tables = solution == null ? List.of() : solution.tables();
        Field quantity = added;
        return quantity == null
                ? tables
                : tables.stream()
                        .map(table -> ExtendedTable.of(table, quantity, addedValues))
                        .toList();
    }

    @Override
    public OptionalDouble find(String element, String quantity) {
        if (added != null && added.name().equals(quantity) && addedValues.containsKey(element)) {
            return OptionalDouble.of(addedValues.get(element));
        }
        return solution == null ? OptionalDouble.empty() : solution.find(element, quantity);
    }

    @Override
    public List<EnergyBalance> balances() {
        return solution == null ? List.of() : solution.balances();
    }

    @Override
    public List<Violation> violations() {
        found();
        return Collections.unmodifiableList(violations);
    }

    @Override
    public List<String> unsupplied() {
        return unsupplied;
    }

    @Override
    public List<ControlState> controls() {
        return state == null ? List.of() : state.controls();
    }

    @Override
    public List<ActiveLimit> activeLimits() {
        return state == null ? List.of() : state.activeLimits();
    }

    @Override
    public List<PortFlow> portFlows() {
        return state == null ? List.of() : state.portFlows();
    }

    @Override
    public List<StoreBalance> stores() {
        return state == null ? List.of() : state.stores();
    }

    /** The status, and a line for each of the first problems. */
    @Override
    public String toString() {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(status().word()
                + (iterations() == 0
                        ? ""
                        : " after " + iterations() + (iterations() == 1 ? " iteration" : " iterations")));
        List<Problem> problems = problems();
        problems.stream()
                .limit(PROBLEMS_SHOWN)
                .forEach(problem -> lines.add((problem.isError() ? "error: " : "warning: ") + problem));
        if (problems.size() > PROBLEMS_SHOWN) {
            lines.add(problems.size() + " problems in all");
        }
        return lines.toString();
    }

    /** A copy with one more warning. */
    public SolveResult withWarning(Problem warning) {
        List<Problem> all = new ArrayList<>(outcome.problems());
        all.add(warning);
        Outcome warned = new Outcome(status(), method(), outcome.x(), residual(), all, history());
        return new SolveResult(system, removal, warned, blocks, timing);
    }
}

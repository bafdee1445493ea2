package org.mes.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Change;
import org.mes.api.model.Scenario;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.result.SolveResult;
import org.mes.solver.state.CarriedState;
import org.mes.solver.state.Exhaustion;

/**
 * A case made ready to be solved many times. New values for fixed quantities and unit parameters, given as numbers in
 * SI, are solved from the last solution with the same ordering and pivots. So is the outage of a link that leaves one
 * supplied part, where its carrier supports that. Any other change is solved as a new case, which then serves later
 * calls that share that change. Use one model per thread.
 */
public final class PreparedModel {
    private static final int KEPT_VARIANTS = 2;

    private final Function<List<Change>, Attempt> solver;
    private final Variant standing;
    private final Deque<Variant> variants = new ArrayDeque<>();
    private final Supplier<CarriedState> initialState;
    private Attempt last;
    private @Nullable CarriedState state;

    /** The latest changes, if a warm start took something out for them; else none. */
    private List<Change> lastChanges = List.of();

    PreparedModel(Function<List<Change>, Attempt> solver, Supplier<CarriedState> initialState) {
        this.initialState = initialState;
        this.solver = solver;
        last = solver.apply(List.of());
        standing = new Variant(List.of(), last);
    }

    /** The result of the latest solve; at first that of the unchanged case. */
    public Result result() {
        return last.result();
    }

    /** Solves the prepared case with these changes, and with none from earlier calls. */
    public Result solve(List<Change> changes) {
        last = variantWith(changes).attempt();
        lastChanges = last.removal().outages().isEmpty() ? List.of() : List.copyOf(changes);
        return last.result();
    }

    /**
     * Solves the next step of a series. Stores start from where the last converged step left them, and the step has
     * its true length. A store that balances an island and does not last leaves it without supply, with a warning.
     * For a case without state, this is {@link #solve}.
     */
    public Result advance(Scenario step) {
        Result result = solveWhileStoresLast(selfContained(step).changes());
        if (result.status() == Status.CONVERGED) {
            carried().takeFrom(result);
        }
        return result;
    }

    private Result solveWhileStoresLast(List<Change> changes) {
        Result result = solve(changes);
        Optional<Exhaustion> exhaustion = result.status() == Status.INFEASIBLE
                ? Exhaustion.in((SolveResult) result, carried())
                : Optional.empty();
        if (exhaustion.isEmpty()) {
            return result;
        }
        Result without = solveWhileStoresLast(Stream.concat(changes.stream(), exhaustion.get().outages().stream())
                .toList());
        return without.status() == Status.CONVERGED
                ? ((SolveResult) without).withWarning(exhaustion.get().warning())
                : result;
    }

    /** A step that can be solved on its own: its changes also give the present state, and its length. */
    public Scenario selfContained(Scenario step) {
        return carried().addedTo(step);
    }

    /** Where {@link #advance} has left the stores, as the changes that start a case from there. */
    public List<Change> state() {
        return carried().asChanges();
    }

    /** One of those values, such as a store's {@code energy}, even if its element took no part in the last step. */
    public OptionalDouble state(String element, String quantity) {
        double value = carried().value(element, quantity);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private CarriedState carried() {
        if (state == null) {
            state = initialState.get();
        }
        return state;
    }

    private Variant variantWith(List<Change> changes) {
        if (standing.resume(changes)) {
            return standing;
        }
        for (Variant variant : variants) {
            if (variant.resume(changes)) {
                return variant;
            }
        }
        if (variants.size() == KEPT_VARIANTS) {
            variants.removeLast();
        }
        Variant variant = new Variant(changes, solver.apply(changes));
        variants.addFirst(variant);
        return variant;
    }

    /**
     * The exact derivatives of one quantity by every fixed quantity and unit parameter, at the latest solution and from
     * one transposed solve.
     *
     * @throws IllegalStateException if the latest solve did not converge
     * @throws java.util.NoSuchElementException if its result has no such quantity
     */
    public List<Sensitivity> sensitivities(String element, String quantity) {
        if (!last.removal().outages().isEmpty()) {
            // A warm start keeps what it took out among its variables.
            last = solver.apply(lastChanges);
        }
        return last.sensitivities(element, quantity);
    }
}

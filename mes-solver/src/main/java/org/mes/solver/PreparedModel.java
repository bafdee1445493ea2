package org.mes.solver;

import java.util.List;
import java.util.function.Function;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.solver.system.Shortcuts;

/**
 * A case made ready to be solved many times. New values for fixed quantities and unit parameters, given as numbers in
 * SI, are solved from the last solution with the same ordering and pivots. So is the outage of a link that splits no
 * island, where its carrier supports that. Any other change is solved as a new case. Use one model per thread.
 */
public final class PreparedModel {
    private final Case base;
    private final Function<Case, Attempt> solver;
    private final Attempt standing;
    private Attempt last;

    PreparedModel(Case base, Function<Case, Attempt> solver) {
        this.base = base;
        this.solver = solver;
        standing = solver.apply(base);
        last = standing;
    }

    /** The result of the latest solve; at first that of the unchanged case. */
    public Result result() {
        return last.result();
    }

    /** Solves the prepared case with these changes, and with none from earlier calls. */
    public Result solve(List<Change> changes) {
        boolean resumed = standing.solvedSystem()
                .flatMap(system -> new Shortcuts(system).fixedValues(changes))
                .map(standing::resume)
                .orElse(false);
        last = resumed ? standing : solver.apply(base.with(changes));
        return last.result();
    }

    /**
     * The exact derivatives of one quantity by every fixed quantity and unit parameter, at the latest solution and from
     * one transposed solve.
     *
     * @throws IllegalStateException if the latest solve did not converge
     * @throws java.util.NoSuchElementException if its result has no such quantity
     */
    public List<Sensitivity> sensitivities(String element, String quantity) {
        return last.sensitivities(element, quantity);
    }
}

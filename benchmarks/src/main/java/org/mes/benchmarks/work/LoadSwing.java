package org.mes.benchmarks.work;

import java.util.List;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;

/** Raises all loads of a prepared model by 1 % and puts them back in turn, so that every solve has work to do. */
public final class LoadSwing {
    private final PreparedModel model;
    private final List<Change> raised;
    private final List<Change> restored;
    private boolean high;

    public LoadSwing(Solver solver, Case given) {
        model = solver.prepare(given);
        Result base = Results.converged(model.result());
        raised = Demand.scaled(base, 1.01);
        restored = Demand.scaled(base, 1);
    }

    public Result next() {
        high = !high;
        return model.solve(high ? raised : restored);
    }
}

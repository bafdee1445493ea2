package org.mes.solver.newton;

import java.util.List;
import java.util.Optional;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Jacobian;
import org.mes.solver.system.Shortcuts;
import org.mes.solver.topology.Removal;

/** Solves a solved system again with other fixed values and outages. */
public final class WarmStart {
    private final EquationSystem system;
    private final Ladder ladder;
    private final Jacobian jacobian;
    private final Shortcuts shortcuts;

    /** The latest solution without outages. */
    private double[] intact;

    private double[] last;
    private Removal removal = Removal.NONE;

    public WarmStart(EquationSystem system, Ladder ladder, Jacobian jacobian, double[] solution) {
        this.system = system;
        this.ladder = ladder;
        this.jacobian = jacobian;
        shortcuts = new Shortcuts(system);
        intact = solution;
        last = solution;
    }

    /** What the latest success took out. */
    public Removal removal() {
        return removal;
    }

    /** Empty if the changes need a new assembly, or if the solve does not plainly converge. */
    public Optional<Outcome> solve(List<Change> changes) {
        double[] x = system.initial(1);
        Removal next = shortcuts.apply(changes, x).orElse(null);
        if (next == null || !jacobian.hold(next, intact)) {
            return Optional.empty();
        }
        boolean sameOutages = next.outages().equals(removal.outages());
        double[] from = sameOutages ? last : intact;
        for (int column = 0; column < jacobian.pattern().columns(); column++) {
            x[jacobian.unknown(column)] = from[jacobian.unknown(column)];
        }
        Optional<Outcome> outcome = ladder.resume(x, sameOutages).filter(found -> !speaksOfRemoved(found, next));
        if (outcome.isPresent()) {
            last = x;
            intact = next.outages().isEmpty() ? x : intact;
            removal = next;
        }
        return outcome;
    }

    private static boolean speaksOfRemoved(Outcome outcome, Removal removal) {
        for (Problem problem : outcome.problems()) {
            if (problem.elements().stream().anyMatch(id -> removal.isOff(id) || removal.isUnsupplied(id))) {
                return true;
            }
        }
        return false;
    }
}

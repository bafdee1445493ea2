package org.mes.solver.search;

import java.util.List;
import java.util.Optional;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.solver.continuation.Potentials;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Shortcuts;
import org.mes.solver.topology.Removal;

/** Solves a solved system again with other fixed values and outages. */
public final class WarmStart {
    /** A run that changes a pressure or voltage by a larger share may have left for another solution. */
    private static final double FURTHEST = 0.2;

    private final EquationSystem system;
    private final Potentials potentials;
    private final SolutionSearch search;
    private final Jacobian jacobian;
    private final Shortcuts shortcuts;

    /** The fixed quantities and parameters that are not flows. */
    private final int[] settings;

    /** The latest solution without outages. */
    private double[] intact;

    private double[] last;
    private Removal removal = Removal.NONE;

    public WarmStart(EquationSystem system, SolutionSearch search, Jacobian jacobian, double[] solution) {
        this.system = system;
        this.search = search;
        this.jacobian = jacobian;
        potentials = new Potentials(system);
        shortcuts = new Shortcuts(system);
        settings = system.fixed().stream()
                .filter(variable -> system.isNamed(variable) && !system.isDemand(variable))
                .toArray();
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
        jacobian.copyState(from, x);
        Optional<Outcome> outcome = search.resume(x, sameOutages, onlyFlowsDiffer(x, from))
                .filter(found -> !speaksOfRemoved(found, next) && potentials.stayWithin(FURTHEST, from, x));
        if (outcome.isPresent()) {
            last = x;
            intact = next.outages().isEmpty() ? x : intact;
            removal = next;
        }
        return outcome;
    }

    private boolean onlyFlowsDiffer(double[] x, double[] from) {
        for (int variable : settings) {
            if (x[variable] != from[variable]) {
                return false;
            }
        }
        return true;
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

package org.mes.app.report;

import java.util.List;
import java.util.function.Predicate;
import org.mes.api.result.Status;
import org.mes.solver.study.Outage;

/** How many outages have each consequence, for the terminal and the page alike. One outage may have several. */
public record OutageCounts(long unsolved, long cuttingOff, long violating) {
    public static OutageCounts of(List<Outage> outages, StandingViolations standing) {
        return new OutageCounts(
                count(outages, outage -> outage.finalStatus() != Status.CONVERGED),
                count(outages, outage -> !outage.consumersCutOff().isEmpty()),
                count(outages, outage -> !standing.worsenedBy(outage).isEmpty()));
    }

    private static long count(List<Outage> outages, Predicate<Outage> test) {
        return outages.stream().filter(test).count();
    }

    public String words() {
        return unsolved + " end without a solution, " + cuttingOff + " cut off demand and " + violating
                + " violate limits";
    }
}

package org.mes.solver.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.result.SolveResult;
import org.mes.solver.topology.Supply;

/**
 * The consequences of one failure that the equations do not draw themselves. Each round looks at the latest result and
 * adds the changes that an operator would see happen, until none is left.
 */
final class KnockOn {
    private static final int MOST_ROUNDS = 50;

    private final Result intact;
    private final Supplier<Supply> before;
    private final Set<String> stopped = new LinkedHashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();
    private final Set<List<String>> mended = new HashSet<>();
    private int rounds;

    KnockOn(Result intact, Supplier<Supply> before, String element) {
        this.intact = intact;
        this.before = before;
        stop(element);
    }

    /** The outage itself, then what followed. */
    List<Change> changes() {
        return changes;
    }

    List<Problem> notes() {
        return notes;
    }

    /** The ids of what has failed, stopped or lost its supply. */
    Set<String> lost(Result result) {
        Set<String> lost = new LinkedHashSet<>(stopped);
        lost.addAll(result.unsupplied());
        for (Problem problem : SolveResult.untriedProblems(result)) {
            if (problem.code().equals("unit-stopped")) {
                lost.add(problem.elements().get(0));
            }
        }
        return lost;
    }

    /** Adds what follows from the result of the changes so far; false if nothing does. */
    boolean follow(Result result) {
        if (result.status() == Status.INVALID || ++rounds > MOST_ROUNDS) {
            return false;
        }
        int known = changes.size();
        stopWhatLostItsDrive(result);
        if (changes.size() == known && result.status() != Status.CONVERGED) {
            Supply now = before.get().after(((SolveResult) result).inOperation());
            stopWhatIsStranded(now);
            if (changes.size() == known && result.status() == Status.ILL_POSED) {
                shutDownWhatLostItsBalance(now, result);
            }
            if (changes.size() == known && result.status() == Status.ILL_POSED) {
                mendSetPoints(now, result);
            }
        }
        return changes.size() > known;
    }

    /** Takes back the latest change and its note: a cure that the element's other fields rule out. */
    void retract() {
        changes.remove(changes.size() - 1);
        notes.remove(notes.size() - 1);
    }

    private void stop(String element) {
        if (stopped.add(element)) {
            changes.add(Change.outage(element));
        }
    }

    private void stopWhatLostItsDrive(Result result) {
        Map<String, List<String>> drives = before.get().drives();
        if (drives.isEmpty()) {
            return;
        }
        Set<String> lost = lost(result);
        drives.forEach((driven, running) -> {
            String owner = before.get().owner(driven);
            if (lost.containsAll(running) && !lost.contains(owner)) {
                stop(owner);
                String message = owner + " stops, because " + Problem.listed(running) + " no longer drives it.";
                notes.add(Problem.warning("drive-lost", message, List.of(owner)));
            }
        });
    }

    private void stopWhatIsStranded(Supply now) {
        List<String> stranded = now.stranded().stream()
                .filter(id -> !before.get().stranded().contains(id))
                .map(now::owner)
                .toList();
        if (!stranded.isEmpty()) {
            stranded.forEach(this::stop);
            String message = "Nothing can circulate through " + Problem.listed(stranded) + " any more.";
            notes.add(Problem.warning("circulation-lost", message, stranded));
        }
    }

    private void shutDownWhatLostItsBalance(Supply now, Result result) {
        Set<Supply.Island> withoutReference = new HashSet<>();
        for (Problem problem : SolveResult.untriedProblems(result)) {
            if (problem.code().equals("no-reference")) {
                problem.suggestions().forEach(cure -> withoutReference.add(now.islandOf(cure.element())));
            }
        }
        for (Supply.Island island : now.islands()) {
            Supply.Island former = before.get().islandOf(island.node);
            Set<String> balancedBy = former == null ? Set.of() : former.balancedBy;
            if (island.balancedBy.isEmpty() && (!balancedBy.isEmpty() || withoutReference.contains(island))) {
                notes.add(balanceLost(island, balancedBy, lost(result).containsAll(balancedBy)));
                island.supplies.forEach(this::stop);
            }
        }
    }

    private static Problem balanceLost(Supply.Island island, Set<String> balancedBy, boolean gone) {
        String network = island.section.carrier().name() + " network around " + island.node;
        String cause;
        if (balancedBy.isEmpty()) {
            cause = "The " + network + " is cut off from what balanced it";
        } else if (gone) {
            cause = Problem.listed(balancedBy) + " balanced the " + network;
        } else {
            cause = "The " + network + " can no longer be balanced by " + Problem.listed(balancedBy);
        }
        String message = cause + ". What is left to supply it (" + Problem.listed(island.supplies)
                + ") cannot follow the demand, so it shuts down.";
        return Problem.error(
                "balance-lost",
                message,
                Stream.concat(balancedBy.stream(), island.supplies.stream())
                        .distinct()
                        .toList());
    }

    /** Takes the first of the diagnosis' cures that leaves all demands as they are. */
    private void mendSetPoints(Supply now, Result result) {
        for (Problem problem : SolveResult.untriedProblems(result)) {
            for (Suggestion cure : problem.suggestions()) {
                OptionalDouble former = intact.find(cure.element(), cure.quantity());
                if (former.isEmpty() || !mended.add(List.of(cure.element(), cure.quantity()))) {
                    continue;
                }
                String subject = "the " + cure.quantity() + " of " + cure.element();
                if (cure.action() == Suggestion.Action.FIX) {
                    String message = "Nothing decides " + subject + " any more. It is taken to stay as it was.";
                    mend(cure, former.getAsDouble(), "set-point-held", message);
                    return;
                } else if (now.isNetwork(cure.element())) {
                    mend(cure, Fields.FREE, "set-point-lost", "Nothing holds " + subject + " any more.");
                    return;
                }
            }
        }
    }

    private void mend(Suggestion cure, Object value, String code, String message) {
        changes.add(new Change(cure.element(), cure.quantity(), value));
        notes.add(Problem.warning(code, message, List.of(cure.element())).inField(cure.quantity()));
    }
}

package org.mes.solver.cures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.Suggestion;
import org.mes.api.schema.Field;
import org.mes.solver.system.EquationSystem;

/** Chooses a few quantities to fix or to free: the likeliest mistakes, and of those the ones that pass a trial. */
public final class Cures {
    private static final int MOST_FOR_ONE_CONDITION = 3;
    private static final int MOST = 8;
    /** A trial may cost as much as a solve. */
    private static final int MOST_FAILED_TRIALS = 4;

    /**
     * What to offer.
     *
     * @param omitted whether each is a field that its element plainly lacks, not one choice among several
     * @param suspects the elements at which the count is uneven, whether a cure there has passed or not
     */
    public record Offer(List<Suggestion> suggestions, boolean omitted, List<String> suspects) {}

    private final EquationSystem system;
    private final Trial trial;
    private final LocalCounts counts;

    public Cures(EquationSystem system) {
        this(system, Trial.NONE);
    }

    public Cures(EquationSystem system, Trial trial) {
        this.system = system;
        this.trial = trial;
        counts = new LocalCounts(system);
    }

    /** The best of these unknowns to fix, or of these fixed variables to free. */
    public List<Suggestion> rank(Suggestion.Action action, IntStream variables) {
        BitSet set = new BitSet();
        variables.forEach(set::set);
        return (action == Suggestion.Action.FIX ? toFix(set, 1) : toFree(set, 1)).suggestions();
    }

    /** For a number of missing conditions, given the unknowns that nothing decides. */
    public Offer toFix(BitSet open, int missing) {
        List<Candidate<MissingValues.Kind>> candidates = new MissingValues(system, counts).candidates(open);
        List<Candidate<MissingValues.Kind>> chosen = choose(
                Suggestion.Action.FIX,
                candidates,
                missing,
                (best, other) -> best.atUnevenSite() == other.atUnevenSite()
                        && (missing > 1 || best.kind() != MissingValues.Kind.DEMAND || other.kind() == best.kind())
                        && (isOmitted(best) == isOmitted(other) || holdsInstead(best, other))
                        && (other.isLikelierThan(MissingValues.Kind.OTHER) || other.kind() == best.kind()));
        return new Offer(
                suggestions(Suggestion.Action.FIX, chosen),
                !chosen.isEmpty() && isOmitted(chosen.get(0)),
                suspects(candidates));
    }

    private static boolean isOmitted(Candidate<MissingValues.Kind> candidate) {
        return candidate.atUnevenSite() && candidate.isLikelierThan(MissingValues.Kind.OUTPUT);
    }

    /** A unit that gives no reactive power may as well be meant to hold its node's voltage. */
    private static boolean holdsInstead(Candidate<MissingValues.Kind> best, Candidate<MissingValues.Kind> other) {
        return best.kind() == MissingValues.Kind.DETAIL
                && best.field().isFlow()
                && other.kind() == MissingValues.Kind.LEVEL
                && best.place().section().equals(other.place().section());
    }

    /** For a number of conditions too many, given the fixed variables that conflict. */
    public Offer toFree(BitSet conflicting, int surplus) {
        List<Candidate<SurplusValues.Kind>> candidates = new SurplusValues(system, counts).candidates(conflicting);
        List<Candidate<SurplusValues.Kind>> chosen = choose(
                Suggestion.Action.FREE,
                candidates,
                surplus,
                (best, other) -> other.isLikelierThan(SurplusValues.Kind.DEMAND) || other.kind() == best.kind());
        return new Offer(suggestions(Suggestion.Action.FREE, chosen), false, suspects(candidates));
    }

    /** @param standsBeside whether a candidate is worth offering beside the best one */
    private <K extends Enum<K>> List<Candidate<K>> choose(
            Suggestion.Action action,
            List<Candidate<K>> candidates,
            int conditions,
            BiPredicate<Candidate<K>, Candidate<K>> standsBeside) {
        candidates.sort(Candidate.likeliestFirst());
        int wanted = Math.min(MOST, MOST_FOR_ONE_CONDITION + conditions - 1);
        List<Candidate<K>> working = new ArrayList<>();
        List<Candidate<K>> mending = new ArrayList<>();
        Set<String> elements = new HashSet<>();
        int failures = 0;
        for (Candidate<K> candidate : candidates) {
            if (working.size() == wanted || failures == MOST_FAILED_TRIALS) {
                break;
            }
            if (elements.contains(candidate.element())
                    || !(working.isEmpty() || standsBeside.test(working.get(0), candidate))) {
                continue;
            }
            Object value = action == Suggestion.Action.FIX ? (Object) allowedValue(candidate) : Fields.FREE;
            Trial.Effect effect = trial.of(
                    List.of(new Change(candidate.element(), candidate.field().name(), value)));
            if (effect == Trial.Effect.WORKS || effect == Trial.Effect.UNTRIED) {
                working.add(candidate);
                elements.add(candidate.element());
            } else {
                failures++;
                if (effect == Trial.Effect.MENDS_THE_COUNT && mending.isEmpty()) {
                    mending.add(candidate);
                }
            }
        }
        // A case may have a second fault, for which no cure of the first can be blamed.
        return working.isEmpty() ? mending : working;
    }

    private static List<String> suspects(List<? extends Candidate<?>> candidates) {
        return candidates.stream()
                .filter(Candidate::atUnevenSite)
                .map(Candidate::element)
                .distinct()
                .toList();
    }

    /** Any value will do to try the count. */
    private double allowedValue(Candidate<?> candidate) {
        Field field = candidate.field();
        double start = Objects.requireNonNull(candidate.place().binding(field.name()))
                .value(candidate.row(), system.initial(1));
        if (field.allows(start) && start != 0) {
            return start;
        }
        double middle = (field.minimum() + field.maximum()) / 2;
        return Double.isFinite(middle) ? middle : Math.min(field.maximum(), Math.max(1, field.minimum() + 1));
    }

    private static List<Suggestion> suggestions(Suggestion.Action action, List<? extends Candidate<?>> chosen) {
        return chosen.stream()
                .map(candidate -> new Suggestion(
                        action, candidate.element(), candidate.field().name()))
                .toList();
    }
}

package org.mes.solver.cures;

import java.util.Comparator;
import org.mes.api.schema.Field;
import org.mes.solver.system.Place;

/**
 * A quantity that could be fixed or freed.
 *
 * @param atUnevenSite whether it would make the count of its site even
 * @param kind how likely it is as the mistake, the likeliest declared first
 * @param preference the order among the quantities of one kind
 */
record Candidate<K extends Enum<K>>(
        Place place, int row, Field field, boolean atUnevenSite, K kind, double preference) {
    static <K extends Enum<K>> Comparator<Candidate<K>> likeliestFirst() {
        return Comparator.comparing((Candidate<K> candidate) -> !candidate.atUnevenSite)
                .thenComparing(Candidate::kind)
                .thenComparingDouble(Candidate::preference);
    }

    boolean isLikelierThan(K other) {
        return kind.compareTo(other) < 0;
    }

    String element() {
        return place.id(row);
    }
}

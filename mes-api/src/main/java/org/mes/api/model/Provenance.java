package org.mes.api.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What a reader knows about the file of another tool that a case was made from. It holds only for the case as it was
 * read, so a changed, copied or included case has none. Safe to share between threads.
 */
public interface Provenance {
    /** That of a native case, and of one built in code. */
    Provenance NONE = new Provenance() {};

    /** The values of a solution. */
    @FunctionalInterface
    interface Solution {
        /** One value in SI; empty if there is none. */
        OptionalDouble find(String element, String quantity);
    }

    /** A problem that validation found in a field, in the words of the file. */
    default Problem reworded(Problem problem) {
        return problem;
    }

    /**
     * Warnings about a solution, such as that it differs from results that the file stores.
     *
     * @param solver solves another reading of the file; it gives no values unless that converges
     */
    default List<Problem> compare(Solution solution, Function<Case, Solution> solver) {
        return List.of();
    }
}

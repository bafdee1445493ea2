package org.mes.solver.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Searches lists and makes unmodifiable ones without streams, whose setting up took an eighth of the time to solve a small case. */
public final class Lists {
    private Lists() {}

    @SuppressWarnings("unchecked") // the array is copied, and holds nothing else
    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
        if (items.isEmpty()) {
            return List.of();
        }
        R[] mapped = (R[]) new Object[items.size()];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.apply(items.get(i));
        }
        return List.of(mapped);
    }

    public static <T> List<T> filter(List<T> items, Predicate<? super T> wanted) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<T> kept = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            if (wanted.test(items.get(i))) {
                kept.add(items.get(i));
            }
        }
        return List.copyOf(kept);
    }

    public static <T> boolean any(List<T> items, Predicate<? super T> wanted) {
        for (int i = 0; i < items.size(); i++) {
            if (wanted.test(items.get(i))) {
                return true;
            }
        }
        return false;
    }
}

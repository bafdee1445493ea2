package org.mes.solver.fields;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int LONGEST = 60;
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "\"" + (text.length() > 2 * LONGEST ? text.substring(0, LONGEST) + "..." : text) + "\"";
    }

    /** The name that differs at most in letter case, or null. */
    public static @Nullable String match(String typed, List<String> names) {
        int exact = names.indexOf(typed);
        if (exact >= 0) {
            return names.get(exact);
        }
        for (String name : names) {
            if (name.equalsIgnoreCase(typed)) {
                return name;
            }
        }
        return null;
    }

    /** A sentence that offers the nearest name, or else lists them all. */
    public static String advice(String typed, Collection<String> names) {
        String nearest = nearest(typed, names);
        if (nearest != null) {
            return "Did you mean " + quote(nearest) + "?";
        }
        return names.isEmpty()
                ? "Remove it."
                : "Use one of: " + names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (names.size() > MOST_LISTED ? ", ..." : ".");
    }

    public static @Nullable String nearest(String typed, Collection<String> names) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String plain = plain(typed);
        String best = null;
        int least = Math.min(3, Math.max(1, plain.length() / 3)) + 1;
        for (String name : names) {
            String candidate = plain(name);
            int distance =
                    Math.abs(candidate.length() - plain.length()) <= least ? distance(plain, candidate) : least + 1;
            if (distance < least) {
                least = distance;
                best = name;
            } else if (distance == least && !name.equals(best)) {
                // Among equally near names, any choice would be a guess.
                best = null;
            }
        }
        return best;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /** The number of letters to add, drop, change or swap: the optimal string alignment distance. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}

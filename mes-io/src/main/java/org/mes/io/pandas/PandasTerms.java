package org.mes.io.pandas;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns of a network that a field of an element was read from. */
public final class PandasTerms implements BiFunction<String, String, String> {
    private static final Pattern ROW = Pattern.compile("(?:.*/)?(([a-z]\\w*+)-\\w++).*");

    private final PandasValue net;
    private final Map<String, String> columns;
    private final Map<String, Set<String>> headings = new ConcurrentHashMap<>();

    /**
     * Takes the columns that each field may come from, in any table and version.
     *
     * @param columns by field, the names parted by spaces; by {@code table.field}, a place in another
     *     table; by {@code .setting}, the place of a setting
     */
    public PandasTerms(PandasValue net, Map<String, String> columns) {
        this.net = net;
        this.columns = columns;
    }

    @Override
    public String apply(String id, String field) {
        Matcher row = ROW.matcher(id);
        if (!row.matches()) {
            return columns.getOrDefault("." + field.replaceFirst(".*\\.", ""), "");
        }
        String elsewhere = columns.get(row.group(2) + "." + field);
        if (elsewhere != null) {
            return elsewhere + " " + row.group(1);
        }
        Set<String> present =
                headings.computeIfAbsent(row.group(2), table -> net.table(table).columns());
        String found = Stream.of(columns.getOrDefault(field, "").split(" ", -1))
                .filter(present::contains)
                .collect(Collectors.joining(" or "));
        return found.isEmpty() ? "" : found + " of " + row.group(1);
    }
}

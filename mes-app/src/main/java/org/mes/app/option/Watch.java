package org.mes.app.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;
import org.mes.app.output.SeriesColumn;
import org.mes.io.result.OutputTable;
import picocli.CommandLine.Option;

/** The values that a series or a plan writes for each step, and their units. */
public final class Watch {
    enum Units {
        SI,
        ENGINEERING
    }

    @Option(
            names = "--watch",
            arity = "1..*",
            paramLabel = "ID.QUANTITY",
            description = "The values to print for each step. * stands for any text, and ? for one character.")
    List<String> names = new ArrayList<>();

    private boolean unitsInHeadings;
    private Units units = Units.SI;

    @Option(
            names = "--units",
            paramLabel = "si|engineering",
            description = "Name the unit in each heading; engineering gives MW, bar and degC in place of SI.")
    void units(Units chosen) {
        units = chosen;
        unitsInHeadings = true;
    }

    public boolean isGiven() {
        return !names.isEmpty() || unitsInHeadings;
    }

    /**
     * The columns in the order of their names. A pattern adds only what no earlier name has.
     *
     * @param all what a pattern may match
     */
    public List<SeriesColumn> columns(Function<String, Quantity> lookup, Supplier<List<Quantity>> all) {
        List<SeriesColumn> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            if (!isPattern(name, lookup)) {
                Quantity quantity = Study.quantity("--watch", name, lookup);
                taken.add(quantity.name());
                columns.add(column(name, quantity));
                continue;
            }
            for (Quantity quantity : matches(name, all.get())) {
                if (taken.add(quantity.name())) {
                    columns.add(column(quantity.name(), quantity));
                }
            }
        }
        return columns;
    }

    public SeriesColumn column(String name, Quantity quantity) {
        Dimension dimension = quantity.field().dimension();
        Unit unit = units == Units.SI ? dimension.units().get(0) : dimension.shown();
        return new SeriesColumn(quantity, unitsInHeadings ? OutputTable.heading(name, unit) : name, unit);
    }

    /** An id may itself hold a star. */
    private static boolean isPattern(String name, Function<String, Quantity> lookup) {
        try {
            var unused = lookup.apply(name);
            return false;
        } catch (IllegalArgumentException e) {
            return name.contains("*") || name.contains("?");
        }
    }

    private static List<Quantity> matches(String pattern, List<Quantity> all) {
        String wanted = pattern.strip().toLowerCase(Locale.ROOT);
        List<Quantity> found = all.stream()
                .filter(quantity -> fits(wanted, quantity.name().toLowerCase(Locale.ROOT)))
                .toList();
        if (found.isEmpty()) {
            throw Study.misuse("--watch " + pattern + ": it matches no ID.QUANTITY of the case."
                    + " \"mes solve\" shows them; a pattern such as '*.pressure' must match the whole name.");
        }
        return found;
    }

    /** Only the last star is ever tried again. A regular expression could take ages over a pattern of many stars. */
    private static boolean fits(String pattern, String name) {
        int at = 0;
        int star = -1;
        int starFrom = 0;
        int read = 0;
        while (read < name.length()) {
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                star = at++;
                starFrom = read;
            } else if (at < pattern.length()
                    && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(read))) {
                at++;
                read++;
            } else if (star >= 0) {
                at = star + 1;
                read = ++starFrom;
            } else {
                return false;
            }
        }
        return pattern.chars().skip(at).allMatch(c -> c == '*');
    }
}

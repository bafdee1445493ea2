package org.mes.io.profile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Field;
import org.mes.io.sheet.Heading;

/** Finds what the column under a heading sets: by the user's mapping, by its name, or by a pattern with stars. */
public final class Targets {
    static final int KNOWN = 100;

    /** What a mapping may give in place of a quantity. */
    static final String TIME = "time";

    static final String END = "end";
    static final String SKIP = "skip";

    private static final Pattern UNIT_AT_END = Pattern.compile("(.*?\\.[^._ ]++)(?:_| in | ?/ ?| )([^.]++)");
    private static final int LONGEST = 1000;

    /** Quantities of one dimension, and the unit of their column. */
    record Target(List<Quantity> quantities, String unit, boolean byPattern) {
        Field field() {
            return quantities.get(0).field();
        }
    }

    private final Function<String, Quantity> quantities;
    private final Case given;
    private final Map<String, List<String>> mapping;
    private final Map<String, List<List<Quantity>>> patterns = new HashMap<>();
    private @Nullable CaseValues values;

    public Targets(Function<String, Quantity> quantities, Case given, Map<String, List<String>> mapping) {
        this.quantities = quantities;
        this.given = given;
        this.mapping = mapping;
    }

    CaseValues values() {
        if (values == null) {
            values = new CaseValues(given);
        }
        return values;
    }

    /** The headings that the user maps. */
    Set<String> mappedHeadings() {
        return mapping.keySet();
    }

    List<String> mapped(Heading heading) {
        List<String> alike = mapping.keySet().stream().filter(heading::isCalled).toList();
        return alike.stream()
                .filter(name -> alike.size() == 1 || Heading.of(name).equals(heading))
                .flatMap(name -> mapping.getOrDefault(name, List.of()).stream())
                .toList();
    }

    boolean isMappedTo(Heading heading, String word) {
        return mapped(heading).stream().anyMatch(word::equalsIgnoreCase);
    }

    /** {@link #KNOWN} for a heading that sets something, 1 for one that looks as if it should, and else 0. */
    int score(Heading heading) {
        if (!mapped(heading).isEmpty()) {
            return Stream.of(TIME, END, SKIP).anyMatch(word -> isMappedTo(heading, word)) ? 0 : KNOWN;
        } else if (!heading.looksLikeQuantity()) {
            return 0;
        }
        return ofKnown(heading).isEmpty() ? 1 : KNOWN;
    }

    /** Empty if the heading sets nothing. */
    List<Target> ofKnown(Heading heading) {
        try {
            return of(heading);
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    /** Throws an IllegalArgumentException with a message for the user. */
    List<Target> of(Heading heading) {
        List<String> mapped = mapped(heading);
        if (mapped.isEmpty()) {
            return named(heading);
        }
        return mapped.stream()
                .map(Heading::of)
                .flatMap(target ->
                        named(new Heading(target.name(), target.unit().isEmpty() ? heading.unit() : target.unit()))
                                .stream()
                                .map(found -> found.unit().isEmpty()
                                        ? new Target(
                                                found.quantities(),
                                                heading.unitAtEnd(unit -> ValueColumn.takesUnit(found.field(), unit)),
                                                found.byPattern())
                                        : found))
                .toList();
    }

    private List<Target> named(Heading heading) {
        try {
            return named(heading.name(), heading.unit());
        } catch (IllegalArgumentException unknown) {
            Matcher parts = UNIT_AT_END.matcher(heading.name());
            if (!heading.unit().isEmpty() || heading.name().length() > LONGEST || !parts.matches()) {
                throw unknown;
            }
            try {
                return named(parts.group(1), parts.group(2).replace("_per_", "/"));
            } catch (IllegalArgumentException alsoUnknown) {
                throw unknown;
            }
        }
    }

    private List<Target> named(String name, String unit) {
        try {
            return List.of(new Target(List.of(quantities.apply(name)), unit, false));
        } catch (IllegalArgumentException unknown) {
            if (name.indexOf('*') < 0 || name.length() > LONGEST) {
                throw unknown;
            }
            return patterns.computeIfAbsent(name, this::matching).stream()
                    .map(group -> new Target(group, unit, true))
                    .toList();
        }
    }

    private List<List<Quantity>> matching(String name) {
        for (int dot = name.lastIndexOf('.'); dot > name.lastIndexOf('*'); dot = name.lastIndexOf('.', dot - 1)) {
            String quantity = name.substring(dot + 1).strip();
            List<String> ids = values().giving(name.substring(0, dot).strip(), quantity).stream()
                    .filter(id -> given.section(id).isEmpty())
                    .toList();
            if (!ids.isEmpty()) {
                return List.copyOf(ids.stream()
                        .map(id -> quantities.apply(id + "." + quantity))
                        .collect(Collectors.groupingBy(
                                found -> found.field().dimension().name(), LinkedHashMap::new, Collectors.toList()))
                        .values());
            }
        }
        throw new IllegalArgumentException(
                "no element with such an id gives this quantity in the case. Check both, as in home-*.activePower.");
    }
}

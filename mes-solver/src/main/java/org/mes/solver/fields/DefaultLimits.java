package org.mes.solver.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.mes.api.model.Fields;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.lists.Lists;

/**
 * The limits that elements have without giving them. From the weakest to the strongest, each end comes from a rating,
 * from the section's limit on the quantity, from its limit for the type, and from the element itself.
 */
public final class DefaultLimits {
    public static final String NAME = "limits";

    /** @param type empty for all types */
    private record Rule(String type, String quantity, Location ends) {
        boolean covers(ElementType other, Field field) {
            return (type.isEmpty() || type.equals(other.name())) && quantity.equals(field.name());
        }
    }

    private final List<Rule> rules = new ArrayList<>();

    /** Reads the limits among the settings of a section with these types. */
    public DefaultLimits(Location settings, List<ElementType> types) {
        Object given = GivenValue.find(settings.fields(), NAME);
        try {
            if (given != null) {
                read(settings.inside(NAME, GivenValue.group(given)), "", types);
            }
        } catch (IllegalArgumentException e) {
            settings.wrongValue(NAME, GivenValue.reason(e));
        }
        rules.sort(Comparator.comparing(rule -> !rule.type.isEmpty()));
    }

    private void read(Location place, String type, List<ElementType> types) {
        List<String> typeNames = type.isEmpty() ? Lists.map(types, ElementType::name) : List.of();
        List<String> quantities = types.stream()
                .filter(each -> type.isEmpty() || each.name().equals(type))
                .flatMap(each -> each.fields().stream())
                .filter(Field::isReported)
                .map(Field::name)
                .distinct()
                .toList();
        for (int i = 0; i < place.fields().size() && !place.refusesSize(); i++) {
            String name = place.fields().name(i);
            String quantity = Spelling.match(name, quantities);
            String only = Spelling.match(name, typeNames);
            if (quantity == null && only == null && !DottedNames.isGroup(name, quantities)) {
                List<String> known =
                        Stream.concat(quantities.stream(), typeNames.stream()).toList();
                place.mistake("unknown-field", name, "no element has such a quantity. " + Spelling.advice(name, known));
            } else if (!(place.fields().value(i) instanceof Fields group)) {
                place.wrongValue(name, "give fields in { }, as in {\"min\": ..., \"max\": ...}.");
            } else if (quantity != null) {
                rules.add(new Rule(type, quantity, place.inside(name, group)));
            } else if (only != null) {
                read(place.inside(name, group), only, types);
            } else {
                read(place.holding(DottedNames.prefixed(name, group)), type, types);
            }
        }
    }

    /** The limits of a table's rows, given those that they set themselves. Rows with a mistake are passed over. */
    public List<Limit> addedTo(List<Limit> own, ElementType type, FieldColumns columns, int size, IntPredicate right) {
        List<Limit> all = own;
        for (Field field : type.fields()) {
            if (rules.isEmpty() && field.ratings().isEmpty()) {
                continue;
            }
            List<Column> ratings = Lists.map(field.ratings(), columns::of);
            if (ratings.isEmpty()
                    ? !Lists.any(rules, rule -> rule.covers(type, field))
                    : !Lists.any(ratings, Column::any)) {
                continue;
            }
            Limit[] limits = new Limit[size];
            for (int row = 0; row < size; row++) {
                if (right.test(row) && (ratings.isEmpty() || isRated(ratings, row))) {
                    double most = ratings.isEmpty() ? Double.POSITIVE_INFINITY : 1;
                    limits[row] = new Limit(row, field.name(), Double.NEGATIVE_INFINITY, most);
                }
            }
            rules.removeIf(rule -> rule.covers(type, field) && !apply(rule, field, columns, limits));
            for (Limit limit : own) {
                if (limit.quantity().equals(field.name())) {
                    limits[limit.row()] = limits[limit.row()] == null ? limit : limit.over(limits[limit.row()]);
                }
            }
            all = new ArrayList<>(all);
            all.removeIf(limit -> limit.quantity().equals(field.name()));
            for (Limit limit : limits) {
                if (limit != null) {
                    all.add(limit);
                }
            }
        }
        return all;
    }

    private static boolean isRated(List<Column> ratings, int row) {
        for (int i = 0; i < ratings.size(); i++) {
            if (ratings.get(i).has(row)) {
                return true;
            }
        }
        return false;
    }

    /** False if the rule has a mistake, which is then reported, and only once. */
    private static boolean apply(Rule rule, Field field, FieldColumns columns, Limit[] limits) {
        int known = rule.ends.problems().size();
        Limit read = null;
        for (int row = 0; row < limits.length && rule.ends.problems().size() == known; row++) {
            if (limits[row] != null) {
                try {
                    if (read == null || field.perUnitBase().isPresent()) {
                        read = Limit.read(field, columns, row, rule.ends);
                    }
                    limits[row] = read.over(limits[row]);
                } catch (IllegalArgumentException e) {
                    rule.ends.wrongValue("", "its limit on " + field + " cannot be read: " + GivenValue.reason(e));
                }
            }
        }
        return rule.ends.problems().size() == known;
    }
}

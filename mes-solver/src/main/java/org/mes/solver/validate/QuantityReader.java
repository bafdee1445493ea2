package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Bound;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;

/** Reads an {@code ID.QUANTITY} in a case whose elements have been read, and values and bounds in its units. */
final class QuantityReader {
    private static final List<String> ENDS = List.of("min", "max");
    private static final int LONGEST_NAME = 1000;

    private final Directory directory;

    QuantityReader(Directory directory) {
        this.directory = directory;
    }

    /**
     * The quantity of this name, which results report; null if there is none, which is then reported.
     *
     * @param field where the name stands
     */
    @Nullable
    Quantity quantity(String name, Location place, String field) {
        try {
            return find(name.strip());
        } catch (IllegalArgumentException e) {
            place.mistake("unknown-quantity", field, GivenValue.reason(e));
            return null;
        }
    }

    /** Both parts may hold dots. Null for an element whose type is unknown, which has been reported. */
    private @Nullable Quantity find(String name) {
        String mistake = "";
        int last = name.length() > LONGEST_NAME ? -1 : name.lastIndexOf('.');
        for (int dot = last; dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            String id = name.substring(0, dot);
            String typed = name.substring(dot + 1);
            Directory.Entry entry = directory.find(id);
            if (entry == null) {
                continue;
            }
            TableDraft table = entry.table();
            if (table == null) {
                return null;
            }
            for (Field field : table.type.fields()) {
                if (field.name().equalsIgnoreCase(typed)) {
                    if (field.isReported()) {
                        return new Quantity(id, field);
                    }
                    throw new IllegalArgumentException(Spelling.quote(name) + " is a constant, and not a quantity that"
                            + " results report. Use one of: " + String.join(", ", reported(table)));
                }
            }
            if (mistake.isEmpty()) {
                mistake = Spelling.quote(id) + " has no quantity " + Spelling.quote(typed) + ". "
                        + advice(entry, table, typed);
            }
        }
        if (!mistake.isEmpty()) {
            throw new IllegalArgumentException(mistake);
        } else if (last > 0) {
            directory.element(name.substring(0, last));
        }
        throw new IllegalArgumentException(
                Spelling.quote(name) + " names no quantity. Write ID.QUANTITY, as in home.activePower.");
    }

    /** A unit's flows are those of its ports, which is easily forgotten. */
    private String advice(Directory.Entry entry, TableDraft table, String typed) {
        List<String> names = new ArrayList<>(reported(table));
        if (GivenValue.find(entry.element().fields(), "ports") instanceof Fields ports) {
            for (int i = 0; i < ports.size(); i++) {
                String port = ports.name(i);
                Directory.Entry found = directory.find(entry.element().id() + "." + port);
                if (found != null && found.table() != null) {
                    reported(found.table()).forEach(quantity -> names.add(port + "." + quantity));
                }
            }
        }
        List<String> atPorts =
                names.stream().filter(name -> name.endsWith("." + typed)).toList();
        return atPorts.size() == 1
                ? "Did you mean " + Spelling.quote(entry.element().id() + "." + atPorts.get(0)) + "?"
                : Spelling.advice(typed, names);
    }

    private static List<String> reported(TableDraft table) {
        return table.type.fields().stream()
                .filter(Field::isReported)
                .map(Field::name)
                .toList();
    }

    /** A value of a quantity in SI. Throws an IllegalArgumentException with a message for the user. */
    double number(Quantity quantity, Object value) {
        Directory.Entry entry = directory.element(quantity.element());
        return GivenValue.number(
                quantity.field(), value, Objects.requireNonNull(entry.table()).columns(), entry.row());
    }

    /** As {@link #number}, for a value that the quantity is to take, and which must lie in its range. */
    double setting(Quantity quantity, Object value) {
        return GivenValue.inRange(quantity.field(), quantity.field().dimension(), number(quantity, value), value);
    }

    /** Reads a difference, in which the offset of a unit such as degC does not count. */
    static double difference(Object value, ToDoubleFunction<Object> read) {
        return read.applyAsDouble(value)
                - (value instanceof String text
                        ? read.applyAsDouble(text.strip().replaceFirst("^[-+−0-9.,]+([eE][-+]?\\d+)?", "0"))
                        : 0);
    }

    /** Reads {@code {"ID.QUANTITY": {"min": ..., "max": ...}}}. What has a mistake is reported and left out. */
    List<Bound> bounds(Location place) {
        List<Bound> bounds = new ArrayList<>();
        Set<Quantity> seen = new HashSet<>();
        for (int i = 0; i < place.fields().size() && !place.refusesSize(); i++) {
            String name = place.fields().name(i);
            Quantity quantity = quantity(name, place, name);
            try {
                if (quantity != null && !seen.add(quantity)) {
                    place.givenTwice(name);
                } else if (quantity != null && place.fields().value(i) instanceof Fields ends) {
                    bounds.add(bound(quantity, place.inside(name, ends)));
                } else if (quantity != null) {
                    place.wrongValue(name, "give its bounds in { }, as in {\"min\": 0}.");
                }
            } catch (IllegalArgumentException e) {
                place.wrongValue(name, GivenValue.reason(e));
            }
        }
        return bounds;
    }

    private Bound bound(Quantity quantity, Location place) {
        if (place.fields().size() == 0) {
            throw new IllegalArgumentException("it bounds nothing. Give a min, a max or both.");
        }
        double[] ends = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int i = 0; i < place.fields().size() && !place.refusesSize(); i++) {
            String end = Spelling.match(place.fields().name(i), ENDS);
            if (end == null) {
                place.unknownField(place.fields().name(i), ENDS);
            } else {
                Object value = place.fields().value(i);
                double number = number(quantity, value);
                // Above all that the quantity can be, it is most likely a percentage without its sign.
                ends[ENDS.indexOf(end)] = number > quantity.field().maximum() ? setting(quantity, value) : number;
            }
        }
        if (ends[0] > ends[1]) {
            throw new IllegalArgumentException("the range is empty, as min is above max. Swap them.");
        }
        return new Bound(quantity, ends[0], ends[1]);
    }
}

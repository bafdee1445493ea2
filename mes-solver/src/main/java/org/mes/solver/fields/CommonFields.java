package org.mes.solver.fields;

import java.util.List;
import org.mes.api.model.Fields;
import org.mes.api.schema.Field;
import org.mes.solver.lists.Lists;

/** Reads the fields that every element may have. */
public final class CommonFields {
    public static final List<String> NAMES =
            List.of("label", "inService", "position", "start", "limits", "cost", "notes", "route");

    /** What stands before a quantity's name where a change sets its price. */
    public static final String PRICE_PREFIX = "cost.";

    private static final Field POSITION = Field.of(Field.Kind.NUMBERS, "position", "Where it is drawn.");

    private final FieldColumns columns;
    private final List<Limit> limits;

    public CommonFields(FieldColumns columns, List<Limit> limits) {
        this.columns = columns;
        this.limits = limits;
    }

    /** Reads them for a row whose own fields have been read, and returns whether it is in service. */
    public boolean read(int row, Location place) {
        boolean inService = true;
        int seen = 0;
        for (int i = 0; i < place.fields().size(); i++) {
            String name = place.fields().name(i);
            String common = columns.findAt(i, name) >= 0 ? null : Spelling.match(name, NAMES);
            if (common == null) {
                continue;
            }
            int bit = 1 << NAMES.indexOf(common);
            if ((seen & bit) != 0) {
                place.givenTwice(name);
            }
            seen |= bit;
            Object value = place.fields().value(i);
            try {
                switch (common) {
                    case "label" -> GivenValue.text(value);
                    case "inService" -> inService = GivenValue.flag(value);
                    case "position" -> checkPosition(value);
                    case "route" -> checkRoute(value);
                    case "cost", "notes" -> {
                        // Only the optimiser reads the one, and only people the other.
                    }
                    default -> readByQuantity(row, place.inside(name, GivenValue.group(value)), common.equals("start"));
                }
            } catch (IllegalArgumentException e) {
                place.wrongValue(name, GivenValue.reason(e));
            }
        }
        return inService;
    }

    /** Whether an element with these fields is in service. A flag that cannot be read is left to validation. */
    public static boolean isInService(Fields fields) {
        Object flag = GivenValue.find(fields, "inService");
        try {
            return flag == null || GivenValue.flag(flag);
        } catch (IllegalArgumentException unreadable) {
            return true;
        }
    }

    private static void checkPosition(Object value) {
        if (value instanceof List<?> pair && pair.size() == 2 && isFinite(pair.get(0)) && isFinite(pair.get(1))) {
            return;
        }
        if (!(value instanceof List) || GivenValue.numbers(POSITION, value).length != 2) {
            throw new IllegalArgumentException("give two numbers, as in [120, 45]");
        }
    }

    private static void checkRoute(Object value) {
        if (!(value instanceof List<?> points)
                || points.size() < 2
                || !points.stream().allMatch(List.class::isInstance)) {
            throw new IllegalArgumentException("give two or more points, as in [[120, 45], [180, 60]]");
        }
        points.forEach(CommonFields::checkPosition);
    }

    private static boolean isFinite(Object value) {
        return value instanceof Double number && Double.isFinite(number);
    }

    private void readByQuantity(int row, Location place, boolean start) {
        for (int i = 0; i < place.fields().size() && !place.refusesSize(); i++) {
            String name = place.fields().name(i);
            Object value = place.fields().value(i);
            int position = columns.find(name);
            Column column = position < 0 ? null : columns.at(position);
            try {
                if (column != null && column.field.isReported()) {
                    Field field = column.field;
                    if (start) {
                        column.setStart(
                                row,
                                GivenValue.inRange(
                                        field,
                                        field.dimension(),
                                        GivenValue.number(field, value, columns, row),
                                        value));
                    } else {
                        limits.add(Limit.read(field, columns, row, place.inside(name, GivenValue.group(value))));
                    }
                } else if (value instanceof Fields group
                        && isGroup(name)
                        && !place.inside(name, group).refusesSize()) {
                    readByQuantity(row, place.holding(DottedNames.prefixed(name, group)), start);
                } else {
                    place.mistake(
                            "unknown-field",
                            name,
                            "the element has no such quantity. " + Spelling.advice(name, quantities()));
                }
            } catch (IllegalArgumentException e) {
                place.wrongValue(name, GivenValue.reason(e));
            }
        }
    }

    private boolean isGroup(String name) {
        return DottedNames.isGroup(name, quantities());
    }

    private List<String> quantities() {
        return Lists.map(columns.layout.reported(), Field::name);
    }
}

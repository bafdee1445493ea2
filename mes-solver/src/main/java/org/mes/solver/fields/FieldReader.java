package org.mes.solver.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Values;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.solver.lists.Lists;

/** Checks given fields against their declarations, and writes them into columns in SI. */
public final class FieldReader {
    /** Deals with what a declaration alone does not settle. */
    public interface Context {
        Context NONE = new Context() {};

        /** Names that are allowed besides the declared ones; the caller reads those. */
        default List<String> otherNames() {
            return List.of();
        }

        /** The row of the node with this id. Throws an IllegalArgumentException if there is none. */
        default int node(String id) {
            return -1;
        }

        /** Throws an IllegalArgumentException unless an element has this id. */
        default void element(String id) {}

        /** Where a value belongs whose name is not a field here, if the context knows. */
        default Optional<String> placeFor(String name, Object value) {
            return Optional.empty();
        }
    }

    private final FieldColumns columns;
    private final FieldLayout layout;
    private final Context context;
    /** Per field, one more than the last row that gave it. */
    private final int[] givenIn;
    /** Per field, one more than a row that holds its default. */
    private final int[] defaultIn;
    /** Per field, the last sound text and its row. Most rows repeat one, such as a roughness. */
    private final @Nullable String[] lastText;

    private final int[] lastTextIn;

    public FieldReader(FieldColumns columns, Context context) {
        this.columns = columns;
        this.context = context;
        layout = columns.layout;
        int count = layout.fields.size();
        givenIn = new int[count];
        defaultIn = new int[count];
        lastText = new String[count];
        lastTextIn = new int[count];
    }

    /** Reads the one row of a group or of a section's settings. */
    public static Values group(FieldLayout members, Location place, Context context) {
        FieldColumns columns = new FieldColumns(members, 1);
        new FieldReader(columns, context).read(0, place);
        return new RowValues(columns, 0);
    }

    public static Values defaults(FieldLayout members) {
        return group(members, Location.of(new ArrayList<>(), Element.unit("", ""), ""), Context.NONE);
    }

    /** Reads a row, and returns whether it has any of the context's other names. */
    public boolean read(int row, Location given) {
        if (given.refusesSize()) {
            return false;
        }
        Location place = flattened(given);
        Fields fields = place.fields();
        boolean others = false;
        boolean perUnit = false;
        for (int i = 0; i < fields.size(); i++) {
            String name = fields.name(i);
            int position = columns.findAt(i, name);
            if (position < 0) {
                others |= checkOther(name, fields.value(i), place);
            } else if (givenIn[position] == row + 1) {
                place.givenTwice(name);
            } else {
                givenIn[position] = row + 1;
                Column column = columns.at(position);
                if (fields.value(i) instanceof Double number && column.takesAsItIs(number)) {
                    column.numbers()[row] = number;
                } else if (fields.value(i) instanceof String id && column.field.kind() == Field.Kind.NODE) {
                    storeNode(column, row, name, id, place);
                } else if (fields.value(i) instanceof String text && text.equals(lastText[position])) {
                    column.copy(lastTextIn[position], row);
                } else if (waitsForBase(column, fields.value(i))) {
                    perUnit = true;
                } else {
                    storeAndRemember(position, row, name, fields.value(i), place);
                }
            }
        }
        fillAbsent(row, place);
        for (int i = 0; perUnit && i < fields.size(); i++) {
            int position = columns.find(fields.name(i));
            if (position >= 0 && waitsForBase(columns.at(position), fields.value(i))) {
                store(columns.at(position), row, fields.name(i), fields.value(i), place);
            }
        }
        return others;
    }

    private Location flattened(Location given) {
        return DottedNames.hasGroup(given.fields(), layout.dotted)
                ? given.holding(DottedNames.flatten(given, layout.dotted))
                : given;
    }

    private static boolean waitsForBase(Column column, Object value) {
        return value instanceof String && column.field.perUnitBase().isPresent() && GivenValue.isPerUnit(value);
    }

    private boolean checkOther(String name, Object value, Location place) {
        if (Spelling.match(name, context.otherNames()) != null) {
            return true;
        }
        List<String> known = new ArrayList<>(Lists.map(givable(), Field::name));
        known.addAll(context.otherNames());
        String advice = Spelling.advice(name, known);
        if (Spelling.nearest(name, known) == null) {
            String elsewhere = context.otherNames().contains("notes") ? " " + Hints.forRemark(name, value) : "";
            advice = Hints.forField(name, givable())
                    .or(() -> context.placeFor(name, value))
                    .or(() -> elsewhere.isEmpty()
                            ? Optional.empty()
                            : Hints.forLimit(name, value, layout.fields)
                                    .map(limit -> "To have it checked, write " + limit + "."))
                    .or(() -> Hints.forValue(value, givable()))
                    .orElse(advice + elsewhere);
        }
        place.mistake("unknown-field", name, "there is no such field. " + advice);
        return false;
    }

    private List<Field> givable() {
        return Lists.filter(layout.fields, field -> field.kind() != Field.Kind.RESULT);
    }

    private void fillAbsent(int row, Location place) {
        for (int position : layout.neverAbsent) {
            if (givenIn[position] == row + 1) {
                continue;
            }
            Column column = columns.at(position);
            Field field = column.field;
            if (defaultIn[position] > 0) {
                column.copy(defaultIn[position] - 1, row);
            } else if (field.defaultValue().isPresent()) {
                Object fallback = field.defaultValue().get();
                store(column, row, field.name(), fallback, place);
                defaultIn[position] = waitsForBase(column, fallback) ? 0 : row + 1;
            } else if (!isMisspelt(field, place.fields())) {
                place.mistake("missing-field", field.name(), ("it is missing. Add it. " + field.help()).strip());
            }
        }
    }

    /** A misspelt field has been reported already, and is not missing as well. */
    private boolean isMisspelt(Field field, Fields given) {
        for (int i = 0; i < given.size(); i++) {
            String name = given.name(i);
            if (columns.find(name) < 0
                    && Spelling.match(name, context.otherNames()) == null
                    && field.name().equals(Spelling.nearest(name, Lists.map(layout.fields, Field::name)))) {
                return true;
            }
        }
        return false;
    }

    private void store(Column column, int row, String name, Object value, Location place) {
        Field field = column.field;
        try {
            switch (field.kind()) {
                case QUANTITY, RESULT, CONSTANT -> storeNumber(column, row, value);
                case NODE -> storeNode(column, row, name, GivenValue.text(value), place);
                case ELEMENT -> {
                    context.element(GivenValue.text(value));
                    column.setObject(row, GivenValue.text(value));
                }
                case TEXT -> column.setObject(row, choice(field, GivenValue.text(value)));
                case FLAG -> column.setObject(row, GivenValue.flag(value));
                case TEXTS ->
                    column.setObject(
                            row,
                            new RowValues.Texts(GivenValue.texts(value).stream()
                                    .map(text -> choice(field, text))
                                    .toList()));
                case NUMBERS -> column.setObject(row, GivenValue.numbers(field, value));
                case MATRIX ->
                    column.setObject(
                            row,
                            GivenValue.list(value).stream()
                                    .map(line -> GivenValue.row(field, line))
                                    .toArray(double[][]::new));
                case GROUP ->
                    column.setObject(
                            row,
                            group(layout.members(field), place.inside(name, GivenValue.group(value)), Context.NONE));
                case NAMED_GROUPS ->
                    column.setObject(row, namedGroups(field, place.inside(name, GivenValue.group(value))));
            }
        } catch (IllegalArgumentException e) {
            refuse(field, name, value, place, e);
        }
    }

    private void storeAndRemember(int position, int row, String name, Object value, Location place) {
        int known = place.problems().size();
        store(columns.at(position), row, name, value, place);
        if (value instanceof String text && place.problems().size() == known) {
            lastText[position] = text;
            lastTextIn[position] = row;
        }
    }

    private void storeNode(Column column, int row, String name, String id, Location place) {
        try {
            column.nodes()[row] = context.node(id);
            column.setObject(row, id);
        } catch (IllegalArgumentException e) {
            refuse(column.field, name, id, place, e);
        }
    }

    private void refuse(Field field, String name, Object value, Location place, IllegalArgumentException e) {
        boolean reference = field.kind() == Field.Kind.NODE || field.kind() == Field.Kind.ELEMENT;
        String hint = Hints.byUnit(field, value, givable());
        place.mistake(
                reference ? "unknown-element" : "invalid-value",
                name,
                hint.isEmpty() ? GivenValue.reason(e) : GivenValue.reason(e).replaceFirst("\\.$", "") + "." + hint);
    }

    private void storeNumber(Column column, int row, Object value) {
        Field field = column.field;
        if (GivenValue.isFree(value)) {
            if (!field.isReported()) {
                throw new IllegalArgumentException("it cannot be solved for. Give a value in place of \"free\".");
            }
            return;
        } else if (field.kind() == Field.Kind.RESULT) {
            throw new IllegalArgumentException("it is always solved for. Remove it, or bound it under \"limits\".");
        } else if (value instanceof String text
                && !field.choices().isEmpty()
                && !text.isBlank()
                && Character.isLetter(text.strip().charAt(0))) {
            column.setObject(row, choice(field, text));
            return;
        }
        Dimension dimension = field.dimension();
        double number;
        try {
            number = GivenValue.number(field, value, columns, row);
        } catch (IllegalArgumentException wrong) {
            dimension = field.otherDimension().orElseThrow(() -> wrong);
            number = inOtherDimension(dimension, value, wrong);
            column.setObject(row, dimension);
        }
        column.numbers()[row] = GivenValue.inRange(field, dimension, number, value);
    }

    private static double inOtherDimension(Dimension other, Object value, IllegalArgumentException first) {
        try {
            return GivenValue.number(other, value);
        } catch (IllegalArgumentException second) {
            String units = GivenValue.reason(first).contains(". Use ")
                    ? ", or a unit of " + other + " such as " + other.shown().symbol()
                    : "";
            throw new IllegalArgumentException(GivenValue.reason(first) + units, second);
        }
    }

    static String choice(Field field, String text) {
        String word = field.choices().isEmpty() ? text : Spelling.match(text.strip(), field.choices());
        if (word == null) {
            throw new IllegalArgumentException(
                    Spelling.quote(text) + " is not known. " + Spelling.advice(text, field.choices()));
        }
        return word;
    }

    private RowValues.Groups namedGroups(Field field, Location place) {
        Map<String, Values> groups = new LinkedHashMap<>();
        for (int i = 0; i < place.fields().size() && !place.refusesSize(); i++) {
            String name = place.fields().name(i);
            try {
                groups.put(
                        name,
                        group(
                                layout.members(field),
                                place.inside(
                                        name, GivenValue.group(place.fields().value(i))),
                                Context.NONE));
            } catch (IllegalArgumentException e) {
                place.wrongValue(name, GivenValue.reason(e));
            }
        }
        return new RowValues.Groups(Collections.unmodifiableMap(groups));
    }
}

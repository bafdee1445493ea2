package org.mes.solver.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mes.api.carrier.Values;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;
import org.mes.api.schema.UsualRange;

/** Warns of values outside the usual range of their field, and offers the unit in which they would be usual. */
public final class UnusualValues {
    public static final String CODE = "unusual-value";
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("\\s*([-+]?\\d*[.,]?\\d+(?:[eE][-+]?\\d+)?)\\s*(.*)");

    private UnusualValues() {}

    /** Gives one warning for each field and side of its range, however many of the wanted rows share the slip. */
    public static void check(FieldColumns columns, int size, IntPredicate wanted, IntFunction<Location> places) {
        for (int position = 0; position < columns.layout.fields.size(); position++) {
            Column column = columns.inUse(position);
            UsualRange usual = column == null ? null : column.field.usualRange().orElse(null);
            if (column == null || usual == null || !column.any()) {
                continue;
            }
            Column bases = column.field.perUnitBase().map(columns::of).orElse(null);
            List<Integer> below = new ArrayList<>();
            List<Integer> above = new ArrayList<>();
            for (int row = 0; row < size; row++) {
                double value = column.number(row) / (bases == null ? 1 : bases.number(row));
                // Beside a number stands the other dimension, if it was written in that.
                if (isUnusual(usual, value) && column.object(row) == null && wanted.test(row)) {
                    (value < usual.minimum() ? below : above).add(row);
                }
            }
            for (List<Integer> rows : List.of(below, above)) {
                if (!rows.isEmpty()) {
                    int row = rows.get(0);
                    List<String> others = rows.stream()
                            .skip(1)
                            .map(other -> places.apply(other).owner().id())
                            .toList();
                    warn(
                            column.field,
                            column.number(row),
                            bases == null ? 1 : bases.number(row),
                            places.apply(row),
                            others);
                }
            }
        }
    }

    /** The same for the settings of a section. */
    public static void check(List<Field> fields, Values values, Location place) {
        for (Field field : fields) {
            boolean checked = field.usualRange().isPresent() || !field.members().isEmpty();
            Object given = checked ? GivenValue.find(place.fields(), field.name()) : null;
            if (given instanceof Fields group && field.kind() == Field.Kind.GROUP) {
                check(field.members(), values.group(field), place.inside(field.name(), group));
            } else if (given instanceof Fields groups && field.kind() == Field.Kind.NAMED_GROUPS) {
                Location inside = place.inside(field.name(), groups);
                values.namedGroups(field).forEach((name, group) -> {
                    if (groups.get(name) instanceof Fields members) {
                        check(field.members(), group, inside.inside(name, members));
                    }
                });
            } else if (given != null
                    && values.dimension(field).equals(field.dimension())
                    && field.usualRange()
                            .filter(usual -> isUnusual(usual, values.number(field)))
                            .isPresent()) {
                warn(field, values.number(field), 1, place, List.of());
            }
        }
    }

    /** The same for a value that follows from several fields of an element. */
    public static void check(Field derived, double value, Location place) {
        if (isUnusual(derived.usualRange().orElseThrow(), value) && CommonFields.isInService(place.fields())) {
            place.warning(CODE, "", "its " + derived + " of " + finding(derived, value, 1), List.of());
        }
    }

    /** Drops each warning of a value about which a carrier has more to say. */
    public static void dropRepeated(List<Problem> problems) {
        Set<List<Object>> told = problems.stream()
                .filter(problem -> !problem.code().equals(CODE))
                .map(problem -> List.of(problem.elements(), problem.field()))
                .collect(Collectors.toSet());
        problems.removeIf(
                problem -> problem.code().equals(CODE) && told.contains(List.of(problem.elements(), problem.field())));
    }

    /** Zero is the same in any unit, so it is meant. */
    private static boolean isUnusual(UsualRange usual, double value) {
        return !Double.isNaN(value) && value != 0 && !usual.contains(value);
    }

    private static void warn(Field field, double value, double base, Location place, List<String> others) {
        Object written = GivenValue.find(place.fields(), field.name());
        String otherUnit = written == null ? "" : otherUnit(field, written, base);
        place.warning(CODE, field.name(), finding(field, value, base) + otherUnit, others);
    }

    private static String finding(Field field, double value, double base) {
        UsualRange usual = field.usualRange().orElseThrow();
        Dimension dimension = field.dimension();
        boolean low = value / base < usual.minimum();
        String side = low
                ? "low; it is seldom below " + dimension.format(base * usual.minimum()) + ". " + usual.ifBelow()
                : "high; it is seldom above " + dimension.format(base * usual.maximum()) + ". " + usual.ifAbove();
        return dimension.format(value) + " is unusually " + side.strip();
    }

    /** Sentences, each after a space, on the units in which the written number would be usual; empty if none. */
    private static String otherUnit(Field field, Object written, double base) {
        Matcher parts = NUMBER_AND_UNIT.matcher(GivenValue.text(written));
        if (!parts.matches()) {
            return "";
        }
        double number = Double.parseDouble(parts.group(1).replace(',', '.'));
        UsualRange usual = field.usualRange().orElseThrow();
        Dimension dimension = field.dimension();
        boolean bare = parts.group(2).isEmpty();
        Unit likeliest =
                bare ? dimension.shown() : dimension.findUnit(parts.group(2)).orElse(dimension.shown());
        List<Unit> units = new ArrayList<>(dimension.units());
        units.sort(Comparator.comparing(unit -> unit.factor() != likeliest.factor()));
        field.perUnitBase().ifPresent(any -> units.add(0, new Unit("pu", base, 0)));
        units.removeIf(unit -> !usual.contains(unit.toSi(number) / base));
        if (units.isEmpty() || dimension.equals(Dimension.NUMBER)) {
            return "";
        }
        // A bare number that fits the usual unit may as well be in the next, such as its gauge form.
        String choices = units.stream()
                .limit(bare && units.get(0).equals(dimension.shown()) ? 2 : 1)
                .map(unit -> Spelling.quote(parts.group(1) + " " + unit.symbol()))
                .collect(Collectors.joining(" or "));
        String si = dimension.units().get(0).symbol();
        return (bare && !si.isEmpty() ? " A bare number is in " + si + "." : "") + " Did you mean " + choices + "?";
    }
}

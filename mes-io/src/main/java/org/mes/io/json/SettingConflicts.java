package org.mes.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.io.fields.Names;

/** Finds the settings on which included files differ, by value and counting the defaults that a file relies on. */
final class SettingConflicts {
    private static final String CODE = "conflicting-setting";
    private static final double ROUNDING = 1e-12;

    /**
     * The settings of one included file, or one group of them.
     *
     * @param complete whether the file has a network, so that what it leaves out means the default
     * @param used the named groups, such as gases, on which it relies whether it lists them or not
     */
    record Side(String name, Origin origin, Fields settings, boolean complete, Set<String> used) {
        Side inside(Fields group) {
            return new Side(name, origin, group, complete, used);
        }

        /** For settings on which a file that leaves them out has no opinion. */
        Side withoutDefaults() {
            return new Side(name, origin, settings, false, used);
        }
    }

    private final String carrier;
    private final Consumer<Problem> problems;

    SettingConflicts(String carrier, Consumer<Problem> problems) {
        this.carrier = carrier;
        this.problems = problems;
    }

    /** For a carrier that is not installed: its settings as far as their values show them. */
    static List<Field> inferred(Fields settings) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < settings.size(); i++) {
            fields.add(
                    settings.value(i) instanceof Fields group
                            ? Field.of(Field.Kind.GROUP, settings.name(i), "")
                                    .holding(inferred(group).toArray(Field[]::new))
                            : Field.of(Field.Kind.TEXT, settings.name(i), ""));
        }
        return fields;
    }

    /** Whether a problem is a conflict within an included file, on a setting that is now {@code decided}. */
    boolean isSettled(Problem problem, Fields decided) {
        if (!problem.code().equals(CODE)) {
            return false;
        }
        Object value = Fields.EMPTY.with(carrier, decided);
        for (String name : problem.field().split("\\.", -1)) {
            value = value instanceof Fields group ? Names.find(group, name) : null;
        }
        return value != null;
    }

    /** Reports the differences that the including case has not {@code decided}. */
    void check(List<Field> declared, List<Side> sides, Fields decided, String path) {
        for (Field field : declared) {
            String name = field.name();
            List<Side> groups = sides.stream()
                    .map(side -> side.inside(Names.group(side.settings(), name)))
                    .toList();
            if (field.kind() == Field.Kind.GROUP) {
                check(field.members(), groups, Names.group(decided, name), path + name + ".");
            } else if (field.kind() == Field.Kind.NAMED_GROUPS) {
                checkNamed(field, groups, Names.group(decided, name), path + name + ".");
            } else if (Names.find(decided, name) == null) {
                compare(field, sides, path + name);
            }
        }
    }

    private void checkNamed(Field field, List<Side> sides, Fields decided, String path) {
        List<String> names = sides.stream()
                .flatMap(side -> IntStream.range(0, side.settings().size()).mapToObj(side.settings()::name))
                .distinct()
                .toList();
        for (String name : names) {
            List<Side> concerned = sides.stream()
                    .filter(side ->
                            side.settings().get(name) != null || side.used().contains(name))
                    .map(side -> side.inside(Names.group(side.settings(), name)))
                    .toList();
            check(field.members(), concerned, Names.group(decided, name), path + name + ".");
        }
    }

    private void compare(Field field, List<Side> sides, String path) {
        List<Side> concerned = sides.stream()
                .filter(side -> side.complete() || Names.find(side.settings(), field.name()) != null)
                .toList();
        for (Side side : concerned) {
            Side first = concerned.get(0);
            if (!same(field, value(field, first), value(field, side))) {
                String message = "The joined networks disagree on the " + carrier + " setting " + path + ": "
                        + shown(field, first) + ", " + shown(field, side)
                        + ". One value holds for the whole case. Choose it, as in \"set\": {\"" + carrier + "\": {\""
                        + path + "\": ...}}.";
                problems.accept(Problem.error(CODE, message, List.of())
                        .inField(carrier + "." + path)
                        .at(side.origin()));
                return;
            }
        }
    }

    private static Object value(Field field, Side side) {
        return Optional.ofNullable(Names.find(side.settings(), field.name()))
                .or(field::defaultValue)
                .orElse("none");
    }

    private static String shown(Field field, Side side) {
        Object value = value(field, side);
        return (value instanceof List ? "a table" : Names.text(value))
                + (Names.find(side.settings(), field.name()) == null ? " (the default)" : "")
                + " in " + side.name();
    }

    private static boolean same(Field field, Object one, Object other) {
        double first = number(field.dimension(), one);
        double second = number(field.dimension(), other);
        return (Double.isNaN(first) || Double.isNaN(second))
                ? Names.text(one).strip().equalsIgnoreCase(Names.text(other).strip())
                : Math.abs(first - second) <= ROUNDING * Math.abs(first);
    }

    /** NaN if the value is no number of that dimension. */
    private static double number(Dimension dimension, Object value) {
        try {
            return value instanceof Double number ? number : dimension.parse(value.toString());
        } catch (IllegalArgumentException e) {
            return Double.NaN;
        }
    }
}

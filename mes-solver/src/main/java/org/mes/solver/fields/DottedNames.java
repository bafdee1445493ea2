package org.mes.solver.fields;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.solver.unit.UnitModel;

/** Lays out given fields as they are declared: groups and matrices become dotted names. */
public final class DottedNames {
    private DottedNames() {}

    /** Whether a case gives a field, a group or a member of one. */
    public static boolean gives(Fields fields, String name) {
        for (int i = 0; i < fields.size(); i++) {
            String given = fields.name(i);
            if (given.equalsIgnoreCase(name) || isIn(given, name)) {
                return true;
            } else if (isIn(name, given)
                    && fields.value(i) instanceof Fields group
                    && gives(group, name.substring(given.length() + 1))) {
                return true;
            }
        }
        return false;
    }

    /** The value of a field, given with its dots or inside its group; null if there is none. */
    public static @Nullable Object find(Fields fields, String name) {
        Object value = GivenValue.find(fields, name);
        int dot = name.indexOf('.');
        return value == null && dot > 0 && GivenValue.find(fields, name.substring(0, dot)) instanceof Fields group
                ? find(group, name.substring(dot + 1))
                : value;
    }

    public static boolean isGroup(String name, List<String> fieldNames) {
        for (String field : fieldNames) {
            if (isIn(field, name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any of some dotted names are given as the members of a group. */
    static boolean hasGroup(Fields fields, List<String> names) {
        for (int i = 0; i < fields.size() && !names.isEmpty(); i++) {
            if (fields.value(i) instanceof Fields && isGroup(fields.name(i), names)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIn(String member, String group) {
        return member.length() > group.length()
                && member.charAt(group.length()) == '.'
                && member.regionMatches(true, 0, group, 0, group.length());
    }

    public static Fields prefixed(String prefix, Fields group) {
        Fields.Builder members = Fields.builder();
        for (int i = 0; i < group.size(); i++) {
            members.put(prefix + "." + group.name(i), group.value(i), group.line(i));
        }
        return members.build();
    }

    /** The given fields under their dotted names. One written with its dots replaces the one in the group. */
    public static Fields flatten(Location place, FieldLayout layout, List<UnitModel.Matrix> matrices) {
        List<String> names = layout.dotted;
        if (matrices.isEmpty() && !hasGroup(place.fields(), names)) {
            return place.fields();
        }
        Fields.Builder flat = Fields.builder();
        flatten(place, place.fields(), names, flat);
        for (UnitModel.Matrix matrix : matrices) {
            for (int i = 0; i < place.fields().size(); i++) {
                String name = place.fields().name(i);
                if (name.equalsIgnoreCase(matrix.name())) {
                    spread(place, matrix, place.fields().value(i), flat);
                    // The entries are checked as parameters, which may be free.
                    flat.put(name, List.of());
                }
            }
        }
        return flat.build();
    }

    /** The given fields with each group of some dotted names spread out. */
    static Fields flatten(Location place, List<String> names) {
        Fields.Builder flat = Fields.builder();
        flatten(place, place.fields(), names, flat);
        return flat.build();
    }

    private static void flatten(Location place, Fields fields, List<String> names, Fields.Builder flat) {
        for (int i = 0; i < fields.size(); i++) {
            String name = fields.name(i);
            if (fields.value(i) instanceof Fields group && isGroup(name, names)) {
                if (!place.inside(name, group).refusesSize()) {
                    flatten(place, prefixed(name, group), names, flat);
                }
            } else if (!flat.has(name) || place.fields().get(name) != null) {
                flat.put(name, fields.value(i), fields.line(i));
            }
        }
    }

    private static void spread(Location place, UnitModel.Matrix matrix, Object value, Fields.Builder flat) {
        if (!(value instanceof List<?> rows)
                || rows.size() != matrix.rows()
                || !rows.stream()
                        .allMatch(row -> row instanceof List<?> entries && entries.size() == matrix.columns())) {
            if (matrix.rows() > 0 && matrix.columns() > 0) {
                place.wrongValue(
                        matrix.name(),
                        "give a list of " + matrix.rows() + " row(s), each a list of " + matrix.columns()
                                + " number(s).");
            }
            return;
        }
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column = 0; column < matrix.columns(); column++) {
                if (!flat.has(matrix.entry(row, column))) {
                    flat.put(
                            matrix.entry(row, column),
                            GivenValue.list(rows.get(row)).get(column),
                            place.lineOf(matrix.name()));
                }
            }
        }
    }
}

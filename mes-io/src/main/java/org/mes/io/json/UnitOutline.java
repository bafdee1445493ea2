package org.mes.io.json;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.mes.api.model.Fields;
import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;

/** What joining needs to know of a unit: the fields that name other elements, and the ports that supply. */
final class UnitOutline implements UnitDefinition {
    final Set<String> references = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    final Set<String> outputs = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Fields given;

    UnitOutline(Fields given) {
        this.given = given;
    }

    @Override
    public Port input(String name, String carrier) {
        return IgnoredTerm.ANY;
    }

    @Override
    public Port output(String name, String carrier) {
        outputs.add(name);
        return IgnoredTerm.ANY;
    }

    @Override
    public Parameter parameter(String name) {
        return IgnoredTerm.ANY;
    }

    @Override
    public List<List<Expression>> matrix(String name, int rows, int columns, String help) {
        return Collections.nCopies(rows, Collections.<Expression>nCopies(columns, IgnoredTerm.ANY));
    }

    @Override
    public List<String> names(String name, String help) {
        // More names than any valid unit has would only cost time.
        return Names.find(given, name) instanceof List<?> names
                ? names.stream().limit(100).map(String::valueOf).toList()
                : List.of();
    }

    @Override
    public boolean has(String name) {
        return has(given, name);
    }

    private static boolean has(Fields fields, String name) {
        for (int i = 0; i < fields.size(); i++) {
            String group = fields.name(i) + ".";
            if (group.regionMatches(true, 0, name + ".", 0, name.length() + 1)
                    || (name.regionMatches(true, 0, group, 0, group.length())
                            && fields.value(i) instanceof Fields members
                            && has(members, name.substring(group.length())))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Expression quantityOf(String name, String quantity, Dimension dimension, String help) {
        references.add(name);
        return IgnoredTerm.ANY;
    }

    @Override
    public Expression constant(double value, Dimension dimension) {
        return IgnoredTerm.ANY;
    }

    @Override
    public void equation(String name, Expression left, Expression right) {}

    @Override
    public void result(String name, Dimension dimension, Expression value, String help) {}
}

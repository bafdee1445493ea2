package org.mes.io.fields;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.mes.api.model.Fields;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.UsualRange;
import org.mes.api.unit.CurveParameter;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.Port;
import org.mes.api.unit.SetPoint;
import org.mes.api.unit.State;
import org.mes.api.unit.TableParameter;
import org.mes.api.unit.UnitDefinition;

/** What joining needs to know of a unit: the fields that name other elements, and the ports that supply. */
public final class UnitOutline implements UnitDefinition {
    /** More than the validator lets any unit declare, and it names the unit that does. */
    private static final int MOST_DECLARATIONS = 100_000;

    public final Set<String> references = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    public final Set<String> outputs = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Fields given;
    private int declarations;

    UnitOutline(Fields given) {
        this.given = given;
    }

    private IgnoredTerm declare() {
        if (++declarations > MOST_DECLARATIONS) {
            throw new IllegalArgumentException("the unit's definition does not end");
        }
        return IgnoredTerm.ANY;
    }

    @Override
    public Optional<Port> optionalInput(String name, String carrier) {
        return has(Names.PORTS + "." + name) ? Optional.of(input(name, carrier)) : Optional.empty();
    }

    @Override
    public Optional<Port> optionalOutput(String name, String carrier) {
        return has(Names.PORTS + "." + name) ? Optional.of(output(name, carrier)) : Optional.empty();
    }

    @Override
    public Port input(String name, String carrier) {
        return declare();
    }

    @Override
    public Port output(String name, String carrier) {
        outputs.add(name);
        return declare();
    }

    @Override
    public Parameter parameter(String name) {
        return declare();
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
        declare();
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
        return declare();
    }

    @Override
    public Expression quantityOf(String name, String quantity, Dimension dimension, double whenOut, String help) {
        return quantityOf(name, quantity, dimension, help);
    }

    @Override
    public CurveParameter curve(String name, Dimension argument, Dimension value, String help) {
        return declare();
    }

    @Override
    public TableParameter table(String name, Dimension rows, Dimension columns, Dimension value, String help) {
        return declare();
    }

    @Override
    public String choice(String name, List<String> words, String help) {
        String chosen = text(name, "", help).strip();
        return words.stream().filter(chosen::equalsIgnoreCase).findFirst().orElse(words.get(0));
    }

    @Override
    public boolean flag(String name, boolean byDefault, String help) {
        return text(name, String.valueOf(byDefault), help).strip().matches("(?i)true|yes|1");
    }

    @Override
    public String text(String name, String byDefault, String help) {
        declare();
        Object value = Names.find(given, name);
        return value == null ? byDefault : Names.text(value);
    }

    @Override
    public State state(String name, Dimension dimension) {
        return declare();
    }

    @Override
    public Expression stepLength() {
        return declare();
    }

    @Override
    public SetPoint setPoint(String name, Expression value, Expression target) {
        return declare();
    }

    @Override
    public Expression constant(double value, Dimension dimension) {
        return declare();
    }

    @Override
    public void equation(String name, Expression left, Expression right) {
        declare();
    }

    @Override
    public void result(String name, Dimension dimension, Expression value, String help) {
        declare();
    }

    @Override
    public void usually(String name, Expression value, UsualRange range) {
        declare();
    }
}

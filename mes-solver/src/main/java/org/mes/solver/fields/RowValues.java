package org.mes.solver.fields;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/** One row of some columns. */
public record RowValues(FieldColumns columns, int row) implements Values {
    /** The value of a field of named groups. */
    record Groups(Map<String, Values> byName) {}

    /** The value of a list of texts. */
    record Texts(List<String> items) {}

    private @Nullable Object object(Field field) {
        return columns.of(field).object(row);
    }

    @Override
    public boolean has(Field field) {
        return columns.of(field).has(row);
    }

    @Override
    public double number(Field field) {
        return columns.of(field).number(row);
    }

    /** The number in the field of exactly this name, which must be declared. */
    public double number(String name) {
        return columns.at(columns.layout.position(name)).number(row);
    }

    @Override
    public Dimension dimension(Field field) {
        return object(field) instanceof Dimension other ? other : field.dimension();
    }

    @Override
    public String text(Field field) {
        return object(field) instanceof String text ? text : "";
    }

    @Override
    public boolean flag(Field field) {
        return object(field) instanceof Boolean flag && flag;
    }

    @Override
    public List<String> texts(Field field) {
        return object(field) instanceof Texts texts ? texts.items() : List.of();
    }

    @Override
    public double[] numbers(Field field) {
        return object(field) instanceof double[] numbers ? numbers : new double[0];
    }

    @Override
    public double[][] matrix(Field field) {
        return object(field) instanceof double[][] matrix ? matrix : new double[0][];
    }

    @Override
    public Values group(Field field) {
        return object(field) instanceof Values group ? group : FieldReader.defaults(columns.layout.members(field));
    }

    @Override
    public Map<String, Values> namedGroups(Field field) {
        return object(field) instanceof Groups groups ? groups.byName() : Map.of();
    }
}

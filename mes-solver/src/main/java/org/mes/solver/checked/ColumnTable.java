package org.mes.solver.checked;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.model.Element;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.fields.FieldColumns;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Limit;
import org.mes.solver.fields.RowValues;

/** The validated elements of one type, by column. */
public final class ColumnTable implements Table {
    private final ElementType type;
    private final List<Element> elements;
    private final FieldColumns columns;
    private final int[] units;
    private final List<Limit> limits;
    private final List<Element> switchedOff;

    public ColumnTable(
            ElementType type,
            List<Element> elements,
            FieldColumns columns,
            int[] units,
            List<Limit> limits,
            List<Element> switchedOff) {
        this.type = type;
        this.elements = elements;
        this.columns = columns;
        this.units = units;
        this.limits = limits;
        this.switchedOff = switchedOff;
    }

    /** The index of the unit whose port a row is, or -1. */
    public int unit(int row) {
        return units[row];
    }

    /** The user's start values, NaN in rows without one; null if no row has one. */
    public double @Nullable [] starts(Field field) {
        return columns.of(field).starts();
    }

    public List<Limit> limits() {
        return limits;
    }

    /** The ids of the elements of this type that are left out because they are out of service or shut. */
    public List<String> switchedOff() {
        return switchedOff.stream().map(Element::id).toList();
    }

    /** The id of the node at one end of an element, by its index in {@link #switchedOff}. */
    public String switchedOffNode(int index, Field end) {
        return GivenValue.text(
                Objects.requireNonNull(GivenValue.find(switchedOff.get(index).fields(), end.name())));
    }

    public Element element(int row) {
        return elements.get(row);
    }

    @Override
    public ElementType type() {
        return type;
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public String id(int row) {
        return elements.get(row).id();
    }

    @Override
    public double[] numbers(Field field) {
        return columns.of(field).numbers();
    }

    @Override
    public int[] nodes(Field field) {
        return columns.of(field).nodes();
    }

    @Override
    public boolean any(Field field) {
        return columns.of(field).any();
    }

    @Override
    public Values values(int row) {
        return new RowValues(columns, row);
    }

    @Override
    public boolean isPort(int row) {
        return units[row] >= 0;
    }
}

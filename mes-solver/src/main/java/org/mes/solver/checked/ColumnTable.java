package org.mes.solver.checked;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.model.Element;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.fields.FieldColumns;
import org.mes.solver.fields.FieldLayout;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Limit;
import org.mes.solver.fields.RowValues;
import org.mes.solver.lists.Lists;

/** The validated elements of one type, by column. */
public final class ColumnTable implements Table {
    private final ElementType type;
    private final List<Element> elements;
    private final FieldColumns columns;
    private final int[] units;
    /** The ids of the ports through which energy may flow either way. */
    private final Set<String> reversible;

    private final List<Limit> limits;
    private final List<Element> switchedOff;

    public ColumnTable(
            ElementType type,
            List<Element> elements,
            FieldColumns columns,
            int[] units,
            Set<String> reversible,
            List<Limit> limits,
            List<Element> switchedOff) {
        this.type = type;
        this.elements = elements;
        this.columns = columns;
        this.units = units;
        this.reversible = reversible;
        this.limits = limits;
        this.switchedOff = switchedOff;
    }

    /** Per row, its place among some rows, or -1. */
    int[] newRows(int[] rows) {
        int[] newRow = new int[size()];
        Arrays.fill(newRow, -1);
        for (int i = 0; i < rows.length; i++) {
            newRow[rows[i]] = i;
        }
        return newRow;
    }

    /** Some rows, given each node's new row and each unit's new index. */
    ColumnTable select(int[] rows, int[] off, int[] newNode, IntUnaryOperator newUnit) {
        int[] newUnits = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            newUnits[i] = isPort(rows[i]) ? newUnit.applyAsInt(units[rows[i]]) : -1;
        }
        int nodes = newNode.length;
        if (rows.length == size() && (nodes == 0 || newNode[nodes - 1] == nodes - 1)) {
            return new ColumnTable(type, elements, columns, newUnits, reversible, limits, switchedOff);
        }
        int[] newRow = newRows(rows);
        return new ColumnTable(
                type,
                Arrays.stream(rows).mapToObj(elements::get).toList(),
                columns.select(rows, newNode),
                newUnits,
                reversible,
                limits.stream()
                        .filter(limit -> newRow[limit.row()] >= 0)
                        .map(limit -> new Limit(newRow[limit.row()], limit.quantity(), limit.min(), limit.max()))
                        .toList(),
                Stream.concat(switchedOff.stream(), Arrays.stream(off).mapToObj(elements::get))
                        .toList());
    }

    /** Per row, its node: for a link the one where it begins, and for a node itself. */
    public int[] firstNodes() {
        return switch (type.category()) {
            case LINK -> nodes(ElementType.FROM);
            case TERMINAL -> nodes(ElementType.NODE);
            case NODE, UNIT -> {
                int[] rows = new int[size()];
                Arrays.setAll(rows, row -> row);
                yield rows;
            }
        };
    }

    /** As {@link #firstNodes}, but for a link the node where it ends. */
    public int[] lastNodes() {
        return type.category() == ElementType.Category.LINK ? nodes(ElementType.TO) : firstNodes();
    }

    /** The index of the unit whose port a row is, or -1. */
    public int unit(int row) {
        return units[row];
    }

    /** The user's start values, NaN in rows without one; null if no row has one. */
    public double @Nullable [] starts(Field field) {
        return columns.of(field).starts();
    }

    public FieldLayout layout() {
        return columns.layout;
    }

    public List<Limit> limits() {
        return limits;
    }

    /** The ids of the elements of this type that are left out because they are out of service or shut. */
    public List<String> switchedOff() {
        return Lists.map(switchedOff, Element::id);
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
        return columns.numbers(field);
    }

    @Override
    public int[] nodes(Field field) {
        return columns.of(field).nodes();
    }

    @Override
    public boolean any(Field field) {
        return columns.any(field);
    }

    @Override
    public Values values(int row) {
        return new RowValues(columns, row);
    }

    @Override
    public boolean isPort(int row) {
        return units[row] >= 0;
    }

    @Override
    public boolean isReversible(int row) {
        return isPort(row) && reversible.contains(id(row));
    }
}

package org.mes.solver.system;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;

/** Elements that share their quantities: one table of a section, or one unit. */
public final class Place {
    private final String section;
    private final @Nullable ColumnTable table;
    private final ElementType type;
    private final int size;
    private final IntFunction<String> ids;
    private final IntUnaryOperator owners;
    private final Map<String, Binding> bindings;
    private int[] serviceSwitches = new int[0];

    Place(String section, ColumnTable table, IntUnaryOperator owners) {
        this(section, table, table.type(), table.size(), table::id, owners);
    }

    /** For one element, which is in no table. */
    Place(String section, ElementType type, String id, int owner) {
        this(section, null, type, 1, row -> id, row -> owner);
    }

    private Place(
            String section,
            @Nullable ColumnTable table,
            ElementType type,
            int size,
            IntFunction<String> ids,
            IntUnaryOperator owners) {
        this.section = section;
        this.table = table;
        this.type = type;
        this.size = size;
        this.ids = ids;
        this.owners = owners;
        bindings = new LinkedHashMap<>(size == 0 ? 2 : 2 * type.fields().size());
    }

    void setServiceSwitch(int row, int variable) {
        if (serviceSwitches.length == 0) {
            serviceSwitches = new int[size];
            Arrays.fill(serviceSwitches, -1);
        }
        serviceSwitches[row] = variable;
    }

    int serviceSwitch(int row) {
        return serviceSwitches.length == 0 ? -1 : serviceSwitches[row];
    }

    void bind(Binding binding) {
        bindings.put(binding.field().name(), binding);
    }

    public String section() {
        return section;
    }

    /** Null for a unit or a control. */
    public @Nullable ColumnTable table() {
        return table;
    }

    public ElementType type() {
        return type;
    }

    public int size() {
        return size;
    }

    public String id(int row) {
        return ids.apply(row);
    }

    public int owner(int row) {
        return owners.applyAsInt(row);
    }

    public @Nullable Binding binding(String quantity) {
        return bindings.get(quantity);
    }

    public Collection<Binding> bindings() {
        return bindings.values();
    }
}

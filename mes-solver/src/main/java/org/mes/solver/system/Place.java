package org.mes.solver.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.fields.FieldLayout;

/** Elements that share their quantities: one table of a section, or one unit. */
public final class Place {
    private static final int[] NO_SWITCHES = {};

    private final String section;
    private final @Nullable ColumnTable table;
    private final ElementType type;
    private final int size;
    private final IntFunction<String> ids;
    private final IntUnaryOperator owners;
    private final FieldLayout layout;

    /** By the position of the field. */
    private final @Nullable Binding[] declared;

    /** Those that the type does not declare, as with a control. */
    private final Map<String, Binding> others = new LinkedHashMap<>();

    private int[] serviceSwitches = NO_SWITCHES;

    Place(String section, ColumnTable table, IntUnaryOperator owners) {
        this(section, table, table.type(), table.layout(), table::id, owners);
    }

    /** For one element, which is in no section's table. */
    Place(String section, ElementType type, FieldLayout layout, String id, int owner) {
        this(section, null, type, layout, row -> id, row -> owner);
    }

    private Place(
            String section,
            @Nullable ColumnTable table,
            ElementType type,
            FieldLayout layout,
            IntFunction<String> ids,
            IntUnaryOperator owners) {
        this.section = section;
        this.table = table;
        this.type = type;
        this.layout = layout;
        this.ids = ids;
        this.owners = owners;
        size = table == null ? 1 : table.size();
        declared = new Binding[layout.fields().size()];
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
        int position = layout.position(binding.field().name());
        if (position < 0) {
            others.put(binding.field().name(), binding);
        } else {
            declared[position] = binding;
        }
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
        int position = layout.position(quantity);
        return position < 0 ? others.get(quantity) : declared[position];
    }

    /** In the order in which their fields are declared. */
    public List<Binding> bindings() {
        List<Binding> all = new ArrayList<>();
        for (Binding binding : declared) {
            if (binding != null) {
                all.add(binding);
            }
        }
        all.addAll(others.values());
        return all;
    }
}

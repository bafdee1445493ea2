package org.mes.solver.checked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;

/** The validated networks of one carrier. */
public final class ValidSection implements Network {
    private final Carrier carrier;
    private final Values settings;
    private final Map<Dimension, Double> bases;
    private final List<ColumnTable> tables;
    private final @Nullable Islands islands;

    public ValidSection(
            Carrier carrier,
            Values settings,
            Map<Dimension, Double> bases,
            List<ColumnTable> tables,
            @Nullable Islands islands) {
        this.carrier = carrier;
        this.settings = settings;
        this.bases = bases;
        this.tables = tables;
        this.islands = islands;
    }

    /**
     * The section with some rows of each table, and with others noted as switched off.
     *
     * @param newUnit gives a unit's new index
     */
    public ValidSection select(List<int[]> rows, List<int[]> off, IntUnaryOperator newUnit, @Nullable Islands parts) {
        int[] newNode = nodes().newRows(rows.get(0));
        List<ColumnTable> selected = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            selected.add(tables.get(i).select(rows.get(i), off.get(i), newNode, newUnit));
        }
        return new ValidSection(carrier, settings, bases, List.copyOf(selected), parts);
    }

    public ValidSection with(Islands parts) {
        return new ValidSection(carrier, settings, bases, tables, parts);
    }

    public Carrier carrier() {
        return carrier;
    }

    /** One table for each of the carrier's types, the nodes first. */
    public List<ColumnTable> tables() {
        return tables;
    }

    /** The base values that the user gave. */
    public Map<Dimension, Double> bases() {
        return bases;
    }

    @Override
    public Values settings() {
        return settings;
    }

    @Override
    public ColumnTable nodes() {
        return tables.get(0);
    }

    @Override
    public ColumnTable table(ElementType type) {
        for (ColumnTable table : tables) {
            if (table.type().category() == type.category()
                    && table.type().name().equals(type.name())) {
                return table;
            }
        }
        throw new IllegalArgumentException("The carrier " + carrier.name() + " declares no type " + type);
    }

    @Override
    public int islands() {
        return knownIslands().count();
    }

    @Override
    public int island(int node) {
        return knownIslands().ofNode()[node];
    }

    private Islands knownIslands() {
        if (islands == null) {
            throw new IllegalStateException("The islands are not known during validation");
        }
        return islands;
    }
}

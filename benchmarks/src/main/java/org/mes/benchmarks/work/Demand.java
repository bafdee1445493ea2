package org.mes.benchmarks.work;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Field;

/** One fixed flow or power of a load, in SI. */
public record Demand(String carrier, String load, String quantity, double value) {
    /** The demands of all loads that are not a unit's port. */
    public static List<Demand> of(Result result) {
        List<Demand> demands = new ArrayList<>();
        for (ResultTable table : result.tables()) {
            for (int row = 0; row < table.size() && table.type().name().equals("load"); row++) {
                for (int column = 0;
                        column < table.quantities().size() && table.unit(row).isEmpty();
                        column++) {
                    Field quantity = table.quantities().get(column);
                    if (quantity.isFlow() && table.isFixed(row, column)) {
                        demands.add(
                                new Demand(table.section(), table.id(row), quantity.name(), table.value(row, column)));
                    }
                }
            }
        }
        return demands;
    }

    /** The changes that multiply every demand by one factor. */
    static List<Change> scaled(Result result, double factor) {
        return of(result).stream()
                .map(demand -> new Change(demand.load, demand.quantity, factor * demand.value))
                .toList();
    }
}

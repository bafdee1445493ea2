package org.mes.app.output;

import java.util.List;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Unit;

/** A watched quantity as it is written. */
public record SeriesColumn(Quantity quantity, String heading, Unit unit) {
    public static List<Quantity> quantities(List<SeriesColumn> columns) {
        return columns.stream().map(SeriesColumn::quantity).toList();
    }
}

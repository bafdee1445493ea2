package org.mes.io.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.result.ControlState;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;

/** The tables of a result: one per section and type, the controls, and the limits at which devices stand. */
public final class ResultTables {
    private ResultTables() {}

    public static List<OutputTable> of(Result result, Labels labels, boolean perUnit) {
        List<OutputTable> tables = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (ResultTable table : result.tables()) {
            if (table.size() > 0) {
                String first = (table.section() + "-" + table.type().name()).replaceAll("[^\\w-]", "_");
                String name = first;
                // Units of one type whose ports differ come in several tables.
                for (int copy = 2; !names.add(name); copy++) {
                    name = first + "-" + copy;
                }
                tables.add(elements(name, table, ResultColumn.of(table, perUnit)));
            }
        }
        tables.add(OutputTable.of(
                "controls",
                List.of("id", "position", "travel", "moves", "stoppedBy", "side", "bound", "unit"),
                result.controls(),
                ResultTables::control));
        tables.add(OutputTable.of(
                "active-limits",
                List.of("id", "limit"),
                result.activeLimits(),
                limit -> List.of(limit.element(), limit.limit())));
        return tables.stream()
                .filter(table -> table.size() > 0)
                .map(table -> table.labelled(labels))
                .toList();
    }

    /** The sheets of a workbook, which must make sense without the terminal's output beside it. */
    public static List<OutputTable> withOverview(Case given, Result result, boolean perUnit) {
        Labels labels = Labels.of(given);
        return Stream.concat(Overview.of(given, result, labels).stream(), of(result, labels, perUnit).stream())
                .toList();
    }

    private static OutputTable elements(String name, ResultTable table, List<ResultColumn> columns) {
        List<String> headings = new ArrayList<>(ResultColumn.keyHeadings(table));
        columns.forEach(column -> headings.add(column.heading()));
        return new OutputTable(name, headings, table.size(), row -> {
            List<Object> cells = new ArrayList<>(ResultColumn.keys(table, row));
            columns.forEach(column -> cells.add(column.value(row)));
            return cells;
        });
    }

    private static List<Object> control(ControlState control) {
        Optional<ControlState.Stop> stop = control.stoppedBy();
        return List.of(
                control.id(),
                control.position().word(),
                control.travel().orElse(Double.NaN),
                control.moves(),
                stop.map(each -> each.quantity().name()).orElse(""),
                stop.map(each -> each.upper() ? "max" : "min").orElse(""),
                stop.map(ControlState.Stop::bound).orElse(Double.NaN),
                stop.map(each -> each.quantity()
                                .field()
                                .dimension()
                                .units()
                                .get(0)
                                .symbol())
                        .orElse(""));
    }
}

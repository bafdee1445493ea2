package org.mes.io.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Violation;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Unit;

/** The sheets with which a workbook begins: how the solve ended, what is wrong, and the energy balance. */
public final class Overview {
    private static final int LONGEST_TEXT = 30_000;

    private Overview() {}

    public static List<OutputTable> of(Case given, Result result, Labels labels) {
        List<List<Object>> facts = List.of(
                List.of("case", fitted(given.name())),
                List.of("status", result.status().word()),
                List.of("iterations", result.iterations()),
                List.of(
                        "errors",
                        result.problems().stream().filter(Problem::isError).count()),
                List.of(
                        "warnings",
                        result.problems().stream()
                                .filter(each -> !each.isError())
                                .count()),
                List.of("limits violated", result.violations().size()));
        Map<String, ResultTable> tables = tablesById(result);
        return Stream.of(
                        OutputTable.of("summary", List.of("item", "value"), facts, fact -> fact),
                        OutputTable.of(
                                "problems",
                                List.of("severity", "code", "message"),
                                result.problems(),
                                each -> List.of(
                                        each.isError() ? "error" : "warning", each.code(), fitted(each.message()))),
                        OutputTable.of(
                                        "violations",
                                        List.of("id", "quantity", "value", "limit", "unit"),
                                        result.violations(),
                                        each -> violation(each, tables))
                                .labelled(labels),
                        OutputTable.of(
                                "balances",
                                headings("carrier", Dimension.POWER, "sources fromUnits loads toUnits losses"),
                                result.balances(),
                                each -> row(
                                        each.carrier(),
                                        Dimension.POWER,
                                        each.sources(),
                                        each.fromUnits(),
                                        each.loads(),
                                        each.toUnits(),
                                        each.losses())),
                        OutputTable.of(
                                        "stores",
                                        headings("id", Dimension.ENERGY, "heldBefore drawn supplied losses heldAfter"),
                                        result.stores(),
                                        each -> row(
                                                each.unit(),
                                                Dimension.ENERGY,
                                                each.before(),
                                                each.drawn(),
                                                each.supplied(),
                                                each.losses(),
                                                each.after()))
                                .labelled(labels))
                .filter(table -> table.size() > 0)
                .toList();
    }

    /** A long message must not keep the results from being written. */
    private static String fitted(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + " ..." : text;
    }

    private static Map<String, ResultTable> tablesById(Result result) {
        Map<String, ResultTable> tables = new HashMap<>();
        for (ResultTable table : result.tables()) {
            for (int row = 0; row < table.size(); row++) {
                tables.put(table.id(row), table);
            }
        }
        return tables;
    }

    private static List<Object> violation(Violation violation, Map<String, ResultTable> tables) {
        Unit unit = Stream.ofNullable(tables.get(violation.element()))
                .flatMap(table -> table.quantities().stream())
                .filter(field -> field.name().equals(violation.quantity()))
                .map(field -> field.dimension().shown())
                .findFirst()
                .orElse(Dimension.NUMBER.shown());
        return List.of(
                violation.element(),
                violation.quantity(),
                unit.fromSi(violation.value()),
                unit.fromSi(violation.limit()),
                unit.symbol());
    }

    private static List<String> headings(String key, Dimension dimension, String names) {
        return Stream.concat(
                        Stream.of(key),
                        Stream.of(names.split(" ")).map(name -> OutputTable.heading(name, dimension.shown())))
                .toList();
    }

    private static List<Object> row(String key, Dimension dimension, double... values) {
        List<Object> cells = new ArrayList<>(List.of(key));
        DoubleStream.of(values).map(dimension.shown()::fromSi).forEach(cells::add);
        return cells;
    }
}

package org.mes.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;

/** What the page's scripts draw. The graph comes from the case, so that there is one even without values. */
final class ReportData {
    private final HtmlReport report;
    private final ObjectNode data = JsonNodeFactory.instance.objectNode();

    ReportData(HtmlReport report) {
        this.report = report;
    }

    ObjectNode json() {
        Result result = report.result();
        data.put("title", report.title())
                .put("description", report.given().description())
                .put("verdict", report.verdict())
                .put("iterations", result.iterations());
        List.of("problems", "elements", "tables", "balances", "history", "blocks")
                .forEach(data::putArray);
        result.problems().forEach(this::problem);
        for (Section section : report.given().sections()) {
            section.nodes().forEach(node -> element(node, section.carrier(), "node"));
            section.links().forEach(link -> element(link, section.carrier(), "link"));
            section.terminals().forEach(terminal -> element(terminal, section.carrier(), "terminal"));
        }
        report.given().couplings().forEach(this::unit);
        result.tables().forEach(this::table);
        result.balances()
                .forEach(balance -> next("balances")
                        .put("carrier", balance.carrier())
                        .put("sources", balance.sources())
                        .put("fromUnits", balance.fromUnits())
                        .put("loads", balance.loads())
                        .put("toUnits", balance.toUnits())
                        .put("losses", balance.losses()));
        result.history().forEach(iteration -> next("history").put("residual", iteration.residual()));
        result.blocks()
                .forEach(block -> next("blocks")
                        .put("equationsOf", block.equationsOf())
                        .put("unknownsOf", block.unknownsOf())
                        .put("rows", block.rows())
                        .put("columns", block.columns())
                        .put("entries", block.entries()));
        return data;
    }

    private ObjectNode next(String list) {
        return data.withArrayProperty(list).addObject();
    }

    private void problem(Problem problem) {
        ObjectNode json = next("problems")
                .put("severity", problem.isError() ? "error" : "warning")
                .put("message", problem.message())
                .put("place", problem.origin().toString());
        problem.elements().forEach(json.putArray("elements")::add);
        ArrayNode cures = json.putArray("suggestions");
        problem.suggestions()
                .forEach(cure -> cures.addObject()
                        .put("action", cure.action().name().toLowerCase(Locale.ROOT))
                        .put("element", cure.element())
                        .put("quantity", cure.quantity()));
    }

    private ObjectNode element(Element element, String carrier, String kind) {
        ObjectNode json = next("elements")
                .put("id", element.id())
                .put("type", element.type())
                .put("carrier", carrier)
                .put("kind", kind);
        Fields fields = element.fields();
        for (String name : List.of("label", "from", "to", "node", "drives")) {
            if (fields.get(name) instanceof String text) {
                json.put(name, text);
            }
        }
        if (fields.get("inService") instanceof Boolean inService && !inService) {
            json.put("off", true);
        }
        if (fields.get("position") instanceof List<?> position
                && position.size() == 2
                && position.get(0) instanceof Number x
                && position.get(1) instanceof Number y) {
            json.putArray("position").add(x.doubleValue()).add(y.doubleValue());
        }
        return json;
    }

    private void unit(Element unit) {
        element(unit, ResultTable.COUPLINGS, "unit");
        if (unit.fields().get("ports") instanceof Fields ports) {
            for (int i = 0; i < ports.size(); i++) {
                Object node = ports.value(i) instanceof Fields port ? port.get("node") : ports.value(i);
                if (node instanceof String id) {
                    next("elements")
                            .put("id", unit.id() + "." + ports.name(i))
                            .put("type", "port")
                            .put("kind", "port")
                            .put("from", unit.id())
                            .put("to", id);
                }
            }
        }
    }

    private void table(ResultTable table) {
        ObjectNode json = next("tables")
                .put("section", table.section())
                .put("type", table.type().name())
                .put("exchange", table.type().exchange().name());
        ArrayNode ids = json.putArray("ids");
        IntStream.range(0, table.size()).forEach(row -> ids.add(table.id(row)));
        ArrayNode columns = json.putArray("columns");
        for (int column = 0; column < table.quantities().size(); column++) {
            column(table, column, columns);
        }
    }

    private void column(ResultTable table, int index, ArrayNode columns) {
        IntStream.range(0, table.size())
                .mapToDouble(row -> Math.abs(table.value(row, index)))
                .filter(Double::isFinite)
                .max()
                .ifPresent(largest -> {
                    Field field = table.quantities().get(index);
                    Unit unit = report.units().apply(field.dimension(), largest);
                    ArrayNode values = columns.addObject()
                            .put("name", field.name())
                            .put("unit", unit.symbol())
                            .putArray("values");
                    for (int row = 0; row < table.size(); row++) {
                        double value = unit.fromSi(table.value(row, index));
                        values.add(Double.isFinite(value) ? Double.valueOf(value) : null);
                    }
                });
    }
}

package org.mes.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mes.api.result.Iteration;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.io.result.ResultColumn;
import org.mes.solver.Catalog;
import org.mes.solver.result.ElementLimit;

/** A result as the page's scripts read it. Values are in SI, and each column brings the unit to show it in. */
final class ResultData {
    private ResultData() {}

    static ObjectNode of(Result result, Catalog catalog) {
        ObjectNode json = Json.object()
                .put("isSound", result.status() == Status.CONVERGED)
                .put("iterations", result.iterations());
        json.set("residual", Json.number(result.residual()));
        json.putArray("problems")
                .addAll(result.problems().stream().map(Json::problem).toList());
        json.putArray("balances")
                .addAll(result.balances().stream().map(Json::balance).toList());
        json.putArray("stores").addAll(result.stores().stream().map(Json::store).toList());
        json.putArray("history")
                .addAll(result.history().stream().map(ResultData::step).toList());
        json.putArray("blocks")
                .addAll(result.blocks().stream().map(ResultData::block).toList());
        ObjectNode controls = json.putObject("controls");
        controls.set("headings", Json.texts(ControlWords.HEADINGS.stream()));
        controls.putArray("rows")
                .addAll(result.controls().stream()
                        .map(control -> Json.texts(ControlWords.row(control).stream()))
                        .toList());
        json.putArray("activeLimits")
                .addAll(ControlWords.ofDevices(result).stream()
                        .map(Json::activeLimit)
                        .toList());
        json.set("limits", limits(result));
        json.putArray("violations")
                .addAll(result.violations().stream().map(Json::violation).toList());
        ArrayNode tables = json.putArray("tables");
        result.tables().forEach(table -> tables.add(table(table, catalog)));
        return json;
    }

    /** The column that holds the energy which a table's elements supply or draw; -1 if there is none. */
    static int energyColumn(ResultTable table, Catalog catalog) {
        return catalog.carriers().stream()
                .filter(carrier -> carrier.name().equals(table.section()))
                .mapToInt(carrier ->
                        table.quantities().stream().map(Field::name).toList().indexOf(carrier.energyQuantity()))
                .findFirst()
                .orElse(-1);
    }

    /** Elements that share a limit, as those of a section do, are listed under it. */
    private static ArrayNode limits(Result result) {
        ArrayNode limits = Json.array();
        Map<ElementLimit, ArrayNode> sharing = new HashMap<>();
        for (ElementLimit limit : ElementLimit.of(result)) {
            sharing.computeIfAbsent(new ElementLimit("", limit.quantity(), limit.min(), limit.max()), shared -> {
                        ObjectNode json = limits.addObject().put("quantity", shared.quantity());
                        json.set("min", Json.number(shared.min()));
                        json.set("max", Json.number(shared.max()));
                        return json.putArray("ids");
                    })
                    .add(limit.element());
        }
        return limits;
    }

    private static ObjectNode step(Iteration step) {
        return Json.object()
                .put("step", step.step())
                .put("loadShare", step.loadShare())
                .set("residual", Json.number(step.residual()));
    }

    private static ObjectNode block(JacobianBlock block) {
        return Json.object()
                .put("equationsOf", block.equationsOf())
                .put("unknownsOf", block.unknownsOf())
                .put("rows", block.rows())
                .put("columns", block.columns())
                .put("entries", block.entries());
    }

    private static ObjectNode table(ResultTable table, Catalog catalog) {
        ObjectNode json = Json.object()
                .put("section", table.section())
                .put("type", table.type().name())
                .put("category", table.type().category().name())
                .put("exchange", table.type().exchange().name());
        flow(table, catalog).ifPresent(flow -> json.put("flow", flow.name()));
        json.set("ids", Json.texts(IntStream.range(0, table.size()).mapToObj(table::id)));
        ArrayNode columns = json.putArray("columns");
        for (int index = 0; index < table.quantities().size(); index++) {
            column(table, index).ifPresent(columns::add);
        }
        return json;
    }

    /** What an arrow follows: the mass flow where there is one, else the energy, else the first flow declared. */
    private static Optional<Field> flow(ResultTable table, Catalog catalog) {
        List<Field> quantities = table.quantities();
        int energy = energyColumn(table, catalog);
        return quantities.stream()
                .filter(field -> field.dimension().equals(Dimension.MASS_FLOW))
                .findFirst()
                .or(() -> energy < 0 ? Optional.empty() : Optional.of(quantities.get(energy)))
                .or(() -> quantities.stream().filter(Field::isFlow).findFirst());
    }

    private static Optional<ObjectNode> column(ResultTable table, int index) {
        double[] values = IntStream.range(0, table.size())
                .mapToDouble(row -> table.value(row, index))
                .toArray();
        OptionalDouble largest =
                Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max();
        if (largest.isEmpty()) {
            return Optional.empty();
        }
        Field field = table.quantities().get(index);
        ObjectNode json = Json.object().put("name", field.name()).put("help", field.help());
        json.set("unit", Json.unit(ResultColumn.fit(field.dimension(), largest.getAsDouble())));
        json.set("values", Json.numbers(Arrays.stream(values)));
        IntStream.range(0, table.size())
                .filter(row -> table.isFixed(row, index))
                .forEach(json.putArray("fixed")::add);
        return Optional.of(json);
    }
}

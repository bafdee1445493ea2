package org.mes.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.StoreBalance;
import org.mes.api.result.Violation;
import org.mes.api.schema.Unit;

/** The forms that several parts of the page's data share. */
final class Json {
    /** Three digits more than the page shows, and half the size of all seventeen. */
    private static final MathContext DIGITS = new MathContext(9);

    private Json() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** Null where there is no value. */
    static JsonNode number(double value) {
        return Double.isFinite(value)
                ? JsonNodeFactory.instance.numberNode(new BigDecimal(value, DIGITS).doubleValue())
                : JsonNodeFactory.instance.nullNode();
    }

    static ArrayNode numbers(DoubleStream values) {
        return array().addAll(values.mapToObj(Json::number).toList());
    }

    static ArrayNode texts(Stream<String> texts) {
        ArrayNode array = array();
        texts.forEachOrdered(array::add);
        return array;
    }

    static ObjectNode unit(Unit unit) {
        String symbol = unit.symbol().replace("degC", "°C").replace("m3", "m³");
        return object().put("symbol", symbol).put("factor", unit.factor()).put("offset", unit.offset());
    }

    static ObjectNode activeLimit(ActiveLimit limit) {
        return object().put("element", limit.element()).put("limit", limit.limit());
    }

    static ObjectNode violation(Violation violation) {
        return object().put("element", violation.element())
                .put("quantity", violation.quantity())
                .put("value", violation.value())
                .put("limit", violation.limit());
    }

    static ObjectNode balance(EnergyBalance balance) {
        return object().put("carrier", balance.carrier())
                .put("sources", balance.sources())
                .put("fromUnits", balance.fromUnits())
                .put("loads", balance.loads())
                .put("toUnits", balance.toUnits())
                .put("losses", balance.losses());
    }

    static ObjectNode store(StoreBalance store) {
        return object().put("id", store.unit())
                .put("heldBefore", store.before())
                .put("drawn", store.drawn())
                .put("supplied", store.supplied())
                .put("losses", store.losses())
                .put("stored", store.stored())
                .put("heldAfter", store.after());
    }

    static ObjectNode problem(Problem problem) {
        return problem(problem, Integer.MAX_VALUE);
    }

    static ObjectNode problem(Problem problem, int mostElements) {
        ObjectNode json = object().put("severity", problem.isError() ? "error" : "warning")
                .put("message", problem.message())
                .put("place", problem.origin().toString())
                .put("field", problem.field());
        json.set("elements", texts(problem.elements().stream().limit(mostElements)));
        ArrayNode cures = json.putArray("cures");
        for (Suggestion cure : problem.suggestions()) {
            cures.addObject()
                    .put("action", cure.action().name().toLowerCase(Locale.ROOT))
                    .put("element", cure.element())
                    .put("quantity", cure.quantity());
        }
        return json;
    }
}

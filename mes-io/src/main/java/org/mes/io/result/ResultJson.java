package org.mes.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Iteration;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.StoreBalance;
import org.mes.api.schema.Field;

/** Writes the {@code mes-result/1} object and its parts as a stream, so that a large result is not held twice. */
public final class ResultJson {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator json;

    /** Begins an object of the given format. */
    public ResultJson(Writer out, String format) throws IOException {
        json = FACTORY.createGenerator(out);
        json.writeStartObject();
        json.writeStringField("format", format);
    }

    public static void write(Result result, Labels labels, double millis, boolean history, boolean perUnit, Writer out)
            throws IOException {
        ResultJson report = new ResultJson(out, "mes-result/1");
        report.verdict(result.status().word(), result.problems());
        report.effort(result, millis);
        if (history) {
            report.history(result.history());
        }
        report.values(result);
        if (perUnit) {
            report.elements("perUnit", result.tables(), true);
        }
        report.labels(labels);
        report.finish();
    }

    /** For the fields that a study adds. */
    public JsonGenerator generator() {
        return json;
    }

    public void verdict(String status, List<Problem> problems) throws IOException {
        json.writeStringField("status", status);
        problems(problems);
    }

    public void values(Result result) throws IOException {
        balances(result.balances());
        stores(result.stores());
        controls(result);
        elements("elements", result.tables(), false);
    }

    /** Apart from the elements, where programs expect nothing but numbers. */
    public void labels(Labels labels) throws IOException {
        if (labels.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("labels");
        for (Map.Entry<String, String> label : labels.byId().entrySet()) {
            json.writeStringField(label.getKey(), label.getValue());
        }
        json.writeEndObject();
    }

    public void finish() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    public void ids(String name, List<String> ids) throws IOException {
        json.writeArrayFieldStart(name);
        for (String id : ids) {
            json.writeString(id);
        }
        json.writeEndArray();
    }

    public void problems(List<Problem> problems) throws IOException {
        json.writeArrayFieldStart("problems");
        for (Problem problem : problems) {
            problem(problem);
        }
        json.writeEndArray();
    }

    private void problem(Problem problem) throws IOException {
        json.writeStartObject();
        json.writeStringField("severity", problem.isError() ? "error" : "warning");
        json.writeStringField("code", problem.code());
        json.writeStringField("message", problem.message());
        ids("elements", problem.elements());
        if (!problem.origin().file().isEmpty()) {
            json.writeStringField("file", problem.origin().file());
        }
        if (problem.origin().line() > 0) {
            json.writeNumberField("line", problem.origin().line());
        }
        if (!problem.field().isEmpty()) {
            json.writeStringField("field", problem.field());
        }
        if (!problem.suggestions().isEmpty()) {
            json.writeArrayFieldStart("suggestions");
            for (Suggestion suggestion : problem.suggestions()) {
                json.writeStartObject();
                json.writeStringField("action", suggestion.action().name().toLowerCase(Locale.ROOT));
                json.writeStringField("element", suggestion.element());
                json.writeStringField("quantity", suggestion.quantity());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void effort(Result result, double millis) throws IOException {
        json.writeStringField("method", result.method());
        json.writeNumberField("iterations", result.iterations());
        number("residual", result.residual());
        json.writeObjectFieldStart("timing");
        number("medianMillis", millis);
        json.writeObjectFieldStart("phaseMillis");
        for (Map.Entry<String, Duration> phase : result.timing().entrySet()) {
            number(phase.getKey(), phase.getValue().toNanos() / 1e6);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void history(List<Iteration> history) throws IOException {
        json.writeArrayFieldStart("history");
        for (Iteration iteration : history) {
            json.writeStartObject();
            json.writeNumberField("step", iteration.step());
            number("residual", iteration.residual());
            number("stepLength", iteration.stepLength());
            number("loadShare", iteration.loadShare());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void balances(List<EnergyBalance> balances) throws IOException {
        json.writeObjectFieldStart("balances");
        for (EnergyBalance balance : balances) {
            json.writeObjectFieldStart(balance.carrier());
            number("sources", balance.sources());
            number("fromUnits", balance.fromUnits());
            number("loads", balance.loads());
            number("toUnits", balance.toUnits());
            number("losses", balance.losses());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** In watts like the carriers' balances, and only for a case that has stores. */
    private void stores(List<StoreBalance> stores) throws IOException {
        if (stores.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("stores");
        for (StoreBalance store : stores) {
            json.writeObjectFieldStart(store.unit());
            json.writeNumberField("drawn", store.drawn() / store.seconds());
            json.writeNumberField("supplied", store.supplied() / store.seconds());
            json.writeNumberField("stored", store.stored() / store.seconds());
            json.writeNumberField("losses", store.losses() / store.seconds());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void controls(Result result) throws IOException {
        json.writeObjectFieldStart("controls");
        for (ControlState control : result.controls()) {
            json.writeObjectFieldStart(control.id());
            control(control);
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeArrayFieldStart("activeLimits");
        for (ActiveLimit limit : result.activeLimits()) {
            json.writeStartObject();
            json.writeStringField("element", limit.element());
            json.writeStringField("limit", limit.limit());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void control(ControlState control) throws IOException {
        json.writeStringField("position", control.position().word());
        if (control.travel().isPresent()) {
            json.writeNumberField("travel", control.travel().getAsDouble());
            json.writeNumberField("moves", control.moves());
        }
        if (control.stoppedBy().isPresent()) {
            ControlState.Stop stop = control.stoppedBy().get();
            json.writeObjectFieldStart("stoppedBy");
            json.writeStringField("element", stop.quantity().element());
            json.writeStringField("quantity", stop.quantity().field().name());
            json.writeStringField("side", stop.upper() ? "max" : "min");
            json.writeNumberField("bound", stop.bound());
            json.writeNumberField("value", stop.value());
            json.writeEndObject();
        }
        json.writeObjectFieldStart("sets");
        for (ControlState.Setting setting : control.settings()) {
            json.writeNumberField(setting.quantity().name(), setting.value());
        }
        json.writeEndObject();
    }

    private void elements(String name, List<ResultTable> tables, boolean perUnit) throws IOException {
        json.writeObjectFieldStart(name);
        for (ResultTable table : tables) {
            List<Field> quantities = table.quantities();
            for (int row = 0; row < table.size(); row++) {
                json.writeObjectFieldStart(table.id(row));
                for (int column = 0; column < quantities.size(); column++) {
                    double value = perUnit ? table.perUnit(row, column) : table.value(row, column);
                    if (!Double.isNaN(value)) {
                        number(quantities.get(column).name(), value);
                    }
                }
                json.writeEndObject();
            }
        }
        json.writeEndObject();
    }

    public void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }
}

package org.mes.app.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Iteration;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.api.schema.Field;
import org.mes.solver.Sensitivity;
import org.mes.solver.study.MissingLimits;
import org.mes.solver.study.Outage;

/** Writes the {@code mes-result/1} object as a stream, so that a large result is not held twice. */
public final class JsonReport {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    final JsonGenerator json;

    private JsonReport(Writer out, String format, String status, List<Problem> problems) throws IOException {
        this(out, format);
        verdict(status, problems);
    }

    JsonReport(Writer out, String format) throws IOException {
        json = FACTORY.createGenerator(out);
        json.writeStartObject();
        json.writeStringField("format", format);
    }

    void verdict(String status, List<Problem> problems) throws IOException {
        json.writeStringField("status", status);
        problems(problems);
    }

    /** A refusal has the shape of the command's usual answer, so that one script reads both. */
    public static void writeInvalid(String command, List<Problem> problems, Writer out) throws IOException {
        String format = List.of("check", "outages", "sensitivity").contains(command) ? command : "result";
        JsonReport report = new JsonReport(out, "mes-" + format + "/1", Status.INVALID.word(), problems);
        switch (format) {
            case "check" -> report.blocks(List.of());
            case "outages" -> report.outages(List.of(), false);
            case "sensitivity" -> report.derivatives(Map.of());
            default -> {
                report.json.writeNumberField("iterations", 0);
                report.json.writeNullField("residual");
                report.elements("elements", List.of(), false);
            }
        }
        report.finish();
    }

    public static void writeOutages(Result base, List<Outage> outages, boolean complete, Writer out)
            throws IOException {
        List<Problem> problems = Stream.concat(base.problems().stream(), MissingLimits.warnings(base).stream())
                .toList();
        JsonReport report = new JsonReport(out, "mes-outages/1", base.status().word(), problems);
        report.outages(outages, complete);
        report.finish();
    }

    public static void writeSensitivities(Result base, String of, Map<String, Sensitivity> by, Writer out)
            throws IOException {
        JsonReport report =
                new JsonReport(out, "mes-sensitivity/1", base.status().word(), base.problems());
        report.json.writeStringField("of", of);
        report.derivatives(by);
        report.finish();
    }

    public static void writeChecked(Result result, Writer out) throws IOException {
        JsonReport report = new JsonReport(out, "mes-check/1", checkStatus(result), result.problems());
        report.blocks(result.blocks());
        report.finish();
    }

    public static void writeSolved(Result result, double millis, boolean history, boolean perUnit, Writer out)
            throws IOException {
        JsonReport report = new JsonReport(out, "mes-result/1", result.status().word(), result.problems());
        report.effort(result, millis);
        if (history) {
            report.history(result.history());
        }
        report.values(result);
        if (perUnit) {
            report.elements("perUnit", result.tables(), true);
        }
        report.finish();
    }

    void values(Result result) throws IOException {
        balances(result.balances());
        StoreOutput.json(result.stores(), json);
        ControlOutput.json(result, json);
        elements("elements", result.tables(), false);
    }

    void finish() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    private void derivatives(Map<String, Sensitivity> by) throws IOException {
        json.writeObjectFieldStart("by");
        for (Map.Entry<String, Sensitivity> each : by.entrySet()) {
            number(each.getKey(), each.getValue().derivative());
        }
        json.writeEndObject();
    }

    private void outages(List<Outage> outages, boolean complete) throws IOException {
        json.writeBooleanField("complete", complete);
        json.writeArrayFieldStart("outages");
        for (Outage outage : outages) {
            outage(outage);
        }
        json.writeEndArray();
    }

    private void outage(Outage outage) throws IOException {
        json.writeStartObject();
        json.writeStringField("element", outage.element());
        json.writeStringField("status", outage.status().word());
        json.writeArrayFieldStart("knockOn");
        for (Change change : outage.knockOn()) {
            json.writeStartObject();
            json.writeStringField("element", change.element());
            json.writeStringField("field", change.field());
            json.writeObjectField("value", change.value());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("finalStatus", outage.finalStatus().word());
        json.writeObjectFieldStart("cutOff");
        for (Map.Entry<String, Double> carrier : outage.cutOff().entrySet()) {
            number(carrier.getKey(), carrier.getValue());
        }
        json.writeEndObject();
        ids("consumersCutOff", outage.consumersCutOff());
        json.writeArrayFieldStart("violations");
        for (Violation violation : outage.violations()) {
            json.writeStartObject();
            json.writeStringField("element", violation.element());
            json.writeStringField("quantity", violation.quantity());
            number("value", violation.value());
            number("limit", violation.limit());
            json.writeEndObject();
        }
        json.writeEndArray();
        problems(outage.problems());
        json.writeEndObject();
    }

    private void ids(String name, List<String> ids) throws IOException {
        json.writeArrayFieldStart(name);
        for (String id : ids) {
            json.writeString(id);
        }
        json.writeEndArray();
    }

    private void problems(List<Problem> problems) throws IOException {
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

    private void blocks(List<JacobianBlock> blocks) throws IOException {
        json.writeArrayFieldStart("blocks");
        for (JacobianBlock block : blocks) {
            json.writeStartObject();
            json.writeStringField("equationsOf", block.equationsOf());
            json.writeStringField("unknownsOf", block.unknownsOf());
            json.writeNumberField("rows", block.rows());
            json.writeNumberField("columns", block.columns());
            json.writeNumberField("entries", block.entries());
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

    void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    /** The status of a case that was checked but not solved. */
    public static String checkStatus(Result result) {
        return result.status() == Status.CONVERGED ? "sound" : result.status().word();
    }
}

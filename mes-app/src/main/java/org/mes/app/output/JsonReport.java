package org.mes.app.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.result.JacobianBlock;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.result.Violation;
import org.mes.io.result.Labels;
import org.mes.io.result.ResultJson;
import org.mes.solver.Sensitivity;
import org.mes.solver.result.MissingLimits;
import org.mes.solver.study.Outage;

/** Writes the JSON objects of checks, outages, sensitivities and refusals. */
public final class JsonReport {
    private final ResultJson parts;
    private final JsonGenerator json;

    private JsonReport(Writer out, String format, String status, List<Problem> problems) throws IOException {
        parts = new ResultJson(out, format);
        json = parts.generator();
        parts.verdict(status, problems);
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
                report.json.writeObjectFieldStart("elements");
                report.json.writeEndObject();
            }
        }
        report.parts.finish();
    }

    public static void writeOutages(Result base, List<Outage> outages, boolean complete, Labels labels, Writer out)
            throws IOException {
        List<Problem> problems = Stream.concat(base.problems().stream(), MissingLimits.warnings(base).stream())
                .toList();
        JsonReport report = new JsonReport(out, "mes-outages/1", base.status().word(), problems);
        report.outages(outages, complete);
        report.parts.labels(labels);
        report.parts.finish();
    }

    public static void writeSensitivities(Result base, String of, Map<String, Sensitivity> by, Writer out)
            throws IOException {
        JsonReport report =
                new JsonReport(out, "mes-sensitivity/1", base.status().word(), base.problems());
        report.json.writeStringField("of", of);
        report.derivatives(by);
        report.parts.finish();
    }

    public static void writeChecked(Result result, Writer out) throws IOException {
        JsonReport report = new JsonReport(out, "mes-check/1", checkStatus(result), result.problems());
        report.blocks(result.blocks());
        report.parts.finish();
    }

    private void derivatives(Map<String, Sensitivity> by) throws IOException {
        json.writeObjectFieldStart("by");
        for (Map.Entry<String, Sensitivity> each : by.entrySet()) {
            parts.number(each.getKey(), each.getValue().derivative());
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
            parts.number(carrier.getKey(), carrier.getValue());
        }
        json.writeEndObject();
        parts.ids("consumersCutOff", outage.consumersCutOff());
        json.writeArrayFieldStart("violations");
        for (Violation violation : outage.violations()) {
            json.writeStartObject();
            json.writeStringField("element", violation.element());
            json.writeStringField("quantity", violation.quantity());
            parts.number("value", violation.value());
            parts.number("limit", violation.limit());
            json.writeEndObject();
        }
        json.writeEndArray();
        parts.problems(outage.problems());
        json.writeEndObject();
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

    /** The status of a case that was checked but not solved. */
    public static String checkStatus(Result result) {
        return result.status() == Status.CONVERGED ? "sound" : result.status().word();
    }
}

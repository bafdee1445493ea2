package org.mes.app.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.io.result.Labels;
import org.mes.io.result.ResultJson;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.Plan;
import org.mes.solver.optimum.PlannedStep;

/** Writes an optimum as a result with more fields, and a plan as a stream of such steps. */
public final class OptimumJson {
    private final ResultJson report;
    private final JsonGenerator json;

    private OptimumJson(ResultJson report) {
        this.report = report;
        json = report.generator();
    }

    public static void write(Optimum optimum, Labels labels, double millis, Writer out) throws IOException {
        Result result = optimum.result();
        OptimumJson writer = new OptimumJson(new ResultJson(out, "mes-result/1"));
        writer.report.verdict(result.status().word(), result.problems());
        writer.json.writeStringField("method", "interior-point");
        writer.json.writeNumberField("iterations", optimum.iterations());
        writer.report.number("residual", result.residual());
        writer.json.writeObjectFieldStart("timing");
        writer.report.number("medianMillis", millis);
        writer.json.writeEndObject();
        writer.optimum(optimum);
        writer.report.labels(labels);
        writer.report.finish();
    }

    /** The steps come first, so that none has to be kept. */
    static OptimumJson beginPlan(Writer out) throws IOException {
        OptimumJson writer = new OptimumJson(new ResultJson(out, "mes-plan/1"));
        writer.json.writeArrayFieldStart("steps");
        return writer;
    }

    void add(PlannedStep step) {
        try {
            Result result = step.optimum().result();
            json.writeStartObject();
            json.writeStringField("time", step.time());
            report.number("hours", step.hours());
            report.verdict(result.status().word(), result.problems());
            optimum(step.optimum());
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends a plan. It is null if the run was interrupted. */
    void finish(@Nullable Plan plan, List<Problem> problems, Labels labels) throws IOException {
        json.writeEndArray();
        report.verdict((plan == null ? Status.NOT_CONVERGED : plan.status()).word(), problems);
        json.writeBooleanField("complete", plan != null);
        if (plan != null) {
            json.writeNumberField("iterations", plan.iterations());
            report.number("cost", plan.cost().orElse(Double.NaN));
            report.number("costAsGiven", plan.costAsGiven().orElse(Double.NaN));
        }
        report.labels(labels);
        report.finish();
    }

    private void optimum(Optimum optimum) throws IOException {
        report.number("costPerHour", optimum.costPerHour().orElse(Double.NaN));
        json.writeObjectFieldStart("asGiven");
        json.writeStringField("status", optimum.asGiven().status().word());
        report.number("costPerHour", optimum.costPerHourAsGiven().orElse(Double.NaN));
        json.writeNumberField("limitsViolated", optimum.asGiven().violations().size());
        json.writeEndObject();
        if (optimum.objective().isPresent()) {
            json.writeFieldName("objective");
            value(optimum.objective().get());
        }
        json.writeArrayFieldStart("choices");
        for (Optimum.Value choice : optimum.choices()) {
            value(choice);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("costs");
        for (Optimum.CostItem cost : optimum.costs()) {
            begin(cost.quantity());
            report.number("costPerHour", cost.perHour());
            report.number("asGiven", cost.asGiven());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("binding");
        for (Optimum.BindingBound bound : optimum.binding()) {
            begin(bound.quantity());
            json.writeStringField("side", bound.upper() ? "max" : "min");
            report.number("bound", bound.bound());
            report.number("worth", bound.worth());
            json.writeEndObject();
        }
        json.writeEndArray();
        report.values(optimum.result());
    }

    private void value(Optimum.Value value) throws IOException {
        begin(value.quantity());
        report.number("value", value.value());
        report.number("asGiven", value.asGiven());
        report.number("min", value.min());
        report.number("max", value.max());
        json.writeEndObject();
    }

    private void begin(Quantity quantity) throws IOException {
        json.writeStartObject();
        json.writeStringField("element", quantity.element());
        json.writeStringField("quantity", quantity.field().name());
    }
}

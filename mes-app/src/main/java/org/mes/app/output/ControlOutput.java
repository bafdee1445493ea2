package org.mes.app.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.ControlState;
import org.mes.api.result.Result;
import org.mes.io.CsvWriter;

/** Where the controls and devices of a result stand, for programs. Values are in SI. */
final class ControlOutput {
    private ControlOutput() {}

    static void json(Result result, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("controls");
        for (ControlState control : result.controls()) {
            json.writeObjectFieldStart(control.id());
            control(control, json);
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

    private static void control(ControlState control, JsonGenerator json) throws IOException {
        json.writeStringField("position", control.position().word());
        if (control.travel().isPresent()) {
            json.writeNumberField("travel", control.travel().getAsDouble());
            json.writeNumberField("moves", control.moves());
        }
        if (control.stoppedBy().isPresent()) {
            ControlState.Stop stop = control.stoppedBy().get();
            json.writeObjectFieldStart("stoppedBy");
            json.writeStringField("quantity", stop.quantity().name());
            json.writeNumberField(stop.upper() ? "max" : "min", stop.bound());
            json.writeNumberField("value", stop.value());
            json.writeEndObject();
        }
        json.writeObjectFieldStart("sets");
        for (ControlState.Setting setting : control.settings()) {
            json.writeNumberField(setting.quantity().name(), setting.value());
        }
        json.writeEndObject();
    }

    static void controlsCsv(Result result, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "position", "travel", "moves", "stoppedBy", "side", "bound", "unit"));
        for (ControlState control : result.controls()) {
            var stop = control.stoppedBy();
            csv.row(List.of(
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
                            .orElse("")));
        }
        csv.flush();
    }

    static void limitsCsv(Result result, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "limit"));
        for (ActiveLimit limit : result.activeLimits()) {
            csv.row(List.of(limit.element(), limit.limit()));
        }
        csv.flush();
    }
}

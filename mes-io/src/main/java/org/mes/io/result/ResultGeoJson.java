package org.mes.io.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.io.result.Positions.Point;

/** A result as a GeoJSON feature collection: a line for each link, and a point for each node, terminal and unit. */
public final class ResultGeoJson {
    private record Row(List<ResultColumn> columns, int index) {}

    private final JsonGenerator json;
    private final Labels labels;
    private final Positions positions;
    private final Set<String> unsupplied;
    private final Map<String, Row> rows = new HashMap<>();
    private final Map<String, String> violated = new HashMap<>();

    private ResultGeoJson(Case given, Result result, boolean perUnit, Writer out) throws IOException {
        json = ResultJson.FACTORY.createGenerator(out);
        labels = Labels.of(given);
        positions = new Positions(given);
        unsupplied = Set.copyOf(result.unsupplied());
        for (ResultTable table : result.tables()) {
            List<ResultColumn> columns = ResultColumn.of(table, perUnit);
            for (int row = 0; row < table.size(); row++) {
                rows.put(table.id(row), new Row(columns, row));
            }
        }
        result.violations()
                .forEach(each -> violated.merge(each.element(), each.quantity(), (some, more) -> some + ", " + more));
    }

    /** The EPSG code names the system of the case's coordinates; with 0 a GIS takes them for degrees. */
    public static void write(Case given, Result result, boolean perUnit, int epsg, Writer out) throws IOException {
        new ResultGeoJson(given, result, perUnit, out).collection(given, result, epsg);
    }

    private void collection(Case given, Result result, int epsg) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeStringField("status", result.status().word());
        if (epsg > 0) {
            json.writeObjectFieldStart("crs");
            json.writeStringField("type", "name");
            json.writeObjectFieldStart("properties");
            json.writeStringField("name", "urn:ogc:def:crs:EPSG::" + epsg);
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeArrayFieldStart("features");
        for (Section section : given.sections()) {
            for (Element link : section.links()) {
                feature(link, section.carrier(), positions.line(link.fields()), result);
            }
            sites(section.nodes(), section.carrier(), result);
            sites(section.terminals(), section.carrier(), result);
        }
        sites(given.couplings(), ResultTable.COUPLINGS, result);
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    private void sites(List<Element> elements, String section, Result result) throws IOException {
        for (Element element : elements) {
            feature(element, section, positions.site(element).stream().toList(), result);
        }
    }

    private void feature(Element element, String section, List<Point> points, Result result) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        geometry(points);
        json.writeObjectFieldStart("properties");
        json.writeStringField("id", element.id());
        json.writeStringField(Labels.HEADING, labels.get(element.id()));
        json.writeStringField("section", section);
        json.writeStringField("type", element.type());
        for (String end : List.of("node", "from", "to")) {
            if (element.fields().get(end) != null) {
                json.writeStringField(end, String.valueOf(element.fields().get(end)));
            }
        }
        json.writeStringField("status", status(element, result));
        values(element.id(), "");
        Fields ports = element.fields().get("ports") instanceof Fields connected ? connected : Fields.EMPTY;
        for (int i = 0; i < ports.size(); i++) {
            values(element.id() + "." + ports.name(i), ports.name(i) + ".");
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    /** On every feature, since a GIS shows nothing that the collection itself says. */
    private String status(Element element, Result result) {
        if (Boolean.FALSE.equals(element.fields().get("inService"))) {
            return "out-of-service";
        }
        return unsupplied.contains(element.id())
                ? "unsupplied"
                : result.status().word();
    }

    private void values(String id, String prefix) throws IOException {
        Row row = rows.get(id);
        if (row == null) {
            return;
        }
        for (ResultColumn column : row.columns()) {
            double value = column.value(row.index());
            if (Double.isFinite(value)) {
                json.writeNumberField(prefix + column.heading(), value);
            }
        }
        if (violated.containsKey(id)) {
            json.writeStringField(prefix + "beyondLimit", violated.get(id));
        }
    }

    private void geometry(List<Point> points) throws IOException {
        if (points.isEmpty()) {
            json.writeNullField("geometry");
            return;
        }
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", points.size() == 1 ? "Point" : "LineString");
        json.writeFieldName("coordinates");
        if (points.size() == 1) {
            point(points.get(0));
        } else {
            json.writeStartArray();
            for (Point point : points) {
                point(point);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void point(Point point) throws IOException {
        json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
    }
}

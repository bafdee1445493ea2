package org.mes.io.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.InvalidCaseException;
import org.mes.io.fields.JsonSyntax;
import org.mes.io.geometry.CoordinateSystem;
import org.mes.io.sheet.Heading;

/** Reads the features of a GeoJSON file as rows, whose columns are their properties. */
final class GeoJsonFile {
    /** The name under which a feature's own id is a column, since a property may be called id too. */
    static final String FEATURE_ID = "$id";

    private static final int MOST_PROPERTIES = 16_384;
    private static final double FARTHEST = 1e9;
    private static final Set<String> GEOMETRIES = Set.of("point", "multipoint", "linestring", "multilinestring");
    /** UTM on ETRS89, NAD83 and WGS 84, Gauss-Krüger, and the national grids of Britain, France and their neighbours. */
    private static final Pattern IN_METRES = Pattern.compile(
            "258\\d\\d|269[012]\\d|32[67]\\d\\d|3146\\d|27700|28992|2154|2056|21781|31370|3035|3006|3067|2180");

    private final DataTable table;
    private final Map<String, Integer> columns = new HashMap<>();
    private String crs = "";
    private boolean fitsDegrees = true;

    GeoJsonFile(String place) {
        table = new DataTable(place);
    }

    DataTable read(Reader text, @Nullable CoordinateSystem asked) throws IOException {
        boolean found = false;
        try (JsonParser json = JsonSyntax.parser(text)) {
            try {
                json.nextToken();
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String name = json.currentName();
                    if (json.nextToken() == JsonToken.START_ARRAY && name.equalsIgnoreCase("features")) {
                        found = true;
                        while (json.nextToken() != JsonToken.END_ARRAY) {
                            feature(json);
                        }
                    } else if (name.equalsIgnoreCase("crs")) {
                        crs(json);
                    } else {
                        json.skipChildren();
                    }
                }
            } catch (JsonProcessingException e) {
                throw new InvalidCaseException(JsonSyntax.explain(e, json, table.place));
            }
        }
        if (!found) {
            throw table.refusal(
                    1,
                    "The JSON has no list of \"features\". Save it as a GeoJSON FeatureCollection; to include a whole case, leave out \"section\".");
        }
        table.coordinates = asked != null ? asked : system();
        if (table.coordinates == CoordinateSystem.DEGREES && !fitsDegrees) {
            throw table.refusal(
                    1,
                    "The coordinates are no longitudes and latitudes. Say what they are, as in \"coordinates\": \"m\".");
        }
        return table;
    }

    private void crs(JsonParser json) throws IOException {
        int depth = 0;
        do {
            depth += json.currentToken().isStructStart()
                    ? 1
                    : json.currentToken().isStructEnd() ? -1 : 0;
            if (json.currentToken().isScalarValue() && json.getText().matches(".{0,200}\\d")) {
                crs = json.getText().replaceFirst(".*\\D", "");
            }
        } while (depth > 0 && json.nextToken() != null);
    }

    private CoordinateSystem system() {
        if (crs.equals("3857") || crs.equals("900913")) {
            return CoordinateSystem.WEB_MERCATOR;
        } else if (IN_METRES.matcher(crs).matches()) {
            return CoordinateSystem.METRES;
        } else if (fitsDegrees) {
            return CoordinateSystem.DEGREES;
        }
        table.warn(
                1,
                "The coordinates are no longitudes and latitudes, and are taken for metres. Give \"coordinates\" as m, ft or web-mercator to settle that.");
        return CoordinateSystem.METRES;
    }

    private void feature(JsonParser json) throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        if (!json.isExpectedStartObjectToken()) {
            throw table.refusal(
                    line, "Feature " + (table.rows.size() + 1) + " is not an object. Export the layer again.");
        }
        List<Object> cells = new ArrayList<>();
        List<List<List<Double>>> lines = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName().toLowerCase(Locale.ROOT);
            boolean object = json.nextToken() == JsonToken.START_OBJECT;
            if (name.equals("id")) {
                property(FEATURE_ID, json, cells);
            } else if (object && name.equals("properties")) {
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String property = json.currentName();
                    json.nextToken();
                    property(property, json, cells);
                }
            } else if (object && name.equals("geometry")) {
                geometry(json, lines, line);
            } else {
                json.skipChildren();
            }
        }
        table.add(new DataTable.Row(line, cells, lines));
    }

    private void property(String name, JsonParser json, List<Object> cells) throws IOException {
        int column = columns.computeIfAbsent(name, any -> table.headings.size());
        if (column == MOST_PROPERTIES) {
            throw table.refusal(
                    json.currentLocation().getLineNr(),
                    "The features have more than " + MOST_PROPERTIES
                            + " properties. Export only those that are needed.");
        } else if (column == table.headings.size()) {
            table.headings.add(Heading.of(name.strip()));
        }
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NUMBER_INT) {
            cells.set(column, json.getDecimalValue());
        } else if (token.isNumeric() && Double.isFinite(json.getDoubleValue())) {
            cells.set(column, BigDecimal.valueOf(json.getDoubleValue()).stripTrailingZeros());
        } else if (token.isBoolean() || token == JsonToken.VALUE_STRING) {
            cells.set(column, json.getText().strip());
        }
        json.skipChildren();
    }

    private void geometry(JsonParser json, List<List<List<Double>>> lines, int line) throws IOException {
        String type = "";
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equalsIgnoreCase("coordinates")) {
                List<Double> point = coordinates(json, lines, line);
                if (!point.isEmpty()) {
                    lines.add(List.of(point));
                }
            } else {
                type = name.equalsIgnoreCase("type") ? json.getText() : type;
                json.skipChildren();
            }
        }
        String kind = type.toLowerCase(Locale.ROOT);
        if (!GEOMETRIES.contains(kind)
                || (kind.equals("multipoint")
                        && lines.stream().mapToInt(List::size).sum() > 1)) {
            // A row that the mapping leaves out may have any shape.
            lines.clear();
        }
    }

    /** Reads an array. Returns it if it is a position, and otherwise adds the lines in it. */
    private List<Double> coordinates(JsonParser json, List<List<List<Double>>> lines, int line) throws IOException {
        List<Double> numbers = new ArrayList<>(2);
        List<List<Double>> positions = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.isExpectedStartArrayToken()) {
                List<Double> position = coordinates(json, lines, line);
                if (!position.isEmpty()) {
                    table.count(2, line);
                    positions.add(position);
                }
            } else if (numbers.size() >= 2) {
                json.skipChildren();
            } else if (json.currentToken().isNumeric() && Math.abs(json.getDoubleValue()) < FARTHEST) {
                numbers.add(json.getDoubleValue());
            } else {
                throw notAPosition(line);
            }
        }
        if (numbers.size() == 1) {
            throw notAPosition(line);
        } else if (!positions.isEmpty()) {
            lines.add(positions);
        }
        fitsDegrees &= numbers.isEmpty() || (Math.abs(numbers.get(0)) <= 180 && Math.abs(numbers.get(1)) <= 90);
        return List.copyOf(numbers);
    }

    private InvalidCaseException notAPosition(int line) {
        return table.refusal(
                line,
                "Feature " + (table.rows.size() + 1)
                        + " has coordinates that are no pair of numbers on a map. Mend its geometry.");
    }
}

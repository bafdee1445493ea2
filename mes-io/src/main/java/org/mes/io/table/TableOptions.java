package org.mes.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.io.fields.Names;
import org.mes.io.geometry.CoordinateSystem;

/** What an entry of {@code include} says about a table. */
public record TableOptions(Fields fields, Origin origin) {
    /** The fields of an include that only a table has. */
    public static final List<String> NAMES = List.of(
            "section", "type", "sheet", "columns", "values", "where", "fields", "decimal", "tolerance", "coordinates");

    static final String CATALOG = "catalog";
    static final String COUPLINGS = "couplings";

    static final double USUAL_TOLERANCE = 0.1;
    private static final int MOST_MAPPED = 200;

    @Nullable
    String text(String name) {
        Object value = Names.find(fields, name);
        if (value instanceof Fields || value instanceof List) {
            throw wrong(name, "must be text in double quotes.");
        }
        return value == null ? null : Names.text(value).strip();
    }

    Fields group(String name) {
        if (Objects.requireNonNullElse(Names.find(fields, name), Fields.EMPTY) instanceof Fields group
                && group.size() <= MOST_MAPPED) {
            return group;
        }
        throw wrong(name, "must be an object in { } of up to " + MOST_MAPPED + " entries.");
    }

    String section() {
        String section = text("section");
        if (section == null) {
            throw wrong("section", "is missing. Say where the rows of the table go, as in \"section\": \"gas\".");
        }
        return section.toLowerCase(Locale.ROOT);
    }

    @Nullable
    String encoding() {
        Fields options = group("options");
        if (Names.without(options, "encoding").size() > 0) {
            throw wrong(
                    "options",
                    "of a table has only \"encoding\". Write any of " + String.join(", ", NAMES) + " beside \"file\".");
        }
        return options.size() == 0 ? null : Names.text(options.value(0));
    }

    /** A point or a comma; 0 if it is to be found. */
    char decimalMark() {
        return switch (Objects.requireNonNullElse(text("decimal"), "").toLowerCase(Locale.ROOT)) {
            case "" -> '\0';
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw wrong("decimal", "must be point or comma.");
        };
    }

    double tolerance() {
        String given = text("tolerance");
        try {
            double metres = given == null ? USUAL_TOLERANCE : Dimension.LENGTH.parse(given);
            if (metres < 1e-6 || metres > 1e4) {
                throw new IllegalArgumentException("it is not between 1 um and 10 km");
            }
            return metres;
        } catch (IllegalArgumentException e) {
            throw wrong("tolerance", "must be a length like \"0.5 m\": " + e.getMessage() + ".");
        }
    }

    @Nullable
    CoordinateSystem coordinates() {
        String given = text("coordinates");
        return given == null
                ? null
                : Stream.of(CoordinateSystem.values())
                        .filter(system -> system.word.equalsIgnoreCase(given))
                        .findFirst()
                        .orElseThrow(() -> wrong("coordinates", "must be degrees, m, ft or web-mercator."));
    }

    public InvalidCaseException wrong(String field, String text) {
        return new InvalidCaseException(Problem.error("wrong-include", "include: \"" + field + "\" " + text, List.of())
                .inField(field)
                .at(origin));
    }
}

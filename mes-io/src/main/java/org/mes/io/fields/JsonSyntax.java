package org.mes.io.fields;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** The JSON that is accepted, and what to tell someone whose file is not that. */
public final class JsonSyntax {
    private static final int DEEPEST = 32;
    private static final int LONGEST_TEXT = 1_000_000;
    private static final int LONGEST_TOKEN = 1000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            // NaN is let through so that it can be refused with the element's name, along with all other mistakes.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(LONGEST_TEXT)
                    .maxNameLength(LONGEST_TOKEN)
                    .maxNumberLength(LONGEST_TOKEN)
                    .build())
            .build();

    private JsonSyntax() {}

    public static JsonParser parser(Reader text) throws IOException {
        return FACTORY.createParser(text);
    }

    public static Problem explain(JsonProcessingException failure, JsonParser parser, String file) {
        JsonLocation place = failure.getLocation() == null ? parser.currentLocation() : failure.getLocation();
        Origin origin = new Origin(file, place.getLineNr());
        if (failure instanceof StreamConstraintsException) {
            return Problem.error(
                            "too-large",
                            "A case may nest " + DEEPEST + " levels deep, with " + LONGEST_TEXT
                                    + " characters in a text and " + LONGEST_TOKEN
                                    + " in a name or number. This one goes beyond that.",
                            List.of())
                    .at(origin);
        }
        String cure = cure(String.valueOf(failure.getOriginalMessage()), parser.getParsingContext());
        return Problem.error("syntax", "The JSON breaks at column " + place.getColumnNr() + ". " + cure, List.of())
                .at(origin);
    }

    /** The value of a field from its JSON. Throws an IllegalArgumentException with a message for the user. */
    public static Object value(String name, String json) {
        try (JsonParser parser = FACTORY.createParser(json)) {
            parser.nextToken();
            ValueParser values = new ValueParser(parser, "");
            Object value = values.value(name);
            if (values.mark() > 0 || parser.nextToken() != null) {
                throw new IOException("more than one value");
            }
            return withoutLines(value);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "a cell that begins with {, [ or a quote holds one JSON value, and this does not. Mend it, or put a text in double quotes.",
                    e);
        }
    }

    /** The lines of a cell are not those of its sheet. */
    private static Object withoutLines(Object value) {
        if (value instanceof Fields fields) {
            Fields.Builder bare = Fields.builder();
            for (int i = 0; i < fields.size(); i++) {
                bare.put(fields.name(i), withoutLines(fields.value(i)));
            }
            return bare.build();
        }
        return value instanceof List<?> items
                ? items.stream().map(JsonSyntax::withoutLines).toList()
                : value;
    }

    /** Jackson tells the kinds of mistake apart only by its wording, which speaks to programmers. */
    private static String cure(String wording, JsonStreamContext open) {
        String closer = open.inArray() ? "]" : "}";
        if (wording.contains("end-of-input")) {
            return "The file ends too early: it was cut short, or a closing " + closer + " or quote is missing.";
        } else if (wording.contains("close marker")) {
            return open.inRoot()
                    ? "This bracket closes nothing. Remove it."
                    : "The brackets do not match: a " + closer + " is due here.";
        } else if (wording.matches("(?s).*['(][“”„‘’].*") || wording.contains("(''' ")) {
            return "Use straight double quotes (\") around names and text.";
        } else if (open.inRoot()) {
            return "Remove what stands outside the case's outer braces, such as a title or a Markdown fence.";
        } else if (wording.contains("code 160")) {
            return "There is a non-breaking space here. Replace it by a plain one.";
        } else if (wording.contains("expecting comma")) {
            return "A comma is missing before this place, or a value with a unit lacks its quotes, as in \"50 bar\".";
        } else if (wording.contains("to start field name")) {
            return wording.matches("(?s).*\\('\\d'.*")
                    ? "A bare number takes a decimal point and no thousands separator, as in 1234.5."
                    : "A name in double quotes is due here.";
        } else if (wording.contains("colon")) {
            return "A colon is missing after the name.";
        } else if (wording.contains("escape") && !wording.contains("CTRL-CHAR")) {
            return "Write a backslash in text twice, or use / in a path.";
        } else if (wording.contains("unquoted character")) {
            return "A closing quote is missing, or the text holds a tab or a line break: write those as \\t and \\n.";
        } else if (wording.contains("numeric value")) {
            return "Write a number like 0.5 or 1.2e-3, without leading zeros.";
        }
        return "A value is due here: a number, text in double quotes, true, false, a [list] or an {object}.";
    }
}

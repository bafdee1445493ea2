package org.mes.io.foreign;

import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mes.api.model.Problem;
import org.mes.api.model.Provenance;

/** Words the mistakes in our fields as mistakes in the tables and columns that they were read from. */
public final class FileTerms implements Provenance {
    private static final Pattern IN_FIELD =
            Pattern.compile("[\\w-]++ (?:\"[^\"]++\"|\\w++), field \"[^\"]++\": (.*)", Pattern.DOTALL);
    /** The units that a native case may write are of no use in another tool's file. */
    private static final Pattern NATIVE_ADVICE =
            Pattern.compile("( A bare number is in| Did you mean \"|; a bare number is in).*", Pattern.DOTALL);

    private static final Pattern FIELD_NAME = Pattern.compile("\\b[a-z]++[A-Z]\\w*+");

    private final BiFunction<String, String, String> places;

    /**
     * Takes what gives the place in the file for an id and a field, or an empty text if it knows none. A section's
     * settings have an empty id.
     */
    public FileTerms(BiFunction<String, String, String> places) {
        this.places = places;
    }

    @Override
    public Problem reworded(Problem problem) {
        Matcher inField = IN_FIELD.matcher(problem.message());
        if (!inField.matches()) {
            return problem;
        }
        String id = problem.elements().stream().findFirst().orElse("");
        String place = places.apply(id, problem.field());
        if (place.isEmpty()) {
            return problem;
        }
        String fault = withPlaces(id, NATIVE_ADVICE.matcher(inField.group(1)).replaceFirst(""));
        String message = place
                + (fault.matches("(?s)-?\\d.*") ? ", as converted: " : ": ")
                + fault
                + (fault.endsWith(".") ? "" : ".");
        Problem reworded = problem.isError()
                ? Problem.error(problem.code(), message, problem.elements())
                : Problem.warning(problem.code(), message, problem.elements());
        return reworded.at(problem.origin()).inField(problem.field()).suggesting(problem.suggestions());
    }

    /** A rule that spans fields names the others in its text. */
    private String withPlaces(String id, String fault) {
        return FIELD_NAME.matcher(fault).replaceAll(name -> {
            String place = places.apply(id, name.group());
            return Matcher.quoteReplacement(place.isEmpty() ? name.group() : place);
        });
    }
}

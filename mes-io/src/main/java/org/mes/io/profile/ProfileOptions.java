package org.mes.io.profile;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.io.source.TextFile;

/**
 * What the user says about a profile that it cannot show itself.
 *
 * @param decimalMark a point or a comma; 0 if it is to be found
 * @param dayFirst null if it is to be found
 * @param stepHours NaN if it follows from the times
 * @param mapping what the columns under the user's own headings set
 */
public record ProfileOptions(
        @Nullable String encoding,
        char decimalMark,
        @Nullable Boolean dayFirst,
        double stepHours,
        @Nullable String sheet,
        Map<String, List<String>> mapping) {
    private static final List<String> NAMES =
            List.of("encoding", "decimal", "dates", "stepHours", "sheet", "columns", "columnFile");
    private static final int MOST_MAPPED = 5000;

    public static ProfileOptions of(Map<String, String> given) {
        for (String name : given.keySet()) {
            if (!NAMES.contains(name)) {
                throw refusal("A profile has no option \"" + name + "\". It takes: " + String.join(", ", NAMES) + ".");
            }
        }
        Boolean point = isFirst(given, "decimal", "point", "comma");
        return new ProfileOptions(
                given.get("encoding"),
                point == null ? '\0' : point ? '.' : ',',
                isFirst(given, "dates", "day-first", "month-first"),
                given.containsKey("stepHours") ? hours(given.get("stepHours")) : Double.NaN,
                given.get("sheet"),
                mapping(given));
    }

    private static Map<String, List<String>> mapping(Map<String, String> given) {
        List<String> lines =
                new ArrayList<>(given.getOrDefault("columns", "").lines().toList());
        if (given.containsKey("columnFile")) {
            try (BufferedReader in =
                    new BufferedReader(new TextFile(Path.of(given.get("columnFile")), given.get("encoding")).open())) {
                in.lines()
                        .limit(MOST_MAPPED + 1L)
                        .filter(line -> !line.startsWith("# "))
                        .forEach(lines::add);
            } catch (IOException | UncheckedIOException | InvalidPathException e) {
                throw refusal("The mapping " + given.get("columnFile") + " cannot be read: " + e.getMessage());
            }
        }
        if (lines.size() > MOST_MAPPED) {
            throw refusal("A mapping may have " + MOST_MAPPED + " lines. Head the columns ID.QUANTITY instead.");
        }
        Map<String, List<String>> mapping = new LinkedHashMap<>();
        for (String line : lines) {
            int sign = line.lastIndexOf('=');
            if (sign > 0 && !line.substring(sign + 1).isBlank()) {
                mapping.computeIfAbsent(line.substring(0, sign).strip(), any -> new ArrayList<>())
                        .add(line.substring(sign + 1).strip());
            } else if (!line.isBlank()) {
                throw refusal("Map a column as HEADING=ID.QUANTITY [unit], or to time, end or skip; not as \"" + line
                        + "\".");
            }
        }
        return mapping;
    }

    private static @Nullable Boolean isFirst(Map<String, String> given, String name, String first, String second) {
        String value = given.get(name);
        if (value != null && !value.equalsIgnoreCase(first) && !value.equalsIgnoreCase(second)) {
            throw refusal("The option " + name + " must be " + first + " or " + second + ", not \"" + value + "\".");
        }
        return value == null ? null : value.equalsIgnoreCase(first);
    }

    private static double hours(String given) {
        double hours = given.matches("\\d{0,9}[.,]?\\d{1,20}") ? Double.parseDouble(given.replace(',', '.')) : 0;
        if (hours == 0) {
            throw refusal("The length of a step must be a positive number of hours, not \"" + given + "\".");
        }
        return hours;
    }

    private static InvalidCaseException refusal(String message) {
        return new InvalidCaseException(Problem.error("wrong-option", message, List.of()));
    }
}

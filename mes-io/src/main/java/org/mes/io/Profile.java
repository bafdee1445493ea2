package org.mes.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.Field;
import org.mes.io.json.NativeReader;
import org.mes.io.source.CaseLoader;

/**
 * A CSV file of values over time, as spreadsheets save it: a first column of times, then columns headed
 * {@code ID.QUANTITY [unit]}. The whole file is checked when it is opened.
 */
public final class Profile {
    private static final Pattern HEADING = Pattern.compile("([^\\[]*\\.[A-Za-z][\\w.-]*)\\s*(?:\\[(.*)])?");
    private static final int MOST_TITLE_ROWS = 20;

    /**
     * One row.
     *
     * @param time its first cell, as written
     * @param changes its other cells, in SI
     */
    public record Step(String time, List<Change> changes) {}

    /**
     * What a column sets.
     *
     * @param element the element's id
     * @param field its field
     */
    public record Target(String element, Field field) {}

    private record Row(int line, List<String> cells) {}

    private final Path file;
    private final Supplier<Reader> text;
    private final char separator;
    private final Row header;
    private final ProfileCells cells;
    private int steps;

    private Profile(Path file, Function<String, Target> targets) {
        this.file = file;
        text = CaseLoader.text(file, new NativeReader());
        Optional<Character> found = Stream.of(';', '\t', ',', '|')
                .filter(candidate -> header(candidate).isPresent())
                .findFirst();
        separator = found.orElseThrow(() -> refusal(
                1, "No row of headings was found. Head the first column \"time\" and the others ID.QUANTITY [unit]."));
        header = header(separator).orElseThrow();
        cells = new ProfileCells(file.toString(), separator);
        for (String heading : header.cells().subList(1, header.cells().size())) {
            Matcher parts = HEADING.matcher(heading);
            boolean plain = !parts.matches();
            cells.addColumn(
                    header.line(),
                    plain ? heading : parts.group(1).strip(),
                    plain ? "" : Objects.requireNonNullElse(parts.group(2), "").strip(),
                    targets);
        }
        cells.refuseMistakes();
        body().forEach(row -> cells.noteDecimalMarks(row.cells()));
        body().forEach(row -> {
            cells.changes(row.line(), row.cells());
            steps++;
        });
        cells.refuseMistakes();
        if (steps == 0) {
            throw refusal(header.line(), "There are no rows below the headings. Add one row per step.");
        }
    }

    /**
     * Opens and checks a profile.
     *
     * @param targets gives the target of {@code ID.QUANTITY}, or throws an IllegalArgumentException that says why not
     * @throws InvalidCaseException with the row and column of each mistake
     */
    public static Profile read(Path file, Function<String, Target> targets) {
        return new Profile(file, targets);
    }

    /** The number of steps. */
    public int size() {
        return steps;
    }

    /** The steps in order, parsed as they are asked for. */
    public Stream<Step> steps() {
        return body().map(row -> new Step(row.cells().get(0), cells.changes(row.line(), row.cells())));
    }

    private Optional<Row> header(char candidate) {
        try {
            return rows(candidate)
                    .limit(MOST_TITLE_ROWS)
                    .filter(row -> row.cells().stream()
                            .skip(1)
                            .anyMatch(cell -> HEADING.matcher(cell).matches()))
                    .findFirst();
        } catch (InvalidCaseException e) {
            // Quotes do not pair up when the text is split at the wrong separator.
            return Optional.empty();
        }
    }

    private Stream<Row> body() {
        return rows(separator).filter(row -> row.line() > header.line());
    }

    private Stream<Row> rows(char at) {
        try {
            JsonParser csv = new CsvFactory().createParser(text.get());
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(at));
            return Stream.iterate(next(csv), row -> row.line() > 0, row -> next(csv))
                    .filter(row -> !row.cells().isEmpty());
        } catch (IOException e) {
            throw refusal(0, "The file cannot be read: " + e.getMessage());
        }
    }

    /** The next row without its trailing empty cells; its line is 0 at the end. */
    private Row next(JsonParser csv) {
        List<String> row = new ArrayList<>();
        try {
            if (csv.nextToken() == null) {
                return new Row(0, row);
            }
            int line = 1;
            while (csv.nextToken() == JsonToken.VALUE_STRING) {
                line = row.isEmpty() ? csv.currentTokenLocation().getLineNr() : line;
                row.add(csv.getText().replace('\u00a0', ' ').strip());
            }
            while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
                row.remove(row.size() - 1);
            }
            return new Row(line, row);
        } catch (IOException e) {
            throw refusal(
                    csv.currentLocation().getLineNr(),
                    "A quote is not closed, or text follows one. Save the sheet as CSV again.");
        }
    }

    private InvalidCaseException refusal(int line, String message) {
        return new InvalidCaseException(
                Problem.error("profile", message, List.of()).at(new Origin(file.toString(), line)));
    }
}

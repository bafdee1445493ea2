package org.mes.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.model.Scenario;
import org.mes.io.profile.ProfileOptions;
import org.mes.io.profile.Sheet;
import org.mes.io.profile.StepLengths;
import org.mes.io.profile.Targets;
import org.mes.io.profile.TimeColumn;
import org.mes.io.profile.ValueColumns;
import org.mes.io.sheet.RowSource;
import org.mes.io.sheet.XlsxFile;
import org.mes.io.source.TextFile;

/**
 * A CSV file or XLSX workbook of values over time, as spreadsheets save it: a first column of times, then columns headed
 * {@code ID.QUANTITY [unit]}. The whole file is checked when it is opened, and read again for its steps, so that memory
 * does not grow with their number. Safe to share.
 */
public final class Profile {
    private final Sheet sheet;
    private final ValueColumns columns;
    private final TimeColumn times;
    private final List<Problem> warnings = new ArrayList<>();
    private long size;

    private Profile(
            Path file,
            Case given,
            Function<String, Quantity> quantities,
            ProfileOptions options,
            boolean carriesState) {
        Targets targets = new Targets(quantities, given, options.mapping());
        sheet = new Sheet(sources(file, options, warnings), targets);
        columns = new ValueColumns(sheet, targets, options.decimalMark(), warnings);
        times = new TimeColumn(sheet, options, carriesState, columns.holdAmounts());
        try (Stream<Sheet.Row> rows = sheet.body(warnings::add)) {
            rows.forEach(row -> {
                columns.check(row);
                times.survey(row);
                size++;
            });
        }
        columns.settle();
        if (size == 0) {
            throw sheet.refusal(
                    sheet.headings().line(), "There are no rows below the headings. Add one for each step.");
        }
        warnings.addAll(times.settle());
    }

    private static List<RowSource> sources(Path file, ProfileOptions options, List<Problem> warnings) {
        Optional<XlsxFile> workbook = TextFile.workbook(file);
        if (workbook.isPresent()) {
            return RowSource.sheets(workbook.get(), options.sheet());
        }
        TextFile text = new TextFile(file, options.encoding());
        warnings.addAll(text.warnings());
        return RowSource.separators(file, text::open);
    }

    /**
     * Opens and checks a profile.
     *
     * @param quantities gives what {@code ID.QUANTITY} means, or throws an IllegalArgumentException that says why not
     * @param options any of {@code encoding}; {@code decimal}: point or comma; {@code dates}: day-first or month-first;
     *     {@code stepHours}: the length of every step, whatever the times say; {@code sheet}; {@code columns}: lines of
     *     {@code HEADING=ID.QUANTITY [unit]}; {@code columnFile}: the path of a file of such lines
     * @throws org.mes.api.model.InvalidCaseException with the row and column of each mistake
     */
    public static Profile read(Path file, Function<String, Quantity> quantities, Map<String, String> options) {
        return read(file, Case.builder().build(), quantities, options);
    }

    /** As {@link #read(Path, Function, Map)}, with the case whose values a column of factors scales, and whose ids a star stands for. */
    public static Profile read(
            Path file, Case given, Function<String, Quantity> quantities, Map<String, String> options) {
        return new Profile(file, given, quantities, ProfileOptions.of(options), false);
    }

    /**
     * Opens and checks a profile for a case with state, whose results depend on how long each step lasts. Times that
     * do not advance or cannot be read are then mistakes, and a long step is taken at its word. Otherwise as
     * {@link #read(Path, Case, Function, Map)}.
     */
    public static Profile readSequence(
            Path file, Case given, Function<String, Quantity> quantities, Map<String, String> options) {
        return new Profile(file, given, quantities, ProfileOptions.of(options), true);
    }

    /** The number of steps. */
    public long size() {
        return size;
    }

    /** What had to be assumed, such as the length of steps whose times cannot be read. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * The steps in order, each named by its time as written and lasting until the next. They are read as they are asked
     * for; close the stream to close the file.
     */
    public Stream<Scenario> steps() {
        Stream<Sheet.Row> body = sheet.body(known -> {});
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(new Steps(body.iterator()), Spliterator.ORDERED), false)
                .onClose(body::close);
    }

    /** Reads one row ahead, because a step ends where the next begins. */
    private final class Steps implements Iterator<Scenario> {
        private final Iterator<Sheet.Row> rows;
        private final StepLengths lengths = times.lengths();
        private Sheet.@Nullable Row ahead;
        private long given;

        Steps(Iterator<Sheet.Row> rows) {
            this.rows = rows;
            advance();
        }

        private void advance() {
            ahead = rows.hasNext() ? rows.next() : null;
            if (ahead != null) {
                lengths.reach(ahead, ahead.time());
            } else {
                lengths.finish();
            }
            if ((ahead == null) != (given == size)) {
                throw sheet.refusal(0, "The file changed while it was being read. Run the series again.");
            }
        }

        @Override
        public boolean hasNext() {
            return ahead != null;
        }

        @Override
        public Scenario next() {
            Sheet.Row row = ahead;
            if (row == null) {
                throw new NoSuchElementException();
            }
            given++;
            advance();
            return new Scenario(row.label(), columns.changes(row, lengths.hours()), lengths.hours());
        }
    }
}

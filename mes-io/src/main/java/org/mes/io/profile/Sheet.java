package org.mes.io.profile;

import com.fasterxml.jackson.core.JsonParseException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.io.sheet.Heading;
import org.mes.io.sheet.RowSource;
import org.mes.io.sheet.Rows;

/** Finds the table in a profile's file: its sheet or separator, its headings below any titles, and its rows above any notes. */
public final class Sheet {
    private static final int MOST_TITLE_ROWS = 50;
    private static final int MOST_NOTES = 20;
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(grand |sub)?(totals?|sum|summe|gesamt\\w*|average|mean|mittel\\w*|min(imum)?|max(imum)?):?");

    /**
     * One row.
     *
     * @param label its time, as written
     * @param numbersHour whether the label ends in the number of an hour
     * @param end when the step ends; may be empty
     * @param values its cells, with an empty one in place of the time
     */
    public record Row(int line, String label, boolean numbersHour, String end, List<String> values) {
        public TimeLabel time() {
            return TimeLabel.of(numbersHour ? label + ":00" : label);
        }

        private boolean isBare() {
            for (String value : values) {
                if (!value.isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A row that may be the headings, and the row below it, which may hold their units. */
    private record Candidate(
            RowSource source, int score, int line, List<Object> cells, int nextLine, List<Object> next) {}

    private final RowSource source;
    private final TimeHeadings times;
    private final Row headings;
    private final Row units;

    public Sheet(List<RowSource> sources, Targets targets) {
        List<Candidate> candidates = sources.stream()
                .map(each -> lookForHeadings(each, targets))
                .sorted(Comparator.comparingInt(Candidate::score).reversed())
                .toList();
        Candidate best = candidates.get(0);
        source = best.source();
        if (best.score() == 0) {
            throw refusal(
                    1,
                    "No row of headings was found. Head the first column \"time\" and the others ID.QUANTITY [unit],"
                            + " and separate them by commas, semicolons or tabs. To keep your own headings, say what each sets"
                            + " with --column \"HEADING=ID.QUANTITY [unit]\".");
        } else if (source.separator() == 0
                && candidates.size() > 1
                && candidates.get(1).score() >= Targets.KNOWN) {
            throw refusal(
                    0,
                    "The sheet \"" + candidates.get(1).source().sheet()
                            + "\" holds a profile too. Choose one with --sheet.");
        }
        List<Heading> all =
                best.cells().stream().map(cell -> Heading.of(Rows.text(cell))).toList();
        for (String name : targets.mappedHeadings()) {
            if (all.stream().noneMatch(heading -> heading.isCalled(name))) {
                throw refusal(
                        best.line(),
                        "The mapping names \"" + name + "\", but the headings are "
                                + Problem.listed(all.stream().map(Heading::name).toList(), 20) + ".");
            }
        }
        times = new TimeHeadings(all, targets);
        if (times.first < 0) {
            throw refusal(best.line(), "The first column must hold the times. Add one, headed \"time\".");
        }
        headings = times.row(best.line(), best.cells());
        Row below = times.row(best.nextLine(), best.next());
        units = holdsUnits(below, headings, targets) ? below : times.row(best.line(), List.of());
    }

    /** The headings are the row with the most names that the case knows, for a title may look like one too. */
    private static Candidate lookForHeadings(RowSource source, Targets targets) {
        Candidate best = new Candidate(source, 0, 0, List.of(), 0, List.of());
        try (Rows rows = source.open()) {
            boolean belowHeadings = false;
            for (int i = 0; i < MOST_TITLE_ROWS; i++) {
                List<Object> cells = rows.next();
                int score = cells.size() < 2
                        ? 0
                        : cells.stream()
                                .mapToInt(cell -> targets.score(Heading.of(Rows.text(cell))))
                                .sum();
                if (score > best.score()) {
                    best = new Candidate(source, score, rows.line(), cells, rows.line(), List.of());
                } else if (belowHeadings) {
                    best = new Candidate(source, best.score(), best.line(), best.cells(), rows.line(), cells);
                }
                belowHeadings = !cells.isEmpty() && best.line() == rows.line();
            }
        } catch (JsonParseException e) {
            // Quotes do not pair up at the wrong separator. At the right one, reading the body reports them.
        } catch (IOException e) {
            throw new InvalidCaseException(
                    Problem.error("profile", RowSource.reason(e), List.of()).at(new Origin(source.place(), 0)));
        }
        return best;
    }

    private static boolean holdsUnits(Row row, Row headings, Targets targets) {
        boolean any = false;
        for (int i = 0; i < Math.min(row.values().size(), headings.values().size()); i++) {
            String symbol = withoutBrackets(row.values().get(i));
            if (symbol.equals("-")) {
                any |= row.label().isEmpty() || row.label().equals("-");
            } else if (!symbol.isEmpty()) {
                for (Targets.Target target :
                        targets.ofKnown(Heading.of(headings.values().get(i)))) {
                    if (symbol.matches("[\\d.,]*") || !ValueColumn.takesUnit(target.field(), symbol)) {
                        return false;
                    }
                    any = true;
                }
            }
        }
        return any;
    }

    private static String withoutBrackets(String cell) {
        Heading heading = Heading.of(cell);
        return heading.name().isEmpty() ? heading.unit() : cell;
    }

    int timeColumn() {
        return times.first;
    }

    public Row headings() {
        return headings;
    }

    /** The heading of a column of values, with its unit from the row below if it stands there. */
    Heading heading(int column) {
        Heading heading = Heading.of(headings.values().get(column));
        return heading.unit().isEmpty() && column < units.values().size()
                ? new Heading(heading.name(), withoutBrackets(units.values().get(column)))
                : heading;
    }

    /** The heading of the times, with what stands below it in a row of units. */
    String timeHeading() {
        return headings.label() + " " + units.label();
    }

    boolean isSeparatedByCommas() {
        return source.separator() == ',';
    }

    /** The rows of the steps. Each row that is passed over is reported. */
    public Stream<Row> body(Consumer<Problem> passedOver) {
        try {
            Rows rows = source.open();
            Body body = new Body(rows, passedOver);
            return Stream.iterate(body.next(), Optional::isPresent, last -> body.next())
                    .map(Optional::orElseThrow)
                    .onClose(body::close);
        } catch (IOException e) {
            throw unreadable(0, e);
        }
    }

    /** Passes over comments, totals, and notes among rows that have times. */
    private final class Body {
        private final Rows rows;
        private final Consumer<Problem> passedOver;
        private String lastLabel = "";
        private int notes;

        Body(Rows rows, Consumer<Problem> passedOver) {
            this.rows = rows;
            this.passedOver = passedOver;
        }

        Optional<Row> next() {
            try {
                for (List<Object> cells = rows.next(); !cells.isEmpty(); cells = rows.next()) {
                    Row row = times.row(rows.line(), cells);
                    if (row.line() > units.line() && isStep(row)) {
                        lastLabel = row.label();
                        return Optional.of(row);
                    }
                }
                return Optional.empty();
            } catch (IOException e) {
                throw unreadable(rows.line(), e);
            }
        }

        private boolean isStep(Row row) {
            String label = row.label();
            if (row.isBare() && (label.isEmpty() || label.startsWith("#") || label.equals("\u001a"))) {
                return false;
            }
            boolean note = label.startsWith("# ")
                    || row.values().equals(headings.values())
                    || (!label.isEmpty()
                            && !Character.isDigit(label.charAt(0))
                            && (row.isBare() || TOTAL.matcher(label).matches())
                            && TimeLabel.of(lastLabel).isTime()
                            && !row.time().isTime());
            if (note && notes++ < MOST_NOTES) {
                passedOver.accept(warning(row.line(), "The row \"" + label + "\" is no step, and is passed over."));
            }
            return !note;
        }

        void close() {
            try {
                rows.close();
            } catch (IOException e) {
                throw unreadable(0, e);
            }
        }
    }

    private InvalidCaseException unreadable(int line, IOException cause) {
        return refusal(line, RowSource.reason(cause));
    }

    Problem warning(int line, String message) {
        return Problem.warning("profile", message, List.of()).at(new Origin(source.place(), line));
    }

    Problem error(int line, String message) {
        return Problem.error("profile", message, List.of()).at(new Origin(source.place(), line));
    }

    /** A mistake in a cell, whose column is counted from zero. */
    Problem error(int line, int column, String message) {
        String heading = column < headings.values().size() ? heading(column).name() : "";
        String place = "row " + line + ", column "
                + (source.separator() == 0 ? Rows.letters(column) : String.valueOf(column + 1));
        return error(line, place + (heading.isEmpty() ? "" : " \"" + heading + "\"") + ": " + message);
    }

    public InvalidCaseException refusal(int line, String message) {
        return new InvalidCaseException(error(line, message));
    }
}

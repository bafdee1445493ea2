package org.mes.io.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.io.sheet.DecimalMark;
import org.mes.io.sheet.Heading;
import org.mes.io.sheet.Numeral;

/** Turns the rows of a profile into changes, after it has checked them all and collected their mistakes. */
public final class ValueColumns {
    private static final int MOST_MISTAKES = 50;

    private final Sheet sheet;
    private final Targets targets;
    private final List<ValueColumn> columns = new ArrayList<>();
    /** For each column whose heading names nothing, by how many its numbers exceed its texts. */
    private final Map<Integer, Long> unnamed = new LinkedHashMap<>();

    private final List<Problem> mistakes = new ArrayList<>();
    private final List<Problem> warnings;

    public ValueColumns(Sheet sheet, Targets targets, char decimalMark, List<Problem> warnings) {
        this.sheet = sheet;
        this.targets = targets;
        this.warnings = warnings;
        Map<Integer, List<Targets.Target>> found = new LinkedHashMap<>();
        for (int i = 0; i < sheet.headings().values().size(); i++) {
            Heading heading = sheet.heading(i);
            try {
                if (targets.score(heading) > 0) {
                    found.put(i, targets.of(heading));
                } else if (!heading.name().isEmpty() && !targets.isMappedTo(heading, Targets.SKIP)) {
                    unnamed.put(i, 0L);
                }
            } catch (IllegalArgumentException e) {
                mistake(sheet.headings().line(), i, String.valueOf(e.getMessage()));
            }
        }
        Set<String> named = found.values().stream()
                .flatMap(List::stream)
                .filter(target -> !target.byPattern())
                .map(target -> target.quantities().get(0).name())
                .collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        found.forEach((place, all) -> all.forEach(target -> add(place, target, named, seen, decimalMark)));
        refuseMistakes();
    }

    /** A column that names an element outranks a pattern. */
    private void add(int place, Targets.Target target, Set<String> named, Set<String> seen, char decimalMark) {
        List<Quantity> own = target.quantities().stream()
                .filter(quantity -> !target.byPattern() || !named.contains(quantity.name()))
                .toList();
        try {
            for (Quantity quantity : own) {
                if (!seen.add(quantity.name())) {
                    throw new IllegalArgumentException(
                            target.byPattern()
                                    ? "another column sets " + quantity.name() + " too. Narrow one of the patterns."
                                    : "it is there twice. Keep one.");
                }
            }
            columns.add(new ValueColumn(place, target, own, targets, decimalMark));
            sheet.heading(place)
                    .conflictWith(target.unit(), target.field())
                    .ifPresent(message ->
                            warnings.add(sheet.warning(sheet.headings().line(), message)));
        } catch (IllegalArgumentException e) {
            mistake(sheet.headings().line(), place, String.valueOf(e.getMessage()));
        }
    }

    /** Whether a value depends on how long its step lasts. */
    public boolean holdAmounts() {
        return columns.stream().anyMatch(ValueColumn::holdsAmounts);
    }

    public void check(Sheet.Row row) {
        if (row.label().isEmpty()) {
            mistake(row.line(), sheet.timeColumn(), "the time is empty. Give one, or delete the row if it is no step.");
        }
        for (ValueColumn column : columns) {
            try {
                column.check(row.line(), cell(row, column.place));
            } catch (IllegalArgumentException e) {
                mistake(row.line(), column.place, String.valueOf(e.getMessage()));
            }
        }
        unnamed.replaceAll((place, excess) ->
                cell(row, place).isEmpty() ? excess : excess + (isNumber(cell(row, place)) ? 1 : -1));
        for (int i = 0; i < row.values().size(); i++) {
            if (!cell(row, i).isEmpty() && cell(sheet.headings(), i).isEmpty()) {
                mistake(
                        row.line(),
                        i,
                        "the cell has no heading. Give it one"
                                + (sheet.isSeparatedByCommas()
                                        ? ", or separate the cells by semicolons if commas mark decimals."
                                        : "."));
            }
        }
    }

    private static boolean isNumber(String cell) {
        Numeral numeral = Numeral.of(cell);
        return numeral != null && numeral.suffix().length() <= "kWh".length();
    }

    /** Decides each column's decimal mark once all rows are checked, and refuses the profile if it has mistakes. */
    public void settle() {
        Set<Character> inFile =
                DecimalMark.ofFile(columns.stream().map(column -> column.mark), sheet.isSeparatedByCommas());
        for (ValueColumn column : columns) {
            column.mark.settle(inFile).forEach(doubt -> mistake(doubt.line(), column.place, doubt.message()));
            Heading heading = sheet.heading(column.place);
            // An export with the user's own headings is seldom in SI.
            if (!column.assumedUnit().isEmpty() && !targets.mapped(heading).isEmpty()) {
                warnings.add(sheet.warning(
                        sheet.headings().line(),
                        "The column \"" + heading.name() + "\" has no unit, so it is read in " + column.assumedUnit()
                                + ". End its mapping with its unit in square brackets, or with [factor] if it scales"
                                + " the case's value."));
            }
        }
        List<String> passedOver = new ArrayList<>();
        unnamed.forEach((place, excess) -> {
            String name = sheet.heading(place).name();
            if (excess > 0 && targets.mappedHeadings().isEmpty()) {
                mistake(
                        sheet.headings().line(),
                        place,
                        "it holds numbers, but names no quantity. Head it ID.QUANTITY [unit], as in home.activePower [kW];"
                                + " or say what it sets with --column \"" + name
                                + "=ID.QUANTITY\", or pass it over with --column \"" + name + "=skip\".");
            } else {
                passedOver.add("\"" + name + "\"");
            }
        });
        if (!passedOver.isEmpty()) {
            warnings.add(sheet.warning(
                    sheet.headings().line(),
                    "These columns name no quantity, and are passed over: " + Problem.listed(passedOver) + "."));
        }
        refuseMistakes();
    }

    public List<Change> changes(Sheet.Row row, double hours) {
        List<Change> changes = new ArrayList<>(columns.size());
        try {
            columns.forEach(column -> column.addChanges(cell(row, column.place), hours, changes));
        } catch (IllegalArgumentException e) {
            throw sheet.refusal(row.line(), "The file changed while it was being read. Run the series again.");
        }
        return changes;
    }

    private static String cell(Sheet.Row row, int place) {
        return place < row.values().size() ? row.values().get(place) : "";
    }

    private void mistake(int line, int place, String message) {
        mistakes.add(sheet.error(line, place, message));
        if (mistakes.size() == MOST_MISTAKES) {
            mistakes.add(sheet.error(line, "Checking stops after " + MOST_MISTAKES + " mistakes."));
            refuseMistakes();
        }
    }

    // A wrongly assumed encoding may be the very cause.
    private void refuseMistakes() {
        if (!mistakes.isEmpty()) {
            throw new InvalidCaseException(
                    Stream.concat(mistakes.stream(), warnings.stream()).toList());
        }
    }
}

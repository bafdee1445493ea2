package org.mes.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Change;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;

/** Turns the cells of a profile into changes, and collects the mistakes in them. */
final class ProfileCells {
    private static final int MOST_MISTAKES = 50;
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");

    /** The unit is null for per unit of the element's own base, which validation converts. */
    private record Column(
            String heading, Profile.Target target, @Nullable Unit unit) {}

    private final String file;
    private final List<Column> columns = new ArrayList<>();
    private final List<Problem> mistakes = new ArrayList<>();
    private boolean points;
    private boolean commas;

    ProfileCells(String file, char separator) {
        this.file = file;
        points = separator == ',';
    }

    void addColumn(int line, String heading, String symbol, Function<String, Profile.Target> targets) {
        try {
            Profile.Target target = targets.apply(heading);
            Field field = target.field();
            Unit unit = symbol.isEmpty() || symbol.equals("-")
                    ? field.dimension().units().get(0)
                    : field.dimension().findUnit(symbol).orElse(null);
            if (unit == null
                    && !(symbol.equalsIgnoreCase("pu") && field.perUnitBase().isPresent())) {
                throw new IllegalArgumentException("\"" + symbol + "\" is not a unit of " + field.dimension()
                        + ". Use one such as " + field.dimension().shown().symbol());
            } else if (columns.stream().anyMatch(column -> column.target().equals(target))) {
                throw new IllegalArgumentException("it is there twice. Keep one");
            }
            columns.add(new Column(heading, target, unit));
        } catch (IllegalArgumentException e) {
            mistake(line, heading, String.valueOf(e.getMessage()));
        }
    }

    /** A number such as 0,5 or 12.25 shows which decimal mark the file uses. */
    void noteDecimalMarks(List<String> cells) {
        for (String cell : cells.subList(1, cells.size())) {
            if (NUMBER.matcher(cell).matches() && !AMBIGUOUS.matcher(cell).matches()) {
                points |= cell.contains(".");
                commas |= cell.contains(",");
            }
        }
    }

    List<Change> changes(int line, List<String> cells) {
        if (cells.size() > columns.size() + 1) {
            mistake(
                    line,
                    "after the last",
                    "the row has more cells than there are headings. If commas mark decimals, separate cells by semicolons");
        }
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            try {
                changes.add(new Change(
                        column.target().element(),
                        column.target().field().name(),
                        value(column, i + 1 < cells.size() ? cells.get(i + 1) : "")));
            } catch (IllegalArgumentException e) {
                mistake(line, column.heading(), String.valueOf(e.getMessage()));
            }
        }
        return changes;
    }

    private Object value(Column column, String cell) {
        if (cell.isEmpty()) {
            throw new IllegalArgumentException("the cell is empty. Give a value");
        } else if (column.target().field().kind() == Field.Kind.FLAG) {
            return switch (cell.toLowerCase(Locale.ROOT)) {
                case "true", "1", "1.0", "yes", "on", "wahr" -> true;
                case "false", "0", "0.0", "no", "off", "falsch" -> false;
                default ->
                    throw new IllegalArgumentException("\"" + cell + "\" is neither true nor false. Write 1 or 0");
            };
        }
        String digits = cell.replace('−', '-');
        if (!NUMBER.matcher(digits).matches()) {
            throw new IllegalArgumentException("\"" + cell
                    + "\" is not a number. Write it without thousands separators, with its unit in the heading");
        } else if (AMBIGUOUS.matcher(digits).matches() && (points == commas || commas != digits.contains(","))) {
            throw new IllegalArgumentException(
                    "the mark in \"" + cell
                            + "\" could stand for decimals or thousands. Write no thousands separators, or one more decimal place");
        }
        double number = Double.parseDouble(digits.replace(',', '.'));
        return column.unit() == null ? number + " pu" : (Object) column.unit().toSi(number);
    }

    private void mistake(int line, String column, String message) {
        mistakes.add(
                Problem.error("profile", "row " + line + ", column \"" + column + "\": " + message + ".", List.of())
                        .at(new Origin(file, line)));
        if (mistakes.size() == MOST_MISTAKES) {
            refuseMistakes();
        }
    }

    void refuseMistakes() {
        if (!mistakes.isEmpty()) {
            throw new InvalidCaseException(mistakes);
        }
    }
}

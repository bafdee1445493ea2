package org.mes.app.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Aligned columns for a terminal: text at the left, then numbers. A wide table continues below, with its ids. */
public final class TextTable {
    private static final int PAGE_WIDTH = 120;
    private static final int GAP = 2;
    private static final int LONGEST_LABEL = 40;

    private final int textColumns;
    private final UnaryOperator<String> labelOf;
    private final List<String> labels = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(int textColumns) {
        this(textColumns, id -> "");
    }

    /** A table whose rows, below that of the headings, begin with an id. Where any has a label, these follow the ids. */
    public TextTable(int textColumns, UnaryOperator<String> labelOf) {
        this.textColumns = textColumns;
        this.labelOf = labelOf;
    }

    public void row(String... cells) {
        row(List.of(cells));
    }

    public void row(List<String> cells) {
        rowAbout(cells.get(0), cells);
    }

    /** A row that begins with something other than its element's id. */
    public void rowAbout(String id, List<String> cells) {
        labels.add(rows.isEmpty() ? "" : labelOf.apply(id));
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    public void print(PrintWriter out) {
        if (labels.stream().allMatch(String::isEmpty)) {
            printPages(out);
            return;
        }
        TextTable labelled = new TextTable(textColumns + 1);
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = new ArrayList<>(rows.get(row));
            String label = row == 0 ? "label" : labels.get(row);
            cells.add(1, label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 3) + "..." : label);
            labelled.row(cells);
        }
        labelled.printPages(out);
    }

    private void printPages(PrintWriter out) {
        int[] widths = IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<Integer> page = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            if (column > textColumns
                    && page.stream().mapToInt(shown -> widths[shown] + GAP).sum() + widths[column] + GAP > PAGE_WIDTH) {
                print(page, widths, out);
                out.println();
                page = new ArrayList<>(List.of(0));
            }
            page.add(column);
        }
        print(page, widths, out);
    }

    private void print(List<Integer> page, int[] widths, PrintWriter out) {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column : page) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(" ".repeat(GAP)).append(column < textColumns ? cell + padding : padding + cell);
            }
            if (!line.toString().isBlank()) {
                out.println(line.toString().stripTrailing());
            }
        }
    }

    /** Spells out the characters with which a user's text could steer the terminal or reorder a line. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Ends a list that was cut short by this many lines; prints nothing if it was not. */
    public static void printRest(int lines, String remark, PrintWriter out) {
        if (lines > 0) {
            out.println("  ... and " + lines + " more; " + remark + ".");
        }
    }
}

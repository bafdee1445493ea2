package org.mes.app.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Aligned columns for a terminal: text at the left, then numbers. A wide table continues below, with its ids. */
public final class TextTable {
    private static final int PAGE_WIDTH = 120;
    private static final int GAP = 2;

    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(int textColumns) {
        this.textColumns = textColumns;
    }

    public void row(String... cells) {
        row(List.of(cells));
    }

    public void row(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    public void print(PrintWriter out) {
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

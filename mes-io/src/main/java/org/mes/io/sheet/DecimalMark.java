package org.mes.io.sheet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Learns from the cells of one column whether it marks decimals by a point or by a comma. */
public final class DecimalMark {
    /** Where a number stands that reads differently with each decimal mark. */
    public record Doubt(int line, String cell) {
        public String message() {
            return "\"" + cell + "\" is ambiguous: its mark could stand for decimals or for thousands."
                    + " Give the option decimal (point or comma), or write it without thousands separators.";
        }
    }

    /** The decimal marks that cells have proven. */
    private final Set<Character> proven = new HashSet<>();
    /** The first doubtful number for each mark that such numbers hold. */
    private final Map<Character, Doubt> doubts = new TreeMap<>();

    private boolean marksThousands;
    private char mark;

    /** Takes the mark that the user asks for, or 0. */
    public DecimalMark(char asked) {
        mark = asked;
    }

    /** Notes what a cell shows. Throws an IllegalArgumentException if it goes against the mark that was asked for. */
    public void note(Numeral numeral, int line, String cell) {
        if (numeral.isAmbiguous()) {
            doubts.putIfAbsent(numeral.writtenMark(), new Doubt(line, cell));
        } else if (numeral.provenMark() != 0) {
            if (mark != 0 && numeral.provenMark() != mark) {
                throw new IllegalArgumentException(
                        "\"" + cell + "\" does not have the decimal mark \"" + mark + "\" that was asked for.");
            }
            proven.add(numeral.provenMark());
            marksThousands |= cell.indexOf(numeral.provenMark() == '.' ? ',' : '.') >= 0;
        }
    }

    /** The marks that a whole file proves. */
    public static Set<Character> ofFile(Stream<DecimalMark> columns, boolean separatedByCommas) {
        Set<Character> marks = columns.flatMap(column -> column.proven.stream()).collect(Collectors.toSet());
        return marks.isEmpty() && separatedByCommas ? Set.of('.') : marks;
    }

    /** Decides once all cells are noted, and returns those that remain in doubt. */
    public List<Doubt> settle(Set<Character> ofFile) {
        if (mark != 0) {
            return List.of();
        }
        Set<Character> marks = proven.isEmpty() ? ofFile : proven;
        mark = marks.size() == 1 ? marks.iterator().next() : '\0';
        // A mark is taken for thousands only where its own column proves that: guessing wrongly is a factor of 1,000.
        return doubts.entrySet().stream()
                .filter(doubt -> mark == 0 || (doubt.getKey() != mark && !marksThousands))
                .map(Map.Entry::getValue)
                .toList();
    }

    public double value(Numeral numeral) {
        return numeral.value(mark);
    }
}

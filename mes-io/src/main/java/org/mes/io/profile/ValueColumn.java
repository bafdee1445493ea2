package org.mes.io.profile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;
import org.mes.io.sheet.DecimalMark;
import org.mes.io.sheet.Flags;
import org.mes.io.sheet.Numeral;
import org.mes.io.sheet.UnitNames;

/** Reads the cells of one column as values, as amounts per step, or as factors on the case's values. */
final class ValueColumn {
    private enum Meaning {
        VALUE,
        AMOUNT,
        FACTOR
    }

    private static final Map<String, Double> FACTORS =
            Map.of("factor", 1.0, "faktor", 1.0, "pu", 1.0, "p.u.", 1.0, "%", 0.01);

    final int place;
    final DecimalMark mark;

    private final Field field;
    private final List<Quantity> quantities;
    private final String symbol;
    private final Meaning meaning;
    private final @Nullable Unit unit;
    private final double[] bases;
    private boolean hasBareNumbers;

    /** Takes the target's {@code quantities} that no other column sets. */
    ValueColumn(int place, Targets.Target target, List<Quantity> quantities, Targets targets, char decimalMark) {
        this.place = place;
        this.quantities = quantities;
        field = target.field();
        mark = new DecimalMark(decimalMark);
        symbol = target.unit().equals("-") || field.kind() == Field.Kind.FLAG ? "" : target.unit();
        meaning = meaning(field, symbol);
        unit = unit(symbol);
        bases = meaning == Meaning.FACTOR
                ? quantities.stream().mapToDouble(targets.values()::value).toArray()
                : new double[0];
    }

    private static Meaning meaning(Field field, String symbol) {
        if (symbol.isEmpty() || UnitNames.fits(field, symbol)) {
            return Meaning.VALUE;
        } else if (field.dimension().findUnit(symbol + "/h").isPresent()) {
            return Meaning.AMOUNT;
        }
        // A share of a temperature, an absolute pressure or a voltage could be meant in two ways.
        boolean scales = field.perUnitBase().isEmpty()
                && field.dimension().units().stream().allMatch(known -> known.offset() == 0);
        return scales && FACTORS.containsKey(symbol.toLowerCase(Locale.ROOT)) ? Meaning.FACTOR : Meaning.VALUE;
    }

    static boolean takesUnit(Field field, String symbol) {
        return UnitNames.fits(field, symbol) || meaning(field, symbol) != Meaning.VALUE;
    }

    boolean holdsAmounts() {
        return meaning == Meaning.AMOUNT;
    }

    /** Null for a unit that only validation can convert. */
    private @Nullable Unit unit(String typed) {
        if (meaning == Meaning.FACTOR && FACTORS.containsKey(typed.toLowerCase(Locale.ROOT))) {
            return new Unit(typed, FACTORS.getOrDefault(typed.toLowerCase(Locale.ROOT), 1.0), 0);
        }
        return UnitNames.find(field, holdsAmounts() && !UnitNames.fits(field, typed) ? typed + "/h" : typed)
                .orElse(null);
    }

    /** Checks a cell, and notes what it shows of the decimal mark. */
    void check(int line, String cell) {
        if (word(cell) == null) {
            Numeral numeral = numeral(cell);
            value(numeral);
            mark.note(numeral, line, cell);
            hasBareNumbers |= symbol.isEmpty() && numeral.suffix().isEmpty();
        }
    }

    /** The SI unit that the checked cells are taken in for want of any other; else empty. */
    String assumedUnit() {
        return hasBareNumbers ? field.dimension().units().get(0).symbol() : "";
    }

    void addChanges(String cell, double hours, List<Change> changes) {
        Object word = word(cell);
        Object value = word != null ? word : value(numeral(cell));
        for (int i = 0; i < quantities.size(); i++) {
            Object set = value instanceof Double number && meaning != Meaning.VALUE
                    ? (Object) (holdsAmounts() ? number / hours : number * bases[i])
                    : value;
            changes.add(new Change(
                    quantities.get(i).element(), quantities.get(i).field().name(), set));
        }
    }

    /** What a cell means that is not meant as a number; null for any other. */
    private @Nullable Object word(String cell) {
        if (cell.isEmpty()) {
            throw new IllegalArgumentException("the cell is empty. Give a value.");
        } else if (field.kind() == Field.Kind.FLAG) {
            return Flags.of(cell);
        }
        return field.kind() == Field.Kind.QUANTITY && cell.equalsIgnoreCase(Fields.FREE) ? Fields.FREE : null;
    }

    private static Numeral numeral(String cell) {
        Numeral numeral = Numeral.of(cell);
        if (numeral == null) {
            String shown = cell.length() > 60 ? cell.substring(0, 60) + "..." : cell;
            throw new IllegalArgumentException("\"" + shown + "\" is not a number. Write one such as 1250.5.");
        }
        return numeral;
    }

    private Object value(Numeral numeral) {
        double number = mark.value(numeral);
        String own = numeral.suffix();
        Unit used = own.isEmpty() ? unit : unit(own);
        // A spreadsheet shows a factor of 0.5 as 50 %.
        boolean bothFactors = meaning == Meaning.FACTOR && meaning(field, own) == Meaning.FACTOR;
        if (!own.isEmpty()
                && !symbol.isEmpty()
                && !bothFactors
                && (!Objects.equals(used, unit) || meaning(field, own) != meaning)) {
            throw new IllegalArgumentException(
                    "the cell is in " + own + " and the heading in " + symbol + ". Keep one unit.");
        }
        return used == null ? number + " " + (own.isEmpty() ? symbol : own) : (Object) used.toSi(number);
    }
}

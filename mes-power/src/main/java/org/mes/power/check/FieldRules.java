package org.mes.power.check;

import static org.mes.power.schema.LinkFields.CONDUCTANCE;
import static org.mes.power.schema.LinkFields.RATING;
import static org.mes.power.schema.LinkFields.REACTANCE;
import static org.mes.power.schema.LinkFields.RESISTANCE;
import static org.mes.power.schema.LinkFields.SUSCEPTANCE;
import static org.mes.power.schema.NameplateFields.CAPACITANCE_PER_LENGTH;
import static org.mes.power.schema.NameplateFields.CONDUCTANCE_PER_LENGTH;
import static org.mes.power.schema.NameplateFields.COPPER_LOSS;
import static org.mes.power.schema.NameplateFields.INDUCTANCE_PER_LENGTH;
import static org.mes.power.schema.NameplateFields.IRON_LOSS;
import static org.mes.power.schema.NameplateFields.LENGTH;
import static org.mes.power.schema.NameplateFields.NO_LOAD_CURRENT;
import static org.mes.power.schema.NameplateFields.REACTANCE_PER_LENGTH;
import static org.mes.power.schema.NameplateFields.RESISTANCE_PER_LENGTH;
import static org.mes.power.schema.NameplateFields.SHORT_CIRCUIT_VOLTAGE;
import static org.mes.power.schema.NameplateFields.TAP;
import static org.mes.power.schema.NameplateFields.TAP_STEP;
import static org.mes.power.schema.NameplateFields.VECTOR_GROUP;
import static org.mes.power.schema.TerminalFields.MAX_REACTIVE;
import static org.mes.power.schema.TerminalFields.MIN_REACTIVE;
import static org.mes.power.schema.TerminalFields.NOMINAL_REACTIVE;
import static org.mes.power.schema.TerminalFields.POWER_FACTOR;
import static org.mes.power.schema.TerminalFields.REACTIVE_POWER;

import java.util.List;
import java.util.function.IntPredicate;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;
import org.mes.power.grid.PiSections;
import org.mes.power.grid.TransformerData;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.TerminalFields;

/** The rules that span several fields of one element. */
public final class FieldRules {
    private final Table table;
    private final Mistakes mistakes;

    private FieldRules(Table table, Mistakes mistakes) {
        this.table = table;
        this.mistakes = mistakes;
    }

    public static void validate(Network network, Mistakes mistakes) {
        new FieldRules(network.table(LinkFields.LINE), mistakes).lines();
        new FieldRules(network.table(LinkFields.TRANSFORMER), mistakes).transformers();
        new FieldRules(network.table(TerminalFields.LOAD), mistakes).terminals();
        new FieldRules(network.table(TerminalFields.SOURCE), mistakes).sources();
    }

    private void lines() {
        List<Field> perLength = List.of(
                RESISTANCE_PER_LENGTH,
                REACTANCE_PER_LENGTH,
                INDUCTANCE_PER_LENGTH,
                CAPACITANCE_PER_LENGTH,
                CONDUCTANCE_PER_LENGTH);
        if (perLength.stream().anyMatch(table::any)) {
            IntPredicate needsLength = perLength.stream().map(this::has).reduce(row -> false, IntPredicate::or);
            refuse(
                    LENGTH,
                    needsLength.and(has(LENGTH).negate()),
                    "it is missing, and the values per length need it; give it like \"2 km\"");
        }
        excludes(RESISTANCE_PER_LENGTH, RESISTANCE);
        excludes(REACTANCE_PER_LENGTH, REACTANCE);
        excludes(INDUCTANCE_PER_LENGTH, REACTANCE);
        excludes(INDUCTANCE_PER_LENGTH, REACTANCE_PER_LENGTH);
        excludes(CAPACITANCE_PER_LENGTH, SUSCEPTANCE);
        excludes(CONDUCTANCE_PER_LENGTH, CONDUCTANCE);
        refuse(
                REACTANCE,
                has(REACTANCE)
                        .or(has(REACTANCE_PER_LENGTH))
                        .or(has(INDUCTANCE_PER_LENGTH))
                        .negate(),
                "it is missing; give the whole line's like \"0.24 ohm\", or a length and a reactancePerLength like \"0.12 ohm/km\"");
        sameInBothDirections(
                has(RESISTANCE_PER_LENGTH).or(has(REACTANCE_PER_LENGTH)).or(has(INDUCTANCE_PER_LENGTH)));
    }

    private void transformers() {
        if (table.size() == 0) {
            return;
        }
        refuse(
                REACTANCE,
                has(REACTANCE).or(has(SHORT_CIRCUIT_VOLTAGE)).negate(),
                "it is missing; give it in ohm of the to side, or a rating and a shortCircuitVoltage like \"4 %\"");
        excludes(SHORT_CIRCUIT_VOLTAGE, REACTANCE);
        excludes(SHORT_CIRCUIT_VOLTAGE, RESISTANCE);
        excludes(IRON_LOSS, CONDUCTANCE);
        excludes(NO_LOAD_CURRENT, SUSCEPTANCE);
        needs(SHORT_CIRCUIT_VOLTAGE, RATING, "630 kVA");
        List.of(COPPER_LOSS, IRON_LOSS, NO_LOAD_CURRENT).forEach(field -> needs(field, SHORT_CIRCUIT_VOLTAGE, "4 %"));
        if (table.any(COPPER_LOSS)) {
            refuse(
                    COPPER_LOSS,
                    row -> number(COPPER_LOSS, row) > number(SHORT_CIRCUIT_VOLTAGE, row) * number(RATING, row),
                    "it is above shortCircuitVoltage times rating, of which it is a part; check the units of the three");
        }
        if (table.any(TAP)) {
            refuse(
                    TAP_STEP,
                    row -> Math.abs(number(TAP, row)) > 0 && !(Math.abs(number(TAP_STEP, row)) > 0),
                    "tap needs it, and not as 0; give it like \"2.5 %\"");
            refuse(
                    TAP,
                    row -> number(TAP, row) * number(TAP_STEP, row) <= -1,
                    "it leaves the winding no turns; check it and tapStep");
        }
        if (table.any(VECTOR_GROUP)) {
            refuse(
                    VECTOR_GROUP,
                    row -> table.values(row).has(VECTOR_GROUP)
                            && TransformerData.clockNumber(table.values(row).text(VECTOR_GROUP))
                                    .isEmpty(),
                    "it is no vector group of two windings; write it like \"Dyn5\", \"YNd11\" or \"Yy0\"");
        }
        sameInBothDirections(has(SHORT_CIRCUIT_VOLTAGE));
    }

    private void terminals() {
        if (table.any(POWER_FACTOR)) {
            for (Field other : List.of(REACTIVE_POWER, NOMINAL_REACTIVE)) {
                refuse(POWER_FACTOR, has(POWER_FACTOR).and(has(other)), onlyOne(POWER_FACTOR, other));
            }
            refuse(
                    POWER_FACTOR,
                    row -> number(POWER_FACTOR, row) == 0,
                    "at 0 it does not decide the reactive power; give reactivePower instead");
        }
    }

    private void sources() {
        terminals();
        double[] slackWeight = table.numbers(TerminalFields.SLACK_WEIGHT);
        refuse(
                TerminalFields.SLACK_WEIGHT,
                has(TerminalFields.NOMINAL_ACTIVE).and(row -> slackWeight[row] > 0),
                onlyOne(TerminalFields.SLACK_WEIGHT, TerminalFields.NOMINAL_ACTIVE));
        double[] least = table.numbers(MIN_REACTIVE);
        double[] most = table.numbers(MAX_REACTIVE);
        refuse(MIN_REACTIVE, row -> least[row] > most[row], "it is above maxReactivePower; swap or correct the two");
    }

    /** A link is a tie in both directions or in neither. */
    private void sameInBothDirections(IntPredicate byNameplate) {
        if (table.any(LinkFields.REVERSE_RESISTANCE) || table.any(LinkFields.REVERSE_REACTANCE)) {
            PiSections forward = PiSections.given(table);
            PiSections back = forward.reversed(table);
            IntPredicate differs = has(LinkFields.REVERSE_RESISTANCE).or(has(LinkFields.REVERSE_REACTANCE));
            refuse(
                    LinkFields.REVERSE_REACTANCE,
                    differs.and(byNameplate),
                    "it goes with resistance and reactance only; give those in ohm");
            refuse(
                    LinkFields.REVERSE_REACTANCE,
                    byNameplate.negate().and(row -> forward.isTie(row) != back.isTie(row)),
                    "the series impedance is zero in one direction only; give it in both or in neither");
        }
    }

    /** Two fields say the same. A zero cannot be told from the other's default, and adds nothing. */
    private void excludes(Field field, Field other) {
        if (table.any(field)) {
            double[] others = table.numbers(other);
            refuse(field, has(field).and(row -> Math.abs(others[row]) > 0), onlyOne(field, other));
        }
    }

    private static String onlyOne(Field field, Field other) {
        return "give only one of " + field + " and " + other;
    }

    private void needs(Field field, Field other, String example) {
        if (table.any(field)) {
            refuse(
                    other,
                    has(field).and(has(other).negate()),
                    "it is missing, and " + field + " needs it; give it like \"" + example + "\"");
        }
    }

    private IntPredicate has(Field field) {
        if (!table.any(field)) {
            return row -> false;
        }
        double[] values = table.numbers(field);
        return row -> !Double.isNaN(values[row]);
    }

    private double number(Field field, int row) {
        return table.values(row).number(field);
    }

    private void refuse(Field field, IntPredicate wrong, String message) {
        for (int row = 0; row < table.size(); row++) {
            if (wrong.test(row)) {
                mistakes.inElement(table, row, field, message);
            }
        }
    }
}

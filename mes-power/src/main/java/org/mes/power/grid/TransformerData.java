package org.mes.power.grid;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NameplateFields;

/** The turns, phase shift and pi section of transformers from their nameplates. */
public final class TransformerData {
    private static final Pattern VECTOR_GROUP = Pattern.compile("(?i)(?:D|YN?|ZN?) ?(?:d|yn?|zn?|a) ?(1[01]|0?\\d)");

    private final Table table;
    private final double[] ratedFrom;
    private final double[] ratedTo;

    /** Takes the nominal voltage of each node. */
    public TransformerData(Table table, double[] nominal) {
        this.table = table;
        ratedFrom = rated(table, NameplateFields.RATED_VOLTAGE_FROM, table.nodes(ElementType.FROM), nominal);
        ratedTo = rated(table, NameplateFields.RATED_VOLTAGE_TO, table.nodes(ElementType.TO), nominal);
    }

    private static double[] rated(Table table, Field field, int[] nodes, double[] nominal) {
        double[] rated = Columns.orElse(table, field, Double.NaN);
        Arrays.setAll(rated, row -> Double.isNaN(rated[row]) && nodes[row] >= 0 ? nominal[nodes[row]] : rated[row]);
        return rated;
    }

    /** The number in a vector group such as Dyn5; empty if the text is none. */
    public static OptionalInt clockNumber(String vectorGroup) {
        Matcher group = VECTOR_GROUP.matcher(vectorGroup.strip());
        return group.matches() ? OptionalInt.of(Integer.parseInt(group.group(1))) : OptionalInt.empty();
    }

    /** The voltage of the to side over that of the from side at no load, with a ratio of 1 and the middle tap. */
    double[] turns() {
        double[] turns = new double[table.size()];
        Arrays.setAll(turns, row -> ratedTo[row] / ratedFrom[row]);
        return turns;
    }

    /** The angle by which the vector group makes the to side lag. */
    double[] shifts() {
        double[] shifts = new double[table.size()];
        if (table.any(NameplateFields.VECTOR_GROUP)) {
            for (int row = 0; row < shifts.length; row++) {
                int hours = clockNumber(table.values(row).text(NameplateFields.VECTOR_GROUP))
                        .orElse(0);
                shifts[row] = (ratedFrom[row] >= ratedTo[row] ? hours : -hours) * Math.PI / 6;
            }
        }
        return shifts;
    }

    /** Sets the sections of the transformers that give a short-circuit voltage. */
    void addTo(PiSections sections) {
        if (!table.any(NameplateFields.SHORT_CIRCUIT_VOLTAGE)) {
            return;
        }
        double[] rating = table.numbers(LinkFields.RATING);
        double[] shortCircuit = table.numbers(NameplateFields.SHORT_CIRCUIT_VOLTAGE);
        double[] copperLoss = Columns.orElse(table, NameplateFields.COPPER_LOSS, 0);
        double[] ironLoss = Columns.orElse(table, NameplateFields.IRON_LOSS, 0);
        double[] noLoad = Columns.orElse(table, NameplateFields.NO_LOAD_CURRENT, 0);
        for (int row = 0; row < rating.length; row++) {
            if (!Double.isNaN(shortCircuit[row])) {
                double r = copperLoss[row] / rating[row];
                double g = ironLoss[row] / rating[row];
                double baseOhms = ratedTo[row] * ratedTo[row] / rating[row];
                setFromT(
                        sections,
                        row,
                        r * baseOhms,
                        otherSide(shortCircuit[row], r) * baseOhms,
                        g / baseOhms,
                        -otherSide(noLoad[row], g) / baseOhms);
            }
        }
    }

    private static double otherSide(double hypotenuse, double side) {
        return Math.sqrt(Math.max(0, hypotenuse * hypotenuse - side * side));
    }

    /** The iron lies between two halves of the leakage Z. With k = 1 + ZY/4, the pi section of Zk and Y/k equals that. */
    private static void setFromT(PiSections sections, int row, double r, double x, double g, double b) {
        double real = 1 + (r * g - x * b) / 4;
        double imaginary = (r * b + x * g) / 4;
        double squared = real * real + imaginary * imaginary;
        sections.resistance[row] = r * real - x * imaginary;
        sections.reactance[row] = r * imaginary + x * real;
        sections.conductance[row] += (g * real + b * imaginary) / squared;
        sections.susceptance[row] += (b * real - g * imaginary) / squared;
    }
}

package org.mes.power.grid;

import java.util.Arrays;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;
import org.mes.power.schema.LinkFields;

/** The series impedance and the total admittance to earth of each link of a table, in ohms and siemens of its to side. */
public final class PiSections {
    public final double[] resistance;
    public final double[] reactance;
    public final double[] conductance;
    public final double[] susceptance;

    private PiSections(double[] resistance, double[] reactance, double[] conductance, double[] susceptance) {
        this.resistance = resistance;
        this.reactance = reactance;
        this.conductance = conductance;
        this.susceptance = susceptance;
    }

    /** As the table gives them, in arrays of their own. */
    public static PiSections given(Table links) {
        return new PiSections(
                Columns.orElse(links, LinkFields.RESISTANCE, 0),
                Columns.orElse(links, LinkFields.REACTANCE, 0),
                Columns.orElse(links, LinkFields.CONDUCTANCE, 0),
                Columns.orElse(links, LinkFields.SUSCEPTANCE, 0));
    }

    /** As seen from the to end, where the table says that this differs. */
    public PiSections reversed(Table links) {
        return LinkFields.REVERSE.stream().noneMatch(links::any)
                ? this
                : new PiSections(
                        reversed(links, LinkFields.REVERSE_RESISTANCE, resistance),
                        reversed(links, LinkFields.REVERSE_REACTANCE, reactance),
                        reversed(links, LinkFields.REVERSE_CONDUCTANCE, conductance),
                        reversed(links, LinkFields.REVERSE_SUSCEPTANCE, susceptance));
    }

    private static double[] reversed(Table links, Field reverse, double[] forward) {
        double[] given = links.numbers(reverse);
        double[] values = new double[given.length];
        Arrays.setAll(values, row -> Double.isNaN(given[row]) ? forward[row] : given[row]);
        return values;
    }

    /** Whether a link has no series impedance. */
    public boolean isTie(int row) {
        return resistance[row] * resistance[row] + reactance[row] * reactance[row] == 0;
    }

    /** Makes each link the equal of so many circuits side by side. */
    void inParallel(double[] circuits) {
        for (int row = 0; row < circuits.length; row++) {
            resistance[row] /= circuits[row];
            reactance[row] /= circuits[row];
            conductance[row] *= circuits[row];
            susceptance[row] *= circuits[row];
        }
    }
}

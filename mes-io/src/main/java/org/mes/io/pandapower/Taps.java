package org.mes.io.pandapower;

import java.util.List;
import java.util.Locale;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** What the positions of tap changers do to a transformer's voltages and impedances. */
final class Taps {
    private final PowerNet net;
    private final StepTable table;
    private final boolean typesAreGuessed;

    Taps(PowerNet net) {
        this.net = net;
        table = new StepTable(net, "trafo_characteristic_table");
        typesAreGuessed = net.isBeforeVersion3();
    }

    /** The winding, of those that there are, that the changer {@code tap} or {@code tap2} is on; empty if none. */
    String side(Row row, String changer, List<String> windings) {
        String side = Columns.cell(row, changer + "_side").text().strip().toLowerCase(Locale.ROOT);
        if (windings.contains(side)) {
            return side;
        }
        if (Math.abs(steps(row, changer)) > 0) {
            ignored(row, "its " + changer + "_side is not one of " + String.join(", ", windings));
        }
        return "";
    }

    /** From the neutral position; NaN if either is not given. */
    private static double steps(Row row, String changer) {
        return position(row, changer, Double.NaN) - neutral(row, changer);
    }

    private static double neutral(Row row, String changer) {
        return Columns.cell(row, changer + "_neutral").number(Double.NaN);
    }

    /** Where a changer stands: at its neutral position unless the file gives another. */
    static double position(Row row, String changer, double fallback) {
        return Columns.cell(row, changer + "_pos")
                .number(Columns.cell(row, changer + "_neutral").number(fallback));
    }

    /** The factor that a position gives the rated voltage of the changer's side. */
    Complex ratio(Row row, String changer, double position) {
        if (changer.equals("tap") && hasTable(row)) {
            Row step = table.step(row, "tap_pos", position);
            return Complex.polar(Columns.positive(step.get("voltage_ratio")), step.number("angle_deg", 0));
        }
        double steps = position - neutral(row, changer);
        double share = Columns.cell(row, changer + "_step_percent").number(0) / 100;
        double degrees = Columns.cell(row, changer + "_step_degree").number(0);
        if (Double.isNaN(steps) || steps == 0 || (share == 0 && degrees == 0)) {
            return Complex.ONE;
        }
        return switch (type(row, changer, share)) {
            case "Ideal" -> idealShift(row, changer, steps * share, steps * degrees);
            case "Ratio", "Symmetrical" -> Complex.ONE.plus(Complex.polar(steps * share, degrees));
            default -> ignored(row, "it has no " + changer + "_changer_type that uses its steps");
        };
    }

    /** The factor on the rated voltage at the star end of the tapped leg. */
    Complex ratioAtStarPoint(Row row, double position) {
        Complex ratio = ratio(row, "tap", position);
        if (!ratio.equals(Complex.ONE)
                && !hasTable(row)
                && row.has("tap_step_degree")
                && row.get("tap_step_degree").isMissing()) {
            return ignored(row, "it is at the star point and has no tap_step_degree, which may be 0");
        }
        return ratio.inverse();
    }

    private String type(Row row, String changer, double share) {
        String column = changer + "_changer_type";
        if (row.has("tap_changer_type") && !typesAreGuessed) {
            // pandas turns a missing text into one of these words when it converts a column.
            return row.text(column).matches("(?i)|none|nan|<na>")
                    ? ""
                    : Columns.word(row.get(column), "Ratio", "Symmetrical", "Ideal", "Tabular");
        }
        if (share != 0 && Columns.cell(row, changer + "_phase_shifter").flag(false)) {
            String message =
                    row.id() + " was saved as a phase shifter with steps in percent. Like pandapower 3, we read"
                            + " them as steps of the ratio. Give the steps in degrees to have it shift the phase.";
            net.warn("old-phase-shifter", message, List.of(row.id()));
        }
        return share == 0 ? "Ideal" : "Ratio";
    }

    private static Complex idealShift(Row row, String changer, double share, double degrees) {
        if (share != 0 && (degrees != 0 || Math.abs(share) > 2)) {
            throw row.get(changer + "_step_percent")
                    .refusal("does not suit an ideal phase shifter. Give its steps in degrees only.");
        }
        return Complex.polar(1, degrees + Math.toDegrees(2 * Math.asin(share / 2)));
    }

    private Complex ignored(Row row, String why) {
        String message = "The tap position of " + row.id() + " has no effect, as in pandapower: " + why + ".";
        net.warn("tap-ignored", message, List.of(row.id()));
        return Complex.ONE;
    }

    private static boolean hasTable(Row row) {
        return row.flag("tap_dependency_table", false);
    }

    static boolean changeImpedance(Row row) {
        return hasTable(row) || row.flag("tap_dependent_impedance", false);
    }

    /** A short-circuit voltage, such as {@code vk_percent}, at the tap's position. */
    double percent(Row row, String column) {
        if (hasTable(row)) {
            return table.step(row, "tap_pos", position(row, "tap", Double.NaN)).number(column);
        }
        String curve = column + "_characteristic";
        boolean onCurve = !row.has("tap_dependency_table")
                && row.flag("tap_dependent_impedance", false)
                && !row.get(curve).isMissing();
        return onCurve ? onCurve(row, curve) : Columns.cell(row, column).number();
    }

    /** Version 2 keeps curves through points: a {@code Characteristic} is straight between them, a spline is not. */
    private double onCurve(Row row, String column) {
        PandasValue curve = row.reference(net.table("characteristic"), column).get("object");
        double[] positions = curve.get("x_vals").numbers();
        double[] values = curve.get("y_vals").numbers();
        if (positions.length == 0 || positions.length != values.length) {
            throw curve.refusal("needs as many y_vals as x_vals. Create the characteristic again.");
        }
        double position = row.number("tap_pos");
        int above = 0;
        while (above < positions.length - 1 && positions[above] < position) {
            above++;
        }
        if (positions[above] != position && !curve.className().equals("Characteristic")) {
            throw PowerNet.notModelled(
                    row, "has its tap between the points of a spline", "Give the characteristic a point there.");
        }
        if (above == 0 || positions[above] <= position) {
            return values[above];
        }
        double part = (positions[above] - position) / (positions[above] - positions[above - 1]);
        return values[above] + part * (values[above - 1] - values[above]);
    }
}

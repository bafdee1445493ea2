package org.mes.io.pandapower;

import java.util.List;
import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;

/** Translates lines, impedances and transformers. */
final class Branches {
    /** A two-winding transformer or one leg of a three-winding one: volts, volt-amperes, per unit and degrees. */
    private record Winding(double high, double low, double rating, double resistance, double reactance, double shift) {}

    private final Grid grid;

    Branches(Grid grid) {
        this.grid = grid;
    }

    void addAll(double hertz) {
        grid.rows("line").forEach(row -> addLine(row, hertz));
        grid.rows("impedance").forEach(this::addImpedance);
        grid.rows("trafo").forEach(this::addTwoWindings);
        grid.rows("trafo3w").forEach(this::addThreeWindings);
    }

    private void addLine(Row row, double hertz) {
        double series = row.number("length_km") / row.number("parallel", 1);
        double across = row.number("length_km") * row.number("parallel", 1);
        Grid.Bus from = grid.end(row, "from_bus");
        Grid.Bus to = grid.end(row, "to_bus");
        Grid.Pi pi = new Grid.Pi(
                row.number("r_ohm_per_km") * series,
                row.number("x_ohm_per_km") * series,
                row.number("g_us_per_km", 0) * 1e-6 * across,
                2 * Math.PI * hertz * row.number("c_nf_per_km", 0) * 1e-9 * across);
        grid.addBranch(
                row.id(), row, row.commonFields(), from, to, pi.referred(Math.pow(to.volts() / from.volts(), 2)));
    }

    private void addImpedance(Row row) {
        Grid.Pi pi = new Grid.Pi(
                row.number("rft_pu"), row.number("xft_pu"), 2 * row.number("gf_pu", 0), 2 * row.number("bf_pu", 0));
        if (!pi.equals(new Grid.Pi(
                row.number("rtf_pu"), row.number("xtf_pu"), 2 * row.number("gt_pu", 0), 2 * row.number("bt_pu", 0)))) {
            PandapowerReader.refuse(row, "differs between its two directions");
        }
        Grid.Bus to = grid.bus(row, "to_bus");
        grid.addBranch(
                row.id(),
                row,
                row.commonFields(),
                grid.bus(row, "from_bus"),
                to,
                pi.referred(to.volts() * to.volts() / (row.number("sn_mva") * 1e6)));
    }

    private void addTwoWindings(Row row) {
        Winding winding = new Winding(
                row.number("vn_hv_kv") * 1e3,
                row.number("vn_lv_kv") * 1e3,
                row.number("sn_mva") * 1e6,
                row.number("vkr_percent") / 100,
                reactance(row, ""),
                row.number("shift_degree", 0));
        for (String tap : List.of("tap", "tap2")) {
            winding = tapped(winding, row, tap, row.text(tap + "_side").equals("hv"));
        }
        addWinding(row.id(), row, grid.end(row, "hv_bus"), grid.end(row, "lv_bus"), winding, true);
    }

    private static double reactance(Row row, String pair) {
        double impedance = row.number("vk" + pair + "_percent") / 100;
        return Math.signum(impedance)
                * Math.sqrt(impedance * impedance - Math.pow(row.number("vkr" + pair + "_percent") / 100, 2));
    }

    private void addThreeWindings(Row row) {
        List<String> sides = List.of("hv", "mv", "lv");
        double[] ratings = sides.stream()
                .mapToDouble(side -> row.number("sn_" + side + "_mva") * 1e6)
                .toArray();
        double[] resistances = new double[3];
        double[] reactances = new double[3];
        // Pair i joins winding i to the next, and is given on the smaller of their ratings.
        for (int i = 0; i < 3; i++) {
            double smaller = Math.min(ratings[i], ratings[(i + 1) % 3]);
            resistances[i] = row.number("vkr_" + sides.get(i) + "_percent") / 100 / smaller;
            reactances[i] = reactance(row, "_" + sides.get(i)) / smaller;
        }
        Grid.Bus star =
                grid.innerBus(row.id() + "-star", grid.bus(row, "hv_bus").volts(), row);
        String lossSide = row.text("loss_side").isEmpty() ? "hv" : row.text("loss_side");
        for (int i = 0; i < 3; i++) {
            String side = sides.get(i);
            Winding leg = new Winding(
                    row.number("vn_hv_kv") * 1e3,
                    row.number("vn_" + side + "_kv") * 1e3,
                    ratings[i],
                    starLeg(resistances, i) * ratings[i],
                    starLeg(reactances, i) * ratings[i],
                    row.number("shift_" + side + "_degree", 0));
            if (row.text("tap_side").equals(side)) {
                leg = tapped(leg, row, "tap", i == 0);
            }
            Grid.Bus terminal = grid.end(row, side + "_bus");
            addWinding(
                    row.id() + (i == 0 ? "" : "-" + side),
                    row,
                    i == 0 ? terminal : star,
                    i == 0 ? star : terminal,
                    leg,
                    side.equals(lossSide));
        }
    }

    private static double starLeg(double[] pairs, int winding) {
        return (pairs[winding] + pairs[(winding + 2) % 3] - pairs[(winding + 1) % 3]) / 2;
    }

    private static Winding tapped(Winding winding, Row row, String tap, boolean highSide) {
        double steps = row.number(tap + "_pos", Double.NaN) - row.number(tap + "_neutral", Double.NaN);
        double share = steps * row.number(tap + "_step_percent", 0) / 100;
        double degrees = row.number(tap + "_step_degree", 0);
        // Files from before version 3 have no changer type, but always this flag.
        boolean old = !row.get(tap + "_phase_shifter").isMissing()
                && row.text(tap + "_changer_type").isEmpty();
        String type = old ? (share == 0 ? "Ideal" : "Ratio") : row.text(tap + "_changer_type");
        if (row.flag("tap_dependency_table", false)
                || (row.flag("tap_at_star_point", false) && steps != 0 && !Double.isNaN(steps))) {
            PandapowerReader.refuse(row, "has a tap table or a tap at its star point");
        }
        if (type.isEmpty() || Double.isNaN(steps) || row.text(tap + "_side").isEmpty()) {
            return winding;
        }
        double real = 1 + share * Math.cos(Math.toRadians(degrees));
        double imaginary = share * Math.sin(Math.toRadians(degrees));
        boolean ideal = type.equals("Ideal");
        double factor = ideal ? 1 : Math.hypot(real, imaginary);
        double turn = ideal && degrees != 0
                ? steps * degrees
                : Math.toDegrees(ideal ? 2 * Math.asin(share / 2) : Math.atan2(imaginary, real));
        return new Winding(
                winding.high() * (highSide ? factor : 1),
                winding.low() * (highSide ? 1 : factor),
                winding.rating(),
                winding.resistance(),
                winding.reactance(),
                winding.shift() + (highSide ? turn : -turn));
    }

    /** Turns the T circuit into the pi section that is equal to it: Z k and Y / k, with k = 1 + Z Y / 4. */
    private void addWinding(String id, Row row, Grid.Bus from, Grid.Bus to, Winding winding, boolean magnetised) {
        if (row.number("leakage_resistance_ratio_hv", 0.5) != 0.5
                || row.number("leakage_reactance_ratio_hv", 0.5) != 0.5) {
            PandapowerReader.refuse(row, "splits its leakage unevenly");
        }
        double r = winding.resistance();
        double x = winding.reactance();
        double g = magnetised ? row.number("pfe_kw", 0) * 1e3 / winding.rating() : 0;
        double b = magnetised ? -Math.sqrt(Math.max(0, Math.pow(row.number("i0_percent", 0) / 100, 2) - g * g)) : 0;
        double real = 1 + (r * g - x * b) / 4;
        double imaginary = (r * b + x * g) / 4;
        double squared = real * real + imaginary * imaginary;
        Grid.Pi pi = new Grid.Pi(
                r * real - x * imaginary,
                r * imaginary + x * real,
                (g * real + b * imaginary) / squared,
                (b * real - g * imaginary) / squared);
        double rating = winding.rating() * row.number("parallel", 1);
        Fields.Builder fields = row.commonFields()
                .put("ratio", winding.high() / winding.low() * to.volts() / from.volts())
                .put("phaseShift", Math.toRadians(winding.shift()))
                .put("rating", rating);
        grid.addBranch(id, row, fields, from, to, pi.referred(winding.low() * winding.low() / rating));
    }
}

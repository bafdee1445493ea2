package org.mes.io.pandapower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;

/** Translates transformers of two and of three windings. */
final class Transformers {
    private static final List<String> SIDES = List.of("hv", "mv", "lv");

    /** A two-winding transformer or one leg of a three-winding one: volts, volt-amperes, per unit and radians. */
    private record Winding(double high, double low, double rating, Complex leakage, double shift) {
        Winding tapped(Complex tap, boolean highSide) {
            return highSide
                    ? new Winding(high * tap.magnitude(), low, rating, leakage, shift + tap.radians())
                    : new Winding(high, low * tap.magnitude(), rating, leakage, shift - tap.radians());
        }
    }

    private final PowerNet net;
    private final Grid grid;
    private final Taps taps;
    private final boolean angles;

    Transformers(PowerNet net, Grid grid) {
        this.net = net;
        this.grid = grid;
        taps = new Taps(net);
        angles = grid.hasAngles();
    }

    void addAll() {
        net.each("trafo", this::addTwoWindings);
        net.each("trafo3w", this::addThreeWindings);
    }

    private void addTwoWindings(Row row) {
        Winding winding = new Winding(
                volts(row, "hv"),
                volts(row, "lv"),
                Columns.rating(row, "sn_mva"),
                leakage(row, ""),
                shift(row, "shift_degree"));
        for (String changer : List.of("tap", "tap2")) {
            String side = taps.side(row, changer, List.of("hv", "lv"));
            if (!side.isEmpty()) {
                winding = winding.tapped(taps.ratio(row, changer), side.equals("hv"));
            }
        }
        Complex iron = ironLosses(row, winding.rating());
        Fields.Builder fields = row.commonFields();
        putRatedCurrent(fields, "maxCurrentFrom", row, "hv", winding);
        putRatedCurrent(fields, "maxCurrentTo", row, "lv", winding);
        addWinding(
                row.id(), row, fields, grid.end(row, "hv_bus", false), grid.end(row, "lv_bus", false), winding, iron);
    }

    private void addThreeWindings(Row row) {
        List<Winding> legs = legs(row);
        Complex drawn = ironLosses(row, legs.get(0).rating());
        String lossSide = row.has("loss_side") ? row.text("loss_side") : net.options.lossSide();
        List<Grid.Bus> ends =
                SIDES.stream().map(side -> grid.end(row, side + "_bus", false)).toList();
        Grid.Bus star = grid.innerBus(row.id() + "-star", ends.get(0).volts(), row.flag("in_service", true), row);
        for (int i = 0; i < 3; i++) {
            Winding leg = legs.get(i);
            Complex iron = SIDES.get(i).equals(lossSide) ? ironLosses(row, leg.rating()) : Complex.ZERO;
            Fields.Builder fields = row.commonFields();
            putRatedCurrent(fields, i == 0 ? "maxCurrentFrom" : "maxCurrentTo", row, SIDES.get(i), leg);
            if (i == 0) {
                addWinding(row.id(), row, fields, ends.get(i), star, leg, iron);
            } else {
                addWinding(row.id() + "-" + SIDES.get(i), row, fields, star, ends.get(i), leg, iron);
            }
        }
        if (net.options.lossSide().equals("star")) {
            grid.addShunt(row.id() + "-iron", row, star, drawn, volts(row, "hv"));
        }
    }

    /** The star of three two-winding transformers that has the short-circuit voltages of the three pairs. */
    private List<Winding> legs(Row row) {
        double[] ratings = SIDES.stream()
                .mapToDouble(side -> Columns.rating(row, "sn_" + side + "_mva"))
                .toArray();
        // Pair i joins winding i to the next, and is given on the smaller of their ratings.
        List<Complex> pairs = IntStream.range(0, 3)
                .mapToObj(i -> leakage(row, "_" + SIDES.get(i)).times(1 / Math.min(ratings[i], ratings[(i + 1) % 3])))
                .toList();
        String tapSide = taps.side(row, "tap", SIDES);
        List<Winding> legs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            String side = SIDES.get(i);
            Complex twice = pairs.get(i)
                    .plus(pairs.get((i + 2) % 3))
                    .plus(pairs.get((i + 1) % 3).times(-1));
            double shift = i == 0 ? 0 : shift(row, "shift_" + side + "_degree");
            Winding leg =
                    new Winding(volts(row, "hv"), volts(row, side), ratings[i], twice.times(ratings[i] / 2), shift);
            if (side.equals(tapSide)) {
                leg = row.flag("tap_at_star_point", false)
                        ? leg.tapped(taps.ratioAtStarPoint(row), i != 0)
                        : leg.tapped(taps.ratio(row, "tap"), i == 0);
            }
            legs.add(leg);
        }
        return legs;
    }

    private static double volts(Row row, String side) {
        return Columns.positive(row.get("vn_" + side + "_kv")) * 1e3;
    }

    private double shift(Row row, String column) {
        return angles ? Math.toRadians(Columns.number(row, column, 0)) : 0;
    }

    /** The short-circuit impedance of a pair of windings, in per unit. */
    private Complex leakage(Row row, String pair) {
        double whole = taps.percent(row, "vk" + pair + "_percent") / 100;
        double real = taps.percent(row, "vkr" + pair + "_percent") / 100;
        if (Math.abs(real) > Math.abs(whole)) {
            throw Columns.cell(row, "vkr" + pair + "_percent")
                    .refusal("is above the short-circuit voltage, of which it is a part. Correct one of the two.");
        }
        return new Complex(real, Math.copySign(Math.sqrt(whole * whole - real * real), whole));
    }

    /** The watts and vars that the iron draws at the rated voltage. */
    private static Complex ironLosses(Row row, double rating) {
        double active = Columns.number(row, "pfe_kw", 0) * 1e3;
        double apparent = Columns.number(row, "i0_percent", 0) / 100 * rating;
        return new Complex(active, Math.sqrt(Math.max(0, apparent * apparent - active * active)));
    }

    /** pandapower's loading is by current, against that of the rated power at a winding's rated voltage. */
    private static void putRatedCurrent(Fields.Builder fields, String name, Row row, String side, Winding winding) {
        double allowed = winding.rating() * Columns.parallel(row) * row.number("df", 1);
        if (allowed > 0) {
            fields.put(name, allowed / (Math.sqrt(3) * volts(row, side)));
        }
    }

    private void addWinding(
            String id, Row row, Fields.Builder fields, Grid.Bus from, Grid.Bus to, Winding winding, Complex iron) {
        Complex magnetising = new Complex(iron.real(), -iron.imaginary()).times(1 / winding.rating());
        Complex leakage = winding.leakage();
        Complex highLeg = new Complex(
                leakage.real() * row.number("leakage_resistance_ratio_hv", 0.5),
                leakage.imaginary() * row.number("leakage_reactance_ratio_hv", 0.5));
        PiSection perUnit = net.options.piTransformers()
                ? PiSection.symmetric(leakage, magnetising)
                : PiSection.ofT(highLeg, magnetising, leakage.plus(highLeg.times(-1)));
        double rating = winding.rating() * Columns.parallel(row);
        fields.put("ratio", winding.high() / winding.low() * to.volts() / from.volts())
                .put("phaseShift", winding.shift());
        PiSection pi = perUnit.referred(winding.low() * winding.low() / rating);
        grid.addLink(id, "transformer", row, fields, from, to, pi);
    }
}

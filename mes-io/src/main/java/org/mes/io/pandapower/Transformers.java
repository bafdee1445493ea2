package org.mes.io.pandapower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;

/** Translates transformers of two and of three windings. */
final class Transformers {
    private static final List<String> SIDES = List.of("hv", "mv", "lv");
    static final String CHANGER = "-changer";

    /** A two-winding transformer or one leg of a three-winding one: volts, volt-amperes, per unit and radians. */
    private record Winding(double high, double low, double rating, Complex leakage, double shift) {
        Winding tapped(Complex tap, boolean highSide) {
            return highSide
                    ? new Winding(high * tap.magnitude(), low, rating, leakage, shift + tap.radians())
                    : new Winding(high, low * tap.magnitude(), rating, leakage, shift - tap.radians());
        }
    }

    /** The first tap changer of a winding, with the factor that each position gives the voltage of its side. */
    private record Changer(boolean highSide, DoubleFunction<Complex> factor) {}

    /** A winding with its link's id and ends, and the watts and vars that its iron draws. */
    private record Branch(String id, Grid.Bus from, Grid.Bus to, Winding winding, Complex iron) {}

    private final PowerNet net;
    private final Grid grid;
    private final Taps taps;
    private final TapControllers controllers;
    private final boolean angles;

    Transformers(PowerNet net, Grid grid, TapControllers controllers) {
        this.net = net;
        this.controllers = controllers;
        this.grid = grid;
        taps = new Taps(net);
        angles = grid.hasAngles();
    }

    void addAll() {
        grid.eachBranch("trafo", "hv_bus", "lv_bus", this::addTwoWindings);
        net.each("trafo3w", this::addThreeWindings);
    }

    private void addTwoWindings(Row row) {
        Winding winding = new Winding(
                volts(row, "hv"),
                volts(row, "lv"),
                Columns.rating(row, "sn_mva"),
                leakage(row, ""),
                shift(row, "shift_degree"));
        String side = taps.side(row, "tap", List.of("hv", "lv"));
        String secondSide = taps.side(row, "tap2", List.of("hv", "lv"));
        if (!secondSide.isEmpty()) {
            Complex second = taps.ratio(row, "tap2", Taps.position(row, "tap2", Double.NaN));
            winding = winding.tapped(second, secondSide.equals("hv"));
        }
        Complex iron = ironLosses(row, winding.rating());
        Fields.Builder fields = row.commonFields();
        putRatedCurrent(fields, "maxCurrentFrom", row, "hv", winding);
        putRatedCurrent(fields, "maxCurrentTo", row, "lv", winding);
        Branch branch =
                new Branch(row.id(), grid.end(row, "hv_bus", false), grid.end(row, "lv_bus", false), winding, iron);
        if (side.isEmpty()) {
            add(branch, winding, row, fields);
        } else {
            addTapped(
                    branch, new Changer(side.equals("hv"), position -> taps.ratio(row, "tap", position)), row, fields);
        }
    }

    private void addThreeWindings(Row row) {
        List<Winding> legs = legs(row);
        String tapSide = taps.side(row, "tap", SIDES);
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
            Branch branch = i == 0
                    ? new Branch(row.id(), ends.get(i), star, leg, iron)
                    : new Branch(row.id() + "-" + SIDES.get(i), star, ends.get(i), leg, iron);
            if (!SIDES.get(i).equals(tapSide)) {
                add(branch, leg, row, fields);
            } else if (row.flag("tap_at_star_point", false)) {
                addTapped(branch, new Changer(i != 0, position -> taps.ratioAtStarPoint(row, position)), row, fields);
            } else {
                addTapped(branch, new Changer(i == 0, position -> taps.ratio(row, "tap", position)), row, fields);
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
        List<Winding> legs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            String side = SIDES.get(i);
            Complex twice = pairs.get(i)
                    .plus(pairs.get((i + 2) % 3))
                    .plus(pairs.get((i + 1) % 3).times(-1));
            double shift = i == 0 ? 0 : shift(row, "shift_" + side + "_degree");
            legs.add(new Winding(volts(row, "hv"), volts(row, side), ratings[i], twice.times(ratings[i] / 2), shift));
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

    private void addTapped(Branch branch, Changer changer, Row row, Fields.Builder fields) {
        Complex present = changer.factor.apply(Taps.position(row, "tap", Double.NaN));
        TapControllers.Task task = controllers.of(row);
        if (task == null) {
            add(branch, branch.winding.tapped(present, changer.highSide), row, fields);
            return;
        }
        List<Complex> factors = Arrays.stream(TapControllers.positions(task, row))
                .mapToObj(changer.factor)
                .toList();
        if (changer.highSide) {
            add(branch, branch.winding.tapped(present, true), row, fields);
        } else {
            addWithOwnChanger(branch, present, row, fields);
        }
        double ratio = changer.highSide ? ratio(branch, branch.winding) : 1;
        double shift = changer.highSide ? branch.winding.shift : 0;
        controllers.add(
                task,
                changer.highSide ? branch.id : branch.id + CHANGER,
                factors.stream()
                        .mapToDouble(factor -> ratio * factor.magnitude())
                        .toArray(),
                factors.stream().mapToDouble(factor -> shift + factor.radians()).toArray(),
                !changer.highSide);
        if (Taps.changeImpedance(row)) {
            String message = row.id() + " keeps the impedance of its present tap while " + task.id() + " moves it.";
            net.warn("impedance-kept", message, List.of(row.id()));
        }
    }

    /**
     * A tap on the low side also changes the impedance as seen from there, which no control can move. So it becomes an
     * ideal transformer of its own, behind the winding at its neutral tap.
     */
    private void addWithOwnChanger(Branch branch, Complex tap, Row row, Fields.Builder fields) {
        Grid.Bus inner = grid.innerBus(branch.id + "-winding", branch.to.volts(), true, row);
        Fields.Builder changer = Fields.builder().put("ratio", tap.magnitude()).put("phaseShift", tap.radians());
        if (fields.build().get("maxCurrentTo") instanceof Double amperes) {
            changer.put("maxCurrentFrom", amperes);
            fields.remove("maxCurrentTo");
        }
        add(new Branch(branch.id, branch.from, inner, branch.winding, branch.iron), branch.winding, row, fields);
        PiSection ideal = PiSection.symmetric(Complex.ZERO, Complex.ZERO);
        grid.addLink(branch.id + CHANGER, "transformer", row, changer, branch.to, inner, ideal);
    }

    private static double ratio(Branch branch, Winding winding) {
        return winding.high() / winding.low() * branch.to.volts() / branch.from.volts();
    }

    /** Adds a branch whose winding is as its taps leave it. */
    private void add(Branch branch, Winding winding, Row row, Fields.Builder fields) {
        Complex iron = branch.iron;
        Complex magnetising = new Complex(iron.real(), -iron.imaginary()).times(1 / winding.rating());
        Complex leakage = winding.leakage();
        Complex highLeg = new Complex(
                leakage.real() * row.number("leakage_resistance_ratio_hv", 0.5),
                leakage.imaginary() * row.number("leakage_reactance_ratio_hv", 0.5));
        PiSection perUnit = net.options.piTransformers()
                ? PiSection.symmetric(leakage, magnetising)
                : PiSection.ofT(highLeg, magnetising, leakage.plus(highLeg.times(-1)));
        double rating = winding.rating() * Columns.parallel(row);
        fields.put("ratio", ratio(branch, winding)).put("phaseShift", winding.shift());
        PiSection pi = perUnit.referred(winding.low() * winding.low() / rating);
        grid.addLink(branch.id, "transformer", row, fields, branch.from, branch.to, pi);
    }
}

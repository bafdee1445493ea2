package org.mes.io.pandapower;

import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;

/** Translates lines, impedances and series capacitors. */
final class Lines {
    private static final double REFERENCE_CELSIUS = 20;
    private static final double USUAL_RESISTANCE_PER_KELVIN = 4e-3;

    private final PowerNet net;
    private final Grid grid;

    Lines(PowerNet net, Grid grid) {
        this.net = net;
        this.grid = grid;
    }

    void addAll() {
        double radiansPerSecond = 2 * Math.PI * net.hertz();
        grid.eachBranch("line", "from_bus", "to_bus", row -> addLine(row, radiansPerSecond));
        net.each("impedance", this::addImpedance);
        net.each("tcsc", this::addSeriesCapacitor);
    }

    private void addLine(Row row, double radiansPerSecond) {
        double length = row.number("length_km");
        double circuits = Columns.parallel(row);
        Complex impedance = new Complex(row.number("r_ohm_per_km") * warming(row), row.number("x_ohm_per_km"));
        Complex admittance = new Complex(
                Columns.number(row, "g_us_per_km", 0) * 1e-6,
                Columns.number(row, "c_nf_per_km", 0) * 1e-9 * radiansPerSecond);
        Grid.Bus from = grid.bus(row, "from_bus");
        Grid.Bus to = grid.bus(row, "to_bus");
        Fields.Builder fields = row.commonFields();
        double amperes = row.get("max_i_ka", "imax_ka").number(0) * 1e3 * row.number("df", 1) * circuits;
        if (amperes > 0 && Double.isFinite(amperes)) {
            if (Grid.lineType(from, to).equals("line")) {
                fields.put("maxCurrent", amperes);
            } else {
                fields.put("maxCurrentFrom", amperes).put("maxCurrentTo", amperes);
            }
        }
        // A line that ends on a bus out of service is charged from its other end.
        grid.addLine(
                row.id(),
                row,
                fields,
                grid.end(row, "from_bus", !from.live() && to.live()),
                grid.end(row, "to_bus", from.live() && !to.live()),
                PiSection.symmetric(impedance.times(length / circuits), admittance.times(length * circuits)));
    }

    /** The resistance over that at 20 degrees Celsius. */
    private double warming(Row line) {
        if (!net.options.lineTemperatures()) {
            return 1;
        }
        double perKelvin = line.has("alpha") ? line.number("alpha", 0) : USUAL_RESISTANCE_PER_KELVIN;
        return 1 + perKelvin * (line.number("temperature_degree_celsius") - REFERENCE_CELSIUS);
    }

    private void addImpedance(Row row) {
        PiSection perUnit = new PiSection(series(row, "ft"), toEarth(row, "f"), series(row, "tf"), toEarth(row, "t"));
        Grid.Bus from = grid.bus(row, "from_bus");
        PiSection pi = perUnit.referred(from.volts() * from.volts() / Columns.rating(row, "sn_mva"));
        grid.addLine(row.id(), row, row.commonFields(), from, grid.bus(row, "to_bus"), pi);
    }

    private static Complex series(Row impedance, String direction) {
        return new Complex(
                impedance.get("r" + direction + "_pu", "r_pu").number(),
                impedance.get("x" + direction + "_pu", "x_pu").number());
    }

    /** The file gives what stands at one end, and a pi section has half of its total there. */
    private static Complex toEarth(Row impedance, String end) {
        return new Complex(impedance.number("g" + end + "_pu", 0), impedance.number("b" + end + "_pu", 0)).times(2);
    }

    private void addSeriesCapacitor(Row row) {
        if (row.flag("controllable", true)) {
            throw PowerNet.notModelled(
                    row, "varies its reactance to hold a flow", "Make controllable false to keep its firing angle.");
        }
        PiSection pi = PiSection.symmetric(new Complex(0, 1 / inductiveSiemens(row)), Complex.ZERO);
        grid.addLine(row.id(), row, row.commonFields(), grid.bus(row, "from_bus"), grid.bus(row, "to_bus"), pi);
    }

    /** Of a capacitor beside a reactor whose thyristors fire at a fixed angle. */
    static double inductiveSiemens(Row row) {
        double firing = Math.toRadians(row.number("thyristor_firing_angle_degree"));
        double conducting = (2 * (Math.PI - firing) + Math.sin(2 * firing)) / Math.PI;
        return conducting / row.number("x_l_ohm") + 1 / row.number("x_cvar_ohm");
    }
}

package org.mes.io.pandapower;

import java.util.List;
import java.util.stream.Stream;
import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** Translates what draws or supplies a given power, and shunts. */
final class Injections {
    private final PowerNet net;
    private final Grid grid;
    private final LoadMixes mixes;
    private final StepTable shuntSteps;

    Injections(PowerNet net, Grid grid) {
        this.net = net;
        this.grid = grid;
        mixes = new LoadMixes(net, grid);
        shuntSteps = new StepTable(net, "shunt_characteristic_table");
    }

    void addAll() {
        for (String table : List.of("load", "storage")) {
            net.each(table, row -> add(row, "load", power(row, "p_mw", "q_mvar").times(scaling(row))));
        }
        net.each("sgen", this::addStaticGenerator);
        net.each("asymmetric_load", row -> add(row, "load", allPhases(row)));
        net.each("asymmetric_sgen", row -> add(row, "source", allPhases(row)));
        net.each("motor", this::addMotor);
        net.each("shunt", this::addShunt);
        net.each("ward", this::addWard);
        net.each("xward", this::addWard);
        mixes.report();
    }

    static void checkReactiveLimits(PowerNet net, Row generator) {
        if (net.options.reactiveLimits() && generator.flag("reactive_capability_curve", false)) {
            throw PowerNet.notModelled(
                    generator,
                    "has a capability curve for its reactive limits",
                    "Give it min_q_mvar and max_q_mvar instead, or use -O reactiveLimits=false.");
        }
    }

    private static double scaling(Row row) {
        return Columns.number(row, "scaling", 1);
    }

    private static Complex power(Row row, String active, String reactive) {
        return new Complex(Columns.power(row, active), Columns.power(row, reactive));
    }

    private void addStaticGenerator(Row row) {
        checkReactiveLimits(net, row);
        double active = Columns.generated(row, "p_mw", net.options.activeLimits());
        add(row, "source", new Complex(active, Columns.generated(row, "q_mvar", net.options.reactiveLimits())));
    }

    private static Complex allPhases(Row row) {
        return Stream.of("a", "b", "c")
                .map(phase -> power(row, "p_" + phase + "_mw", "q_" + phase + "_mvar"))
                .reduce(Complex.ZERO, Complex::plus)
                .times(scaling(row));
    }

    private void addMotor(Row row) {
        double drawn = Columns.power(row, "pn_mech_mw")
                * row.number("loading_percent")
                / Columns.positive(row.get("efficiency_percent"))
                * scaling(row);
        double cosine = Columns.positive(row.get("cos_phi"));
        if (cosine > 1) {
            throw row.get("cos_phi").refusal("is above 1. Give it the motor's power factor.");
        }
        add(row, "load", new Complex(drawn, Math.abs(drawn) * Math.tan(Math.acos(cosine))));
    }

    private void addShunt(Row row) {
        Grid.Bus bus = grid.bus(row, "bus");
        Complex drawn = row.flag("step_dependency_table", false)
                ? power(shuntSteps.step(row, "step", row.number("step")), "p_mw", "q_mvar")
                : power(row, "p_mw", "q_mvar").times(Columns.number(row, "step", 1));
        PandasValue rated = row.get("vn_kv");
        grid.addShunt(row.id(), row, bus, drawn, rated.isMissing() ? bus.volts() : Columns.positive(rated) * 1e3);
    }

    private void addWard(Row row) {
        Grid.Bus bus = grid.bus(row, "bus");
        Complex drawn = power(row, "pz_mw", "qz_mvar");
        add(row, "load", power(row, "ps_mw", "qs_mvar"));
        grid.addShunt(row.id() + "-shunt", row, bus, drawn, bus.volts());
    }

    private void add(Row row, String type, Complex power) {
        Grid.Bus bus = grid.bus(row, "bus");
        Fields.Builder fields = row.commonFields();
        mixes.putPower(fields, row, bus, power);
        grid.addTerminal(row.id(), type, row, bus, fields);
    }
}

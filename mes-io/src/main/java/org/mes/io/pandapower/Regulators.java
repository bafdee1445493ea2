package org.mes.io.pandapower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** Translates what holds a voltage: external grids, generators, DC lines, extended wards and compensators. */
final class Regulators {
    private static final double SAME = 1e-8;

    private record SetPoint(Grid.Bus bus, double value, String holder) {}

    private final PowerNet net;
    private final Grid grid;
    private final Map<Integer, SetPoint> voltages = new HashMap<>();
    private final Map<String, SetPoint> angles = new HashMap<>();

    Regulators(PowerNet net, Grid grid) {
        this.net = net;
        this.grid = grid;
    }

    void addAll() {
        for (String table : List.of("ext_grid", "gen")) {
            net.each(table, row -> {
                if (row.flag("in_service", true) && (table.equals("ext_grid") || row.flag("slack", false))) {
                    grid.feedAt(grid.bus(row, "bus"));
                }
            });
        }
        boolean turned = grid.hasAngles();
        net.each("ext_grid", row -> addSlack(row, turned ? Columns.number(row, "va_degree", 0) : 0));
        net.each("gen", this::addGenerator);
        net.each("dcline", this::addDirectCurrentLine);
        net.each("xward", row -> {
            Grid.Bus inner = behindImpedance(row);
            addSource(row.id() + "-source", row, hold(row, inner, "vm_pu"), regulating(row, 0));
        });
        net.each("svc", this::addVarCompensator);
        net.each("ssc", this::addSynchronousCompensator);
    }

    private void addSlack(Row row, double degrees) {
        Grid.Bus bus = hold(row, grid.bus(row, "bus"), "vm_pu");
        if (isRunning(row, bus)) {
            SetPoint held = angles.computeIfAbsent(bus.id(), id -> new SetPoint(bus, degrees, row.id()));
            // A slack generator has no angle of its own.
            if (row.has("va_degree") && Math.abs(held.value() - degrees) > SAME) {
                throw disagreement(row.get("va_degree"), held);
            }
            grid.fix(bus, "angle", Math.toRadians(held.value()));
        }
        addSource(row.id(), row, bus, row.commonFields().put("activeShare", 1));
    }

    private void addGenerator(Row row) {
        if (row.flag("slack", false)) {
            addSlack(row, 0);
            return;
        }
        Injections.checkReactiveLimits(net, row);
        Fields.Builder fields = regulating(row, Columns.generated(row, "p_mw", net.options.activeLimits()));
        putLimits(fields, row, "q_mvar");
        addSource(row.id(), row, hold(row, grid.bus(row, "bus"), "vm_pu"), fields);
    }

    /** Each converter is a generator. A negative power flows the other way, and the losses are taken off what arrives. */
    private void addDirectCurrentLine(Row row) {
        double power = Columns.power(row, "p_mw");
        double arriving = Math.abs(power) * (1 - Columns.number(row, "loss_percent", 0) / 100)
                - Columns.powerIfAny(row, "loss_mw");
        for (String end : List.of("from", "to")) {
            boolean sending = end.equals("from") == power > 0;
            Fields.Builder fields = regulating(row, sending ? -Math.abs(power) : arriving);
            putLimits(fields, row, "q_" + end + "_mvar");
            addSource(row.id() + "-" + end, row, hold(row, grid.bus(row, end + "_bus"), "vm_" + end + "_pu"), fields);
        }
    }

    private void addVarCompensator(Row row) {
        Grid.Bus bus = grid.bus(row, "bus");
        if (row.flag("controllable", true)) {
            addSource(row.id(), row, hold(row, bus, "set_vm_pu"), regulating(row, 0));
        } else {
            grid.addShunt(row.id(), row, bus, new Complex(0, Lines.inductiveSiemens(row)), 1);
        }
    }

    private void addSynchronousCompensator(Row row) {
        Grid.Bus inner = behindImpedance(row);
        if (row.flag("controllable", true)) {
            hold(row, grid.bus(row, "bus"), "set_vm_pu");
        } else {
            hold(row, inner, "vm_internal_pu");
        }
        addSource(row.id(), row, inner, regulating(row, 0));
    }

    private Grid.Bus behindImpedance(Row row) {
        Grid.Bus bus = grid.bus(row, "bus");
        PiSection pi = PiSection.symmetric(new Complex(row.number("r_ohm"), row.number("x_ohm")), Complex.ZERO);
        Grid.Bus inner = grid.innerBus(row.id() + "-bus", bus.volts(), row.flag("in_service", true), row);
        grid.addLine(row.id() + "-branch", row, row.commonFields(), inner, bus, pi);
        return inner;
    }

    private static Fields.Builder regulating(Row row, double watts) {
        return row.commonFields().put("activePower", watts);
    }

    private void putLimits(Fields.Builder fields, Row row, String column) {
        double least = Columns.limit(row, "min_" + column);
        double most = Columns.limit(row, "max_" + column);
        // Limits that contradict each other are only a mistake where they count.
        if (least > most && !net.options.reactiveLimits()) {
            return;
        }
        if (!Double.isNaN(least)) {
            fields.put("minReactivePower", least);
        }
        if (!Double.isNaN(most)) {
            fields.put("maxReactivePower", most);
        }
    }

    private void addSource(String id, Row row, Grid.Bus bus, Fields.Builder fields) {
        grid.addTerminal(id, "source", row, bus, fields.put("reactiveShare", 1));
    }

    private boolean isRunning(Row row, Grid.Bus bus) {
        return row.flag("in_service", true) && grid.isFed(bus);
    }

    /** Fixes a busbar's voltage at one of its buses, and returns that bus, where all that hold it must stand. */
    private Grid.Bus hold(Row row, Grid.Bus bus, String column) {
        if (!isRunning(row, bus)) {
            return bus;
        }
        double perUnit = Columns.positive(row.get(column));
        SetPoint held = voltages.computeIfAbsent(grid.busbar(bus), busbar -> new SetPoint(bus, perUnit, row.id()));
        if (Math.abs(held.value() - perUnit) > SAME) {
            throw disagreement(row.get(column), held);
        }
        grid.fix(held.bus(), "voltage", held.value() * held.bus().volts());
        return held.bus();
    }

    private static InvalidCaseException disagreement(PandasValue cell, SetPoint held) {
        return cell.refusal("is " + cell.text() + ", but " + held.holder() + " holds the same busbar at " + held.value()
                + ". Give both one value.");
    }
}

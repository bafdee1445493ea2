package org.mes.io.pandapower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;

/** Translates all that is connected to one bus. */
final class Injections {
    private static final double MEGA = 1e6;

    private record SetPoint(Grid.Bus bus, double perUnit) {}

    private final Grid grid;
    private final Set<String> fed = new HashSet<>();
    private final Map<String, SetPoint> setPoints = new HashMap<>();

    Injections(Grid grid) {
        this.grid = grid;
    }

    void addAll() {
        Stream.concat(grid.rows("ext_grid").stream(), grid.rows("gen").stream().filter(row -> row.flag("slack", false)))
                .filter(row -> row.flag("in_service", true))
                .forEach(row -> fed.add(grid.islands.of(grid.bus(row, "bus").id())));
        grid.rows("ext_grid").forEach(row -> addRegulator(row.id(), row, grid.bus(row, "bus"), Double.NaN));
        grid.rows("gen")
                .forEach(row -> addRegulator(
                        row.id(),
                        row,
                        grid.bus(row, "bus"),
                        row.flag("slack", false) ? Double.NaN : row.number("p_mw") * row.number("scaling", 1)));
        for (String table : List.of("load", "storage", "sgen")) {
            for (Row row : grid.rows(table)) {
                if (Stream.of("z", "i", "z_p", "i_p", "z_q", "i_q")
                        .anyMatch(part -> row.number("const_" + part + "_percent", 0) != 0)) {
                    PandapowerReader.refuse(row, "depends on the voltage");
                }
                double scaling = row.number("scaling", 1);
                addPower(
                        row,
                        table.equals("sgen") ? "source" : "load",
                        row.number("p_mw") * scaling,
                        row.number("q_mvar", 0) * scaling);
            }
        }
        for (Row row : grid.rows("motor")) {
            double drawn = row.number("pn_mech_mw")
                    * row.number("loading_percent", 100)
                    / row.number("efficiency_percent", 100)
                    * row.number("scaling", 1);
            addPower(row, "load", drawn, drawn * Math.tan(Math.acos(row.number("cos_phi"))));
        }
        for (Row row : grid.rows("shunt")) {
            if (row.flag("step_dependency_table", false)) {
                PandapowerReader.refuse(row, "has a table of steps");
            }
            addShunt(
                    row.id(),
                    row,
                    row.number("p_mw", 0) * row.number("step", 1),
                    row.number("q_mvar") * row.number("step", 1));
        }
        grid.rows("ward").forEach(this::addWard);
        grid.rows("xward").forEach(this::addExtendedWard);
    }

    private void addWard(Row row) {
        addPower(row, "load", row.number("ps_mw"), row.number("qs_mvar"));
        addShunt(row.id() + "-shunt", row, row.number("pz_mw"), row.number("qz_mvar"));
    }

    private void addExtendedWard(Row row) {
        addWard(row);
        Grid.Bus bus = grid.bus(row, "bus");
        boolean supplied = fed.contains(grid.islands.of(bus.id()));
        Grid.Bus inner = grid.innerBus(row.id() + "-bus", bus.volts(), row);
        grid.addBranch(
                row.id() + "-branch",
                row,
                row.commonFields(),
                inner,
                bus,
                new Grid.Pi(row.number("r_ohm"), row.number("x_ohm"), 0, 0));
        if (supplied) {
            addRegulator(row.id() + "-source", row, inner, 0);
        }
    }

    /** Adds a source that holds its busbar's voltage; with no power given, it holds the angle too. */
    private void addRegulator(String id, Row row, Grid.Bus bus, double megawatts) {
        Fields.Builder fields = row.commonFields().put("reactiveShare", 1);
        Grid.Bus at = bus;
        if (row.flag("in_service", true) && bus.live() && fed.contains(grid.islands.of(bus.id()))) {
            SetPoint held = setPoints.computeIfAbsent(
                    grid.busbars.of(bus.id()), busbar -> new SetPoint(bus, row.number("vm_pu")));
            if (Math.abs(held.perUnit() - row.number("vm_pu")) > 1e-9) {
                PandapowerReader.refuse(row, "holds another voltage than a source on the same busbar");
            }
            at = held.bus();
            grid.fix(at.id(), "voltage", held.perUnit() * at.volts());
            if (Double.isNaN(megawatts)) {
                grid.fix(at.id(), "angle", Math.toRadians(row.number("va_degree", 0)));
            }
        }
        add(
                id,
                "source",
                row,
                at,
                Double.isNaN(megawatts) ? fields.put("activeShare", 1) : fields.put("activePower", megawatts * MEGA));
    }

    private void addPower(Row row, String type, double megawatts, double megavars) {
        add(
                row.id(),
                type,
                row,
                grid.bus(row, "bus"),
                row.commonFields().put("activePower", megawatts * MEGA).put("reactivePower", megavars * MEGA));
    }

    private void addShunt(String id, Row row, double megawatts, double megavars) {
        Grid.Bus bus = grid.bus(row, "bus");
        double siemens = MEGA / Math.pow(row.number("vn_kv", bus.volts() / 1e3) * 1e3, 2);
        add(
                id,
                "shunt",
                row,
                bus,
                row.commonFields().put("conductance", megawatts * siemens).put("susceptance", -megavars * siemens));
    }

    // A source with no path to a slack is switched off, so that its island counts as unsupplied.
    private void add(String id, String type, Row row, Grid.Bus bus, Fields.Builder fields) {
        if (!bus.live() || (type.equals("source") && !fed.contains(grid.islands.of(bus.id())))) {
            fields.put("inService", false);
        }
        grid.section.terminal(Element.of(id, type, fields.put("node", bus.id()).build(), row.origin()));
    }
}

package org.mes.io.pandapower;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** The buses and links of a pandapower net as they are translated, and which buses they join. */
final class Grid {
    /** A bus with its nominal voltage in volts. */
    record Bus(String id, double volts, boolean live) {}

    /** A pi section in ohms and siemens. */
    record Pi(double resistance, double reactance, double conductance, double susceptance) {
        Pi referred(double factor) {
            return new Pi(resistance * factor, reactance * factor, conductance / factor, susceptance / factor);
        }
    }

    private final PandasValue net;
    private final PandasTable buses;
    private final Map<String, Element> nodes = new LinkedHashMap<>();
    private final Set<String> openEnds = new HashSet<>();
    final Section.Builder section = Section.builder("power");
    final Groups islands = new Groups();
    final Groups busbars = new Groups();

    Grid(PandasValue net) {
        this.net = net;
        buses = net.table("bus");
        if (buses.rows().isEmpty()) {
            throw net.refusal("has no buses. Save it again with to_json.");
        }
        PandasTable places = net.table("bus_geodata");
        for (Row row : buses.rows()) {
            Fields.Builder fields = row.commonFields().put("nominalVoltage", row.number("vn_kv") * 1e3);
            Row place = places.row(row.index());
            if (place != null && Double.isFinite(place.number("x", Double.NaN) + place.number("y", Double.NaN))) {
                fields.put("position", List.of(place.number("x"), place.number("y")));
            }
            nodes.put(row.id(), Element.of(row.id(), Element.NODE, fields.build(), row.origin()));
        }
        rows("switch").forEach(this::addSwitch);
    }

    Collection<Row> rows(String table) {
        return net.table(table).rows();
    }

    Bus bus(Row row, String column) {
        Row bus = row.reference(buses, column);
        return new Bus(bus.id(), bus.number("vn_kv") * 1e3, bus.flag("in_service", true));
    }

    Bus innerBus(String id, double volts, Row owner) {
        boolean live = owner.flag("in_service", true);
        nodes.put(
                id,
                Element.of(
                        id,
                        Element.NODE,
                        Fields.EMPTY.with("nominalVoltage", volts).with("inService", live),
                        owner.origin()));
        return new Bus(id, volts, live);
    }

    /** A branch's end. Behind an open switch that is a bus of its own, so the branch stays energised. */
    Bus end(Row branch, String column) {
        Bus bus = bus(branch, column);
        boolean open = openEnds.contains(branch.id() + " " + bus.id())
                || (!bus.live() && branch.id().startsWith("line-"));
        return open ? innerBus(branch.id() + "-" + column, bus.volts(), branch) : bus;
    }

    void fix(String bus, String quantity, double value) {
        nodes.computeIfPresent(bus, (id, node) -> node.with(quantity, value));
    }

    private void addSwitch(Row row) {
        Bus bus = bus(row, "bus");
        boolean closed = row.flag("closed", true);
        if (!row.text("et").equals("b")) {
            String table = Map.of("l", "line", "t", "trafo", "t3", "trafo3w").getOrDefault(row.text("et"), "");
            if (!closed) {
                openEnds.add(row.reference(net.table(table), "element").id() + " " + bus.id());
            }
            return;
        }
        Bus other = bus(row, "element");
        double ohms = row.number("z_ohm", 0) / Math.sqrt(5);
        if (ohms > 0) {
            addBranch(
                    row.id(),
                    row,
                    row.commonFields().put("inService", closed),
                    bus,
                    other,
                    new Pi(2 * ohms, ohms, 0, 0));
        } else if (addLink(row.id(), "switch", row, row.commonFields().put("inService", closed), bus, other)) {
            busbars.join(bus.id(), other.id());
        }
    }

    /** Adds a pi section given on the side of {@code to}. Between unlike buses it keeps its per-unit values. */
    void addBranch(String id, Row row, Fields.Builder fields, Bus from, Bus to, Pi pi) {
        fields.put("resistance", pi.resistance())
                .put("reactance", pi.reactance())
                .put("conductance", pi.conductance())
                .put("susceptance", pi.susceptance());
        addLink(id, fields.has("ratio") || from.volts() != to.volts() ? "transformer" : "line", row, fields, from, to);
    }

    private boolean addLink(String id, String type, Row row, Fields.Builder fields, Bus from, Bus to) {
        boolean live =
                from.live() && to.live() && !Objects.equals(fields.build().get("inService"), false);
        section.link(Element.of(
                id,
                type,
                fields.put("from", from.id())
                        .put("to", to.id())
                        .put("inService", live)
                        .build(),
                row.origin()));
        if (live) {
            islands.join(from.id(), to.id());
        }
        return live;
    }

    Section build() {
        nodes.values().forEach(section::node);
        return section.build();
    }
}

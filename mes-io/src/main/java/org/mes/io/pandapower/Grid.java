package org.mes.io.pandapower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.carrier.NodeSets;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Section;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** The power section as it is built: buses and switches, and which buses the links join. */
final class Grid {
    private static final String SLACK = "slack";
    private static final Map<String, String> SWITCHED_TABLES = Map.of("l", "line", "t", "trafo", "t3", "trafo3w");
    private static final double HIGH_VOLTAGE = 70e3;

    /** A bus with its nominal voltage in volts. */
    record Bus(String id, double volts, boolean live) {}

    private final PowerNet net;
    private final Section.Builder section = Section.builder("power");
    private final Map<String, Element> nodes = new LinkedHashMap<>();
    /** The open switches, by the branch and the column of the end that they are at. */
    private final Map<String, Row> openEnds = new HashMap<>();

    private final Map<String, Integer> numbers = new HashMap<>();
    private final NodeSets islands = new NodeSets(0);
    private final NodeSets busbars = new NodeSets(0);
    private final List<String> cutOff = new ArrayList<>();
    private boolean hasSlack;

    Grid(PowerNet net) {
        this.net = net;
        net.each("bus", this::addBus);
        net.each("switch", row -> {
            String kind = Columns.word(row.get("et"), "b", "l", "t", "t3");
            if (kind.equals("b")) {
                addCoupler(row);
            } else if (!row.flag("closed", true)) {
                noteOpenEnd(row, Objects.requireNonNull(SWITCHED_TABLES.get(kind)));
            }
        });
    }

    private void addBus(Row row) {
        Fields.Builder fields = row.commonFields().put("nominalVoltage", Columns.positive(row.get("vn_kv")) * 1e3);
        try {
            double[] position = position(row);
            if (position.length == 2 && Double.isFinite(position[0] + position[1])) {
                fields.put("position", position);
            }
        } catch (InvalidCaseException malformed) {
            net.warn(
                    "left-out",
                    "The coordinates of " + row.id() + " are no point and are left out.",
                    List.of(row.id()));
        }
        nodes.put(row.id(), Element.of(row.id(), Element.NODE, fields.build(), row.origin()));
    }

    private double[] position(Row bus) {
        Row place = net.table("bus_geodata").row(bus.index());
        List<PandasValue> point = bus.get("geo").decoded().get("coordinates").items();
        if (point.isEmpty() && place != null) {
            point = List.of(place.get("x"), place.get("y"));
        } else if (!point.isEmpty() && point.get(0).items().size() > 1) {
            // A busbar that is drawn as a line stands where that begins.
            point = point.get(0).items();
        }
        return point.stream()
                .limit(2)
                .mapToDouble(value -> value.number(Double.NaN))
                .toArray();
    }

    private void addCoupler(Row row) {
        Bus one = bus(row, "bus");
        Bus other = bus(row, "element");
        boolean closed = row.flag("closed", true);
        double ratio = net.options.switchResistanceOverReactance();
        double reactance = Math.max(0, row.number("z_ohm", 0)) / Math.hypot(1, ratio);
        if (one.equals(other)) {
            return;
        }
        if (reactance == 0 && one.volts() == other.volts()) {
            addSwitch(row, one, other);
        } else {
            PiSection pi = PiSection.symmetric(new Complex(ratio * reactance, reactance), Complex.ZERO);
            addLine(row.id(), row, closed ? row.commonFields() : off(row.commonFields()), one, other, pi);
        }
        if (reactance == 0 && closed && one.live() && other.live()) {
            busbars.join(number(one.id()), number(other.id()));
            islands.join(number(one.id()), number(other.id()));
        }
    }

    private void addSwitch(Row row, Bus from, Bus to) {
        Fields.Builder fields = row.commonFields().put("from", from.id()).put("to", to.id());
        section.link(Element.of(
                row.id(),
                "switch",
                fields.put("closed", row.flag("closed", true)).build(),
                row.origin()));
    }

    private void noteOpenEnd(Row row, String table) {
        Row branch = row.reference(net.table(table), "element");
        String bus = bus(row, "bus").id();
        String end = Stream.of("to_bus", "from_bus", "hv_bus", "mv_bus", "lv_bus")
                .filter(column -> branch.has(column) && bus(branch, column).id().equals(bus))
                .findFirst()
                .orElseThrow(() -> row.get("bus")
                        .refusal("is " + bus + ", where " + branch.id() + " does not end. Give it one of its ends."));
        openEnds.putIfAbsent(branch.id() + "-" + end, row);
    }

    /** Translates a table of branches. A faulty one that is out of service keeps its id, as an open switch. */
    void eachBranch(String table, String from, String to, Consumer<Row> translation) {
        net.each(table, row -> {
            try {
                translation.accept(row);
            } catch (InvalidCaseException fault) {
                if (row.flag("in_service", true)) {
                    throw fault;
                }
                Bus one = bus(row, from);
                Bus other = bus(row, to);
                Fields fields = row.commonFields()
                        .put("from", one.id())
                        .put("to", other.id())
                        .put("closed", false)
                        .build();
                section.link(Element.of(row.id(), "switch", fields, row.origin()));
                throw fault;
            }
        });
    }

    Bus bus(Row row, String column) {
        Row bus = row.reference(net.table("bus"), column);
        return new Bus(bus.id(), bus.number("vn_kv") * 1e3, bus.flag("in_service", true));
    }

    /** A bus within an element. */
    Bus innerBus(String id, double volts, boolean live, Row owner) {
        Fields.Builder fields = Fields.builder().put("nominalVoltage", volts);
        nodes.put(id, Element.of(id, Element.NODE, (live ? fields : off(fields)).build(), owner.origin()));
        return new Bus(id, volts, live);
    }

    /**
     * A branch's end. Behind an open switch that is a bus of its own, so the branch stays energised from its other end.
     *
     * @param loose whether the end gets a bus of its own even without such a switch
     */
    Bus end(Row branch, String column, boolean loose) {
        Bus bus = bus(branch, column);
        String id = branch.id() + "-" + column;
        Row open = openEnds.get(id);
        if (open == null && !loose) {
            return bus;
        }
        boolean live = branch.flag("in_service", true) && (open == null || !net.options.dropOpenBranches());
        Bus inner = innerBus(id, bus.volts(), live, branch);
        if (open != null) {
            addSwitch(open, bus, inner);
        }
        return inner;
    }

    /** Adds a pi section given on the side of {@code from}. Between unlike buses it keeps its per-unit values. */
    void addLine(String id, Row row, Fields.Builder fields, Bus from, Bus to, PiSection pi) {
        addLink(id, lineType(from, to), row, fields, from, to, pi.referred(Math.pow(to.volts() / from.volts(), 2)));
    }

    static String lineType(Bus from, Bus to) {
        return from.volts() == to.volts() ? "line" : "transformer";
    }

    void addLink(String id, String type, Row row, Fields.Builder fields, Bus from, Bus to, PiSection pi) {
        pi.putInto(fields.put("from", from.id()).put("to", to.id()));
        if (from.live() && to.live() && !fields.has("inService")) {
            islands.join(number(from.id()), number(to.id()));
        }
        section.link(Element.of(id, type, fields.build(), row.origin()));
    }

    /** A source with no path to a slack is switched off, so that its island counts as unsupplied. */
    void addTerminal(String id, String type, Row row, Bus bus, Fields.Builder fields) {
        if (type.equals("source") && !isFed(bus) && !fields.has("inService")) {
            cutOff.add(id);
            off(fields);
        }
        section.terminal(Element.of(id, type, fields.put("node", bus.id()).build(), row.origin()));
    }

    /** Adds an admittance to earth that draws these watts and vars at a voltage. */
    void addShunt(String id, Row row, Bus bus, Complex drawn, double volts) {
        Complex siemens = drawn.times(1 / (volts * volts));
        Fields.Builder fields =
                row.commonFields().put("conductance", siemens.real()).put("susceptance", -siemens.imaginary());
        addTerminal(id, "shunt", row, bus, fields);
    }

    private static Fields.Builder off(Fields.Builder fields) {
        return fields.put("inService", false);
    }

    void fix(Bus bus, String quantity, double value) {
        nodes.computeIfPresent(bus.id(), (id, node) -> node.with(quantity, value));
    }

    void feedAt(Bus slack) {
        if (slack.live()) {
            islands.join(number(slack.id()), number(SLACK));
            hasSlack = true;
        }
    }

    /** A network with no slack at all keeps its sources, for the case that includes it to give it one. */
    boolean isFed(Bus bus) {
        return bus.live() && (!hasSlack || islands.first(number(bus.id())) == islands.first(number(SLACK)));
    }

    /** The same number for all buses that closed switches join. */
    int busbar(Bus bus) {
        return busbars.first(number(bus.id()));
    }

    private int number(String bus) {
        return numbers.computeIfAbsent(bus, added -> {
            islands.add();
            return busbars.add();
        });
    }

    /** Whether phase shifts and the slacks' angles count. With {@code auto} they do if lines meet above 70 kV. */
    boolean hasAngles() {
        if (!net.options.angles().equals("auto")) {
            return Boolean.parseBoolean(net.options.angles());
        }
        Collection<Row> lines = net.table("line").rows();
        Set<Bus> ends = lines.stream().map(line -> bus(line, "to_bus")).collect(Collectors.toSet());
        return lines.stream()
                .map(line -> bus(line, "from_bus"))
                .anyMatch(bus -> bus.volts() > HIGH_VOLTAGE && ends.contains(bus));
    }

    Section build() {
        if (!hasSlack) {
            net.warn("no-slack", "No ext_grid or slack gen is in service, so nothing holds an angle.", List.of());
        }
        if (!cutOff.isEmpty()) {
            net.warn("cut-off", "Sources with no path to a slack are switched off, as in pandapower.", cutOff);
        }
        if (net.options.reactiveLimits()) {
            section.setting("reactiveLimits", true).setting("releaseReactiveLimits", false);
        }
        nodes.values().forEach(section::node);
        return section.build();
    }
}

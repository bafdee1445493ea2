package org.mes.io.pandapower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** Translates what holds a voltage: external grids, generators, DC lines, extended wards and compensators. */
final class Regulators {
    /** What pandapower takes for a reactive limit that is not given, in var. */
    private static final double NO_LIMIT = 1e15;

    /** The reactive range by which a source shares with the others on its busbar. */
    private record Range(double least, double most) {
        static final Range NONE = new Range(0, 0);
        static final Range UNLIMITED = new Range(-NO_LIMIT, NO_LIMIT);

        static Range of(Row row, String column) {
            double least = Columns.limit(row, "min_" + column);
            double most = Columns.limit(row, "max_" + column);
            return new Range(Double.isNaN(least) ? -NO_LIMIT : least, Double.isNaN(most) ? NO_LIMIT : most);
        }

        double width() {
            return Math.max(0, most - least);
        }
    }

    private record Source(String id, Row row, Grid.Bus bus, Fields.Builder fields, Range range) {}

    private record SetPoint(Grid.Bus bus, double value, String holder) {}

    private final List<Source> sources = new ArrayList<>();
    private final PowerNet net;
    private final Grid grid;
    private final Map<Integer, SetPoint> voltages = new HashMap<>();
    private final Map<String, SetPoint> angles = new HashMap<>();
    private String firstSlackBus = "";

    Regulators(PowerNet net, Grid grid) {
        this.net = net;
        this.grid = grid;
    }

    void addAll() {
        Set<String> slackBuses = new HashSet<>();
        for (String table : List.of("ext_grid", "gen")) {
            net.each(table, row -> {
                if (row.flag("in_service", true) && (table.equals("ext_grid") || row.flag("slack", false))) {
                    grid.feedAt(grid.bus(row, "bus"));
                    slackBuses.add(grid.bus(row, "bus").id());
                }
            });
        }
        firstSlackBus = net.table("bus").rows().stream()
                .filter(bus -> slackBuses.contains(bus.id()) && bus.flag("in_service", true))
                .map(Row::id)
                .findFirst()
                .orElse("");
        boolean turned = grid.hasAngles();
        net.each("ext_grid", row -> addSlack(row, turned ? Columns.number(row, "va_degree", 0) : 0, false));
        net.each("gen", this::addGenerator);
        net.each("dcline", this::addDirectCurrentLine);
        net.each("xward", row -> {
            if (net.options.distributedSlack() && row.number("slack_weight", 0) != 0) {
                Fields.Builder share =
                        regulating(row, 0).put("reactivePower", 0).put("slackWeight", row.number("slack_weight"));
                grid.addTerminal(row.id() + "-share", "source", row, grid.bus(row, "bus"), share);
            }
            Grid.Bus inner = behindImpedance(row);
            addSource(row.id() + "-source", row, hold(row, inner, "vm_pu"), regulating(row, 0));
        });
        net.each("svc", this::addVarCompensator);
        net.each("ssc", this::addSynchronousCompensator);
        addSources();
    }

    private void addSlack(Row row, double degrees, boolean isGenerator) {
        Grid.Bus bus = hold(row, grid.bus(row, "bus"), "vm_pu");
        // With a distributed slack, only the one on the first bus keeps its angle.
        if (isRunning(row, bus)
                && (!net.options.distributedSlack() || grid.bus(row, "bus").id().equals(firstSlackBus))) {
            SetPoint held = angles.computeIfAbsent(bus.id(), id -> new SetPoint(bus, degrees, row.id()));
            // A slack generator has no angle of its own.
            if (row.has("va_degree") && !isClose(degrees, held.value())) {
                throw disagreement(row.get("va_degree"), held);
            }
            grid.fix(bus, "angle", Math.toRadians(held.value()));
        }
        Fields.Builder fields = isGenerator && net.options.distributedSlack() ? generating(row) : row.commonFields();
        fields.put(
                net.options.distributedSlack() ? "slackWeight" : "activeShare",
                row.number("slack_weight", isGenerator ? 0 : 1));
        sources.add(new Source(row.id(), row, bus, fields, isGenerator ? Range.of(row, "q_mvar") : Range.NONE));
    }

    private void addGenerator(Row row) {
        if (row.flag("slack", false)) {
            addSlack(row, 0, true);
            return;
        }
        Injections.checkReactiveLimits(net, row);
        Fields.Builder fields = generating(row);
        if (net.options.distributedSlack() && row.number("slack_weight", 0) != 0) {
            fields.put("slackWeight", row.number("slack_weight"));
        }
        putLimits(fields, row, "q_mvar");
        sources.add(
                new Source(row.id(), row, hold(row, grid.bus(row, "bus"), "vm_pu"), fields, Range.of(row, "q_mvar")));
    }

    private Fields.Builder generating(Row row) {
        return regulating(row, Columns.generated(row, "p_mw", net.options.activeLimits()));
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
            Grid.Bus bus = hold(row, grid.bus(row, end + "_bus"), "vm_" + end + "_pu");
            sources.add(new Source(row.id() + "-" + end, row, bus, fields, Range.of(row, "q_" + end + "_mvar")));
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
        sources.add(new Source(id, row, bus, fields, Range.UNLIMITED));
    }

    /**
     * Each source on a busbar gets its least reactive power and a share of the rest by range, which equals the middle of
     * its range and such a share. If none has a range, they share equally.
     */
    private void addSources() {
        Map<Grid.Bus, List<Source>> running = sources.stream()
                .filter(source -> isRunning(source.row, source.bus))
                .collect(Collectors.groupingBy(Source::bus));
        for (Source source : sources) {
            List<Source> together = running.getOrDefault(source.bus, List.of());
            boolean byRange = together.size() > 1 && together.stream().anyMatch(other -> other.range.width() > 0);
            source.fields.put("reactiveShare", byRange ? source.range.width() / 1e6 : 1);
            double middle = (source.range.least + source.range.most) / 2;
            if (byRange && middle != 0) {
                source.fields.put("baseReactivePower", middle);
            }
            grid.addTerminal(source.id, "source", source.row, source.bus, source.fields);
        }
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
        if (!isClose(perUnit, held.value())) {
            throw disagreement(row.get(column), held);
        }
        // Of set points that differ by round-off, pandapower takes the last.
        grid.fix(held.bus(), "voltage", perUnit * held.bus().volts());
        return held.bus();
    }

    /** By the test that pandapower applies. */
    private static boolean isClose(double value, double first) {
        return Math.abs(value - first) <= 1e-8 + 1e-5 * Math.abs(first);
    }

    private static InvalidCaseException disagreement(PandasValue cell, SetPoint held) {
        return cell.refusal("is " + cell.text() + ", but " + held.holder() + " holds the same busbar at " + held.value()
                + ". Give both one value.");
    }
}

package org.mes.power.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.power.check.Findings;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.TerminalFields;

/**
 * Sources at one node that split a free power: each supplies its weight times a common unknown level, unless it is
 * held at a reactive limit.
 */
public final class Sharing implements Block {
    /** The share of the section's base by which a limit may be passed, so that round-off does not trip it. */
    private static final double MARGIN = 1e-8;

    /** The mode {@code held} is 1 at the upper limit, -1 at the lower one and else 0. */
    private record Member(int row, int power, double weight, int equation, int held) {}

    private record Group(int bus, int level, boolean limited, List<Member> members) {}

    private final Terminals sources;
    private final Buses buses;
    private final boolean reactive;
    private final boolean limits;
    private final double margin;
    private final double[] least;
    private final double[] most;
    private final List<Group> groups = new ArrayList<>();

    private Sharing(Terminals sources, Buses buses, Assembly assembly, boolean reactive, boolean limits, double base) {
        this.sources = sources;
        this.buses = buses;
        this.reactive = reactive;
        this.limits = limits;
        margin = MARGIN * base;
        least = sources.table.numbers(TerminalFields.MIN_REACTIVE);
        most = sources.table.numbers(TerminalFields.MAX_REACTIVE);
        int[] power = reactive ? sources.reactive : sources.active;
        double[] weights =
                sources.table.numbers(reactive ? TerminalFields.REACTIVE_SHARE : TerminalFields.ACTIVE_SHARE);
        Map<Integer, List<Integer>> freeAtBus = new LinkedHashMap<>();
        for (int row = 0; row < power.length; row++) {
            if (!assembly.isFixed(power[row]) && !(reactive && sources.hasPowerFactor(row))) {
                freeAtBus
                        .computeIfAbsent(sources.bus[row], bus -> new ArrayList<>())
                        .add(row);
            }
        }
        freeAtBus.forEach((bus, free) -> {
            List<Integer> rows = free.size() == 1
                    ? free
                    : free.stream().filter(row -> !Double.isNaN(weights[row])).toList();
            // The slack keeps its voltage, or the island might be left with none.
            boolean limited = limits
                    && rows.size() == free.size()
                    && assembly.isFixed(buses.voltage[bus])
                    && !assembly.isFixed(buses.angle[bus]);
            if (limited || rows.size() > 1) {
                groups.add(group(rows, power, weights, limited, assembly));
            }
        });
    }

    public static Sharing ofActivePower(Terminals sources, Buses buses, Assembly assembly) {
        return new Sharing(sources, buses, assembly, false, false, 0);
    }

    public static Sharing ofReactivePower(
            Terminals sources, Buses buses, Assembly assembly, boolean limits, double base) {
        return new Sharing(sources, buses, assembly, true, limits, base);
    }

    private Group group(List<Integer> rows, int[] power, double[] weights, boolean limited, Assembly assembly) {
        Dimension dimension = reactive ? Dimension.REACTIVE_POWER : Dimension.POWER;
        String name = reactive ? "reactive power" : "active power";
        double total = rows.stream().mapToDouble(row -> weights[row]).sum();
        List<Member> members = new ArrayList<>();
        for (int row : rows) {
            int equation = assembly.equation(sources.table, row, "share of " + name, dimension, power[row]);
            double weight = total > 0 ? weights[row] / total : 1.0 / rows.size();
            members.add(new Member(row, power[row], weight, equation, assembly.mode(sources.table, row, 0)));
        }
        int bus = sources.bus[rows.get(0)];
        return new Group(bus, assembly.variable(buses.table, bus, "shared " + name, dimension), limited, members);
    }

    @Override
    public void declare(Slots slots) {
        for (Group group : groups) {
            for (Member member : group.members) {
                slots.add(member.equation, member.power);
                slots.add(member.equation, group.level);
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first;
        for (int index = 0; index < groups.size(); index++) {
            Group group = groups.get(index);
            for (int place = 0; place < group.members.size(); place++) {
                Member member = group.members.get(place);
                double held = x[member.held];
                double limit = held > 0 ? most[member.row] : least[member.row];
                residuals[member.equation] += x[member.power] - (held == 0 ? member.weight * x[group.level] : limit);
                derivatives[slot++] = 1;
                derivatives[slot++] = held == 0 ? -member.weight : 0;
            }
        }
    }

    /** Splits by weight what each group's members were estimated to supply together. */
    public void start(Start start) {
        for (Group group : groups) {
            double total = 0;
            for (Member member : group.members) {
                total += start.values()[member.power];
            }
            start.set(group.level, total);
            for (Member member : group.members) {
                start.set(member.power, member.weight * total);
            }
        }
    }

    /** Holds sources at the limits they pass, and lets go of a voltage that no source is left to keep. */
    public void adjust(double[] x, CarrierModel.Controls controls) {
        for (Group group : groups) {
            if (group.limited) {
                adjust(group, x, controls);
            }
        }
    }

    private void adjust(Group group, double[] x, CarrierModel.Controls controls) {
        double excess = 0;
        for (Member member : group.members) {
            excess += excess(member.row, x);
        }
        // Holding only the side that prevails moves the level away from the other side, whose sources may recover.
        double side = excess < 0 ? -1 : 1;
        boolean changed = false;
        boolean regulating = false;
        for (Member member : group.members) {
            if (x[member.held] == 0 && side * excess(member.row, x) > 0) {
                controls.fix(member.held, side);
                changed = true;
            } else if (x[member.held] == 0 && member.weight > 0) {
                regulating = true;
            }
        }
        if (changed && !regulating) {
            controls.fix(group.level, 0);
            controls.free(buses.voltage[group.bus]);
        }
    }

    private double excess(int row, double[] x) {
        double power = x[sources.reactive[row]];
        if (power > most[row] + margin) {
            return power - most[row];
        }
        return power < least[row] - margin ? power - least[row] : 0;
    }

    public void check(double[] x, Consumer<Problem> problems) {
        if (!limits) {
            return;
        }
        List<String> held = groups.stream()
                .flatMap(group -> group.members.stream())
                .filter(member -> x[member.held] != 0)
                .map(member -> sources.table.id(member.row))
                .toList();
        Findings.warn(
                problems, "reactive-limit", "Held at a reactive limit, so no longer regulating the voltage", held);
        List<String> beyond = IntStream.range(0, least.length)
                .filter(row -> excess(row, x) != 0)
                .mapToObj(sources.table::id)
                .toList();
        Findings.warn(
                problems,
                "reactive-limit-exceeded",
                "Beyond a reactive limit, which only holds for a source that regulates its own node and is not the slack",
                beyond);
    }
}

package org.mes.power.control;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.power.check.Findings;
import org.mes.power.formula.LinearFormula;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.NodeFields;
import org.mes.power.schema.PowerSettings;
import org.mes.power.schema.TerminalFields;

/** The limits at which sources leave their share, and at which the voltage that they hold is given up. */
public final class ReactiveLimits {
    /** The share of the section's base within which a source counts as being at its limit. */
    private static final double MARGIN = 1e-8;

    /** A fixed value that is 1 while a limit holds these sources. */
    private record Hold(int held, List<Integer> rows) {}

    private final Terminals sources;
    private final Buses buses;
    private final Assembly assembly;
    private final boolean on;
    private final boolean released;
    private final double margin;
    private final double[] least;
    private final double[] most;
    private final List<Hold> holds = new ArrayList<>();

    public ReactiveLimits(Grid grid, double base, Assembly assembly) {
        sources = grid.sources();
        buses = grid.buses();
        this.assembly = assembly;
        on = grid.network().settings().flag(PowerSettings.REACTIVE_LIMITS);
        released = grid.network().settings().flag(PowerSettings.RELEASE_REACTIVE_LIMITS);
        margin = MARGIN * base;
        least = sources.table.numbers(TerminalFields.MIN_REACTIVE);
        most = sources.table.numbers(TerminalFields.MAX_REACTIVE);
    }

    boolean areOn() {
        return on;
    }

    double least(int row) {
        return least[row];
    }

    /** NaN unless the source has both limits. */
    double range(int row) {
        return most[row] - least[row];
    }

    /** One source holds a voltage while it can. */
    void limitVoltage(int bus, int row) {
        if (Double.isFinite(least[row]) || Double.isFinite(most[row])) {
            int equation = holdVoltage(bus, sources.table, row);
            limit(equation, sources.reactive[row], least[row], most[row], released, List.of(row));
        }
    }

    /** A group holds a voltage until the last of its members is at its limit. */
    void limitVoltage(int bus, Sharing group) {
        if (Double.isFinite(lowestLevel(group)) || Double.isFinite(highestLevel(group))) {
            limitLevel(holdVoltage(bus, buses.table, bus), group);
        } else {
            limitMembers(group, row -> true);
        }
    }

    /** A reserve supplies nothing until the last member of a group is at its limit. */
    void handOver(int bus, Sharing group, Sharing reserve) {
        int equation = assembly.equation(
                buses.table, bus, "reserve of reactive power", Dimension.REACTIVE_POWER, reserve.level);
        // The law must rise with the group's output, which takes load off the reserve.
        LinearFormula law = (row, x, gradient) -> {
            gradient.add(reserve.level, -1);
            return reserve.givenBases - x[reserve.level];
        };
        assembly.term(equation, law, bus);
        limitLevel(equation, group);
    }

    void limitMembers(Sharing group, IntPredicate limited) {
        for (int i = 0; i < group.equations.length; i++) {
            if (limited.test(group.members.get(i).row())) {
                limitSource(group.members.get(i).row(), group.equations[i]);
            }
        }
    }

    void limitSource(int row, int equation) {
        if (on) {
            limit(equation, sources.reactive[row], least[row], most[row], true, List.of(row));
        }
    }

    private int holdVoltage(int bus, Table owner, int row) {
        int setPoint = assembly.setPoint(buses.table, NodeFields.VOLTAGE, bus);
        int equation = assembly.equation(owner, row, "voltage set point", Dimension.VOLTAGE, buses.voltage[bus]);
        assembly.equationBase(equation, buses.nominal[bus]);
        assembly.term(equation, Formula.difference(buses.voltage[bus], setPoint), row);
        return equation;
    }

    /** The members that reach a limit last are held through the level, which would be open if they had their own. */
    private void limitLevel(int equation, Sharing group) {
        double lowest = lowestLevel(group);
        double highest = highestLevel(group);
        List<Integer> rows = group.members.stream().map(Sharing.Member::row).toList();
        limit(equation, group.level, lowest, highest, released, rows);
        for (int i = 0; i < group.equations.length; i++) {
            Sharing.Member member = group.members.get(i);
            int row = member.row();
            double low = member.weight() > 0 && member.levelAt(least[row]) < lowest + margin ? Double.NaN : least[row];
            double high = member.weight() > 0 && member.levelAt(most[row]) > highest - margin ? Double.NaN : most[row];
            limit(group.equations[i], member.power(), low, high, true, List.of(row));
        }
    }

    /** NaN if a member has no such limit. */
    private double lowestLevel(Sharing group) {
        return levelsAt(group, least).min().orElseThrow();
    }

    private double highestLevel(Sharing group) {
        return levelsAt(group, most).max().orElseThrow();
    }

    private static DoubleStream levelsAt(Sharing group, double[] limit) {
        return group.members.stream()
                .filter(member -> member.weight() > 0)
                .mapToDouble(member -> member.levelAt(limit[member.row()]));
    }

    private void limit(int equation, int variable, double low, double high, boolean isReleased, List<Integer> rows) {
        List<DeviceLimit> limits = new ArrayList<>();
        if (Double.isFinite(high)) {
            limits.add(DeviceLimit.upper(
                    TerminalFields.MAX_REACTIVE.name(), Dimension.REACTIVE_POWER, above(variable, high)));
        }
        if (Double.isFinite(low)) {
            limits.add(DeviceLimit.lower(
                    TerminalFields.MIN_REACTIVE.name(), Dimension.REACTIVE_POWER, above(variable, low)));
        }
        for (DeviceLimit limit : limits) {
            holds.add(new Hold(assembly.limit(equation, isReleased ? limit : limit.neverReleased()), rows));
        }
    }

    private static LinearFormula above(int variable, double bound) {
        return (row, x, gradient) -> {
            gradient.add(variable, 1);
            return x[variable] - bound;
        };
    }

    /** Names the sources that are held, and those that pass a limit which cannot hold them. */
    public void check(double[] x, Consumer<Problem> problems) {
        if (!on) {
            return;
        }
        BitSet held = new BitSet();
        for (Hold hold : holds) {
            if (x[hold.held] != 0) {
                hold.rows.forEach(held::set);
            }
        }
        Findings.warn(
                problems,
                "reactive-limit",
                "Held at a reactive limit, so no longer regulating the voltage",
                held.stream()
                        .filter(row -> excess(row, x) > -margin)
                        .mapToObj(sources.table::id)
                        .toList());
        Findings.warn(
                problems,
                "reactive-limit-exceeded",
                "Beyond a reactive limit, which does not hold the slack or a given reactivePower; a source that holds"
                        + " another node's voltage must name that node in \"regulates\"",
                IntStream.range(0, least.length)
                        .filter(row -> excess(row, x) > margin)
                        .mapToObj(sources.table::id)
                        .toList());
    }

    /** How far a source is beyond its nearer limit; negative within its range. */
    private double excess(int row, double[] x) {
        double power = x[sources.reactive[row]];
        return Math.max(
                Double.isNaN(most[row]) ? Double.NEGATIVE_INFINITY : power - most[row],
                Double.isNaN(least[row]) ? Double.NEGATIVE_INFINITY : least[row] - power);
    }
}

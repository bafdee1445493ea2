package org.mes.power.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Start;
import org.mes.api.schema.Dimension;
import org.mes.power.formula.LinearFormula;
import org.mes.power.grid.Columns;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.TerminalFields;

/** Groups the sources with a free reactive power by the node whose voltage they hold, and splits that power. */
public final class VoltageControl {
    private final Grid grid;
    private final Terminals sources;
    private final Assembly assembly;
    private final ReactiveLimits limits;
    private final int[] regulates;
    private final double[] share;
    private final double[] base;
    private final List<Sharing> groups = new ArrayList<>();

    public VoltageControl(Grid grid, ReactiveLimits limits, Assembly assembly) {
        this.grid = grid;
        this.limits = limits;
        this.assembly = assembly;
        sources = grid.sources();
        regulates = sources.table.nodes(TerminalFields.REGULATES);
        share = sources.table.numbers(TerminalFields.REACTIVE_SHARE);
        base = Columns.orElse(sources.table, TerminalFields.BASE_REACTIVE, 0);
        Map<Integer, List<Integer>> byNode = new LinkedHashMap<>();
        for (int row = 0; row < share.length; row++) {
            if (assembly.isFixed(sources.reactive[row]) || sources.hasPowerFactor(row)) {
                continue;
            }
            boolean cutOff = isCutOffFromItsNode(row);
            int held = cutOff || regulates[row] < 0 ? sources.bus[row] : regulates[row];
            if (cutOff && !assembly.isFixed(grid.buses().voltage[held])) {
                holdAtBase(row);
            } else {
                byNode.computeIfAbsent(held, bus -> new ArrayList<>()).add(row);
            }
        }
        byNode.forEach(this::declare);
    }

    private boolean isCutOffFromItsNode(int row) {
        return regulates[row] < 0
                ? sources.table.any(TerminalFields.REGULATES)
                        && sources.table.values(row).has(TerminalFields.REGULATES)
                : grid.network().island(regulates[row]) != grid.network().island(sources.bus[row]);
    }

    private void holdAtBase(int row) {
        int power = sources.reactive[row];
        LinearFormula law = (unused, x, gradient) -> {
            gradient.add(power, 1);
            return x[power] - base[row];
        };
        int equation = assembly.equation(sources.table, row, "base of reactive power", Dimension.REACTIVE_POWER, power);
        assembly.term(equation, law, row);
        limits.limitSource(row, equation);
    }

    private void declare(int bus, List<Integer> rows) {
        boolean holdsVoltage = limits.areOn() && assembly.isFixed(grid.buses().voltage[bus]);
        if (rows.size() == 1) {
            if (holdsVoltage && !assembly.isFixed(grid.buses().angle[bus])) {
                limits.limitVoltage(bus, rows.get(0));
            }
            return;
        }
        List<Sharing.Member> members = members(rows);
        if (members.size() < 2) {
            return;
        }
        if (!holdsVoltage || members.size() < rows.size()) {
            share(members, bus);
        } else if (assembly.isFixed(grid.buses().angle[bus])) {
            declareAtSlack(bus, members);
        } else {
            limits.limitVoltage(bus, share(members, bus));
        }
    }

    /** The slack keeps its voltage, or the island might be left with none. The sources beside it keep their limits. */
    private void declareAtSlack(int bus, List<Sharing.Member> members) {
        Map<Boolean, List<Sharing.Member>> bySlack =
                members.stream().collect(Collectors.partitioningBy(member -> isSlack(member.row(), bus)));
        List<Sharing.Member> slacks = bySlack.getOrDefault(true, List.of());
        List<Sharing.Member> others = bySlack.getOrDefault(false, List.of());
        if (slacks.isEmpty()) {
            share(members, bus);
        } else if (hasWeight(others) && !hasWeight(slacks)) {
            limits.handOver(bus, share(others, bus), share(slacks, bus));
        } else {
            limits.limitMembers(share(members, bus), row -> !isSlack(row, bus));
        }
    }

    private boolean isSlack(int row, int bus) {
        return sources.bus[row] == bus && !assembly.isFixed(sources.active[row]);
    }

    private static boolean hasWeight(List<Sharing.Member> members) {
        return members.stream().anyMatch(member -> member.weight() > 0);
    }

    /** By the weights given; else by the ranges, if all have one; else equally, if the case names their node. */
    private List<Sharing.Member> members(List<Integer> rows) {
        if (rows.stream().anyMatch(row -> share[row] >= 0)) {
            return rows.stream()
                    .filter(row -> share[row] >= 0)
                    .map(row -> member(row, base[row], share[row]))
                    .toList();
        }
        if (rows.stream().allMatch(row -> limits.range(row) >= 0)) {
            return rows.stream()
                    .map(row -> member(row, limits.least(row), limits.range(row)))
                    .toList();
        }
        return rows.stream().anyMatch(row -> regulates[row] >= 0)
                ? rows.stream().map(row -> member(row, base[row], 1)).toList()
                : List.of();
    }

    private Sharing.Member member(int row, double before, double weight) {
        return new Sharing.Member(row, sources.reactive[row], -1, before, weight);
    }

    private Sharing share(List<Sharing.Member> members, int bus) {
        Sharing group = new Sharing(members, grid, bus, Dimension.REACTIVE_POWER, assembly);
        groups.add(group);
        return group;
    }

    public void start(Start start) {
        groups.forEach(group -> group.start(start));
    }
}

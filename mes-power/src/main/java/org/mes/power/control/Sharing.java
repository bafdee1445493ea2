package org.mes.power.control;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Start;
import org.mes.api.schema.Dimension;
import org.mes.power.formula.LinearFormula;
import org.mes.power.grid.Grid;

/** Sources that split a power: each supplies its base, and its weight times one unknown level. */
final class Sharing {
    /**
     * One source's law: power - base - weight level = 0.
     *
     * @param schedule a variable that adds to the base, or -1
     */
    record Member(int row, int power, int schedule, double base, double weight) {
        /** The level at which it supplies a power, its schedule aside. */
        double levelAt(double supplied) {
            return (supplied - base) / weight;
        }
    }

    final List<Member> members;
    final double givenBases;
    final int level;
    final int[] equations;

    /**
     * Adds the level, which belongs to a node, and the members' equations. Weights that are all zero count as equal.
     *
     * @param dimension of active or of reactive power
     */
    Sharing(List<Member> given, Grid grid, int bus, Dimension dimension, Assembly assembly) {
        givenBases = given.stream().mapToDouble(Member::base).sum();
        members = normalised(given, givenBases);
        String name = dimension.equals(Dimension.POWER) ? "active power" : "reactive power";
        level = assembly.variable(grid.buses().table, bus, "shared " + name, dimension);
        equations = new int[members.size()];
        for (int i = 0; i < equations.length; i++) {
            Member member = members.get(i);
            equations[i] =
                    assembly.equation(grid.sources().table, member.row, "share of " + name, dimension, member.power);
            assembly.term(equations[i], law(member), member.row);
        }
    }

    /** With weights that sum to one and bases that sum to zero, the level is the power that is split. */
    private static List<Member> normalised(List<Member> members, double bases) {
        double weights = members.stream().mapToDouble(Member::weight).sum();
        return members.stream()
                .map(member -> {
                    double weight = weights > 0 ? member.weight / weights : 1.0 / members.size();
                    return new Member(member.row, member.power, member.schedule, member.base - weight * bases, weight);
                })
                .toList();
    }

    private LinearFormula law(Member member) {
        return (row, x, gradient) -> {
            gradient.add(member.power, 1);
            gradient.add(level, -member.weight);
            if (member.schedule >= 0) {
                gradient.add(member.schedule, -1);
            }
            return x[member.power] - scheduled(member, x) - member.weight * x[level];
        };
    }

    private static double scheduled(Member member, double[] x) {
        return member.base + (member.schedule < 0 ? 0 : x[member.schedule]);
    }

    /** Splits by weight what the members were estimated to supply together. */
    void start(Start start) {
        double[] x = start.values();
        double total = 0;
        for (Member member : members) {
            total += x[member.power] - scheduled(member, x);
        }
        start.set(level, total);
        for (Member member : members) {
            start.set(member.power, scheduled(member, x) + member.weight * total);
        }
    }
}

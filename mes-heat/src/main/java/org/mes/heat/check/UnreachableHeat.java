package org.mes.heat.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.mes.api.carrier.NodeSets;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.LiquidFields;
import org.mes.heat.circuit.Nodes;

/**
 * Finds the plants and consumers that are to warm water which already comes to them at least as warm as they let it
 * out, or likewise to cool it. They could only make up for what the pipes lose, so a heat above that has no solution.
 */
final class UnreachableHeat {
    /** The range of the temperatures at which water enters a line. */
    private record Range(double coldest, double warmest) {
        static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        Range with(Range other) {
            return new Range(Math.min(coldest, other.coldest), Math.max(warmest, other.warmest));
        }
    }

    private final Circuit circuit;
    private final IntPredicate fixed;
    /** The sets of mixing points between which water passes without meeting an exchanger. */
    private final NodeSets lines;

    private final Map<Integer, Range> entering = new HashMap<>();

    UnreachableHeat(Circuit circuit, IntPredicate fixed) {
        this.circuit = circuit;
        this.fixed = fixed;
        Nodes nodes = circuit.nodes();
        lines = new NodeSets(nodes.temperature.length);
        circuit.conduits().forEach(conduit -> lines.join(conduit.from(), conduit.to()));
        circuit.terminals().stream()
                .filter(terminal -> terminal.temperature() >= 0)
                .forEach(terminal -> enter(terminal.node(), Range.ANY));
        for (Exchanger exchanger : circuit.exchangers()) {
            double outflow = outflow(exchanger);
            enter(exchanger.outlet(), Double.isNaN(outflow) ? Range.ANY : new Range(outflow, outflow));
            if (!isOneWay(exchanger)) {
                enter(exchanger.inlet(), Range.ANY);
            }
        }
    }

    private void enter(int point, Range range) {
        entering.merge(lines.first(point), range, Range::with);
    }

    /** Exchangers that are wrong in the same way share one error. */
    void explain(Findings findings) {
        for (boolean supplies : new boolean[] {true, false}) {
            for (int direction : new int[] {1, -1}) {
                List<Exchanger> found = new ArrayList<>(circuit.exchangers());
                found.removeIf(each -> each.supplies() != supplies || !isUnreachable(each, direction));
                findings.error(
                        "heat-out-of-reach",
                        found.stream().map(Exchanger::id).toList(),
                        () -> message(found.get(0), direction));
            }
        }
    }

    /** The direction is 1 for warming the water and -1 for cooling it. */
    private boolean isUnreachable(Exchanger exchanger, int direction) {
        double heat = direction * exchanger.sign() * given(exchanger, LiquidFields.HEAT, exchanger.heat());
        double outflow = outflow(exchanger);
        return isOneWay(exchanger)
                && heat > 0
                && direction * (outflow - arriving(exchanger, direction)) <= 0
                && heat > mostLost(circuit.island(exchanger), outflow, direction);
    }

    /** The most favourable temperature at which water enters the line before an exchanger. */
    private double arriving(Exchanger exchanger, int direction) {
        Range range = entering.getOrDefault(lines.first(exchanger.inlet()), Range.ANY);
        return direction > 0 ? range.coldest : range.warmest;
    }

    /** What the pipes exchange with their surroundings when all their water is at a temperature. */
    private double mostLost(int island, double temperature, int direction) {
        double sum = 0;
        for (Link link : circuit.links()) {
            if (circuit.nodes().island[link.from()] == island) {
                sum += link.cooling() * Math.max(0, direction * (temperature - link.surroundings()));
            }
        }
        return sum;
    }

    private String message(Exchanger exchanger, int direction) {
        String cause = "%s cannot " + (direction > 0 ? "warm" : "cool") + " the water to "
                + Dimension.TEMPERATURE.format(outflow(exchanger)) + ": it enters the "
                + (exchanger.supplies() ? "return" : "supply") + " line at "
                + Dimension.TEMPERATURE.format(arriving(exchanger, direction))
                + (direction > 0 ? " or more. " : " or less. ");
        String cure = direction > 0 ? "a higher outflowTemperature." : "a lower outflowTemperature.";
        return direction == exchanger.sign()
                ? cause + "Give it " + cure
                : cause + "Its heat is negative, as in a cooling network. Make that positive, or give it " + cure
                        + " If it is meant to run backwards, give it a reverseOutflowTemperature.";
    }

    private static boolean isOneWay(Exchanger exchanger) {
        return !exchanger.isTwoWay() && !exchanger.isReversible();
    }

    private double outflow(Exchanger exchanger) {
        return given(
                exchanger, exchanger.table().type().field("outflowTemperature").orElseThrow(), exchanger.outflow());
    }

    /** The case's own value, since the last start may have been one at light load; NaN if anything can move it. */
    private double given(Exchanger exchanger, Field field, int variable) {
        return fixed.test(variable) && exchanger.table().values(exchanger.row()).has(field)
                ? exchanger.table().values(exchanger.row()).number(field)
                : Double.NaN;
    }
}

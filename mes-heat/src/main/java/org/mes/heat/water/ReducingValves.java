package org.mes.heat.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.NodeSets;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.heat.check.Findings;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.law.HeldPressure;

/**
 * The regulators that hold a fixed pressure behind them. Such a valve stands wide open while too little pressure reaches
 * it, and shuts while the pressure behind it is higher without it.
 */
final class ReducingValves {
    /** The mode is 1 while the valve is wide open. */
    private record ReducingValve(Link link, int node, int wideOpen) {}

    private final Nodes nodes;
    private final List<ReducingValve> valves = new ArrayList<>();

    ReducingValves(Circuit circuit, Assembly assembly) {
        nodes = circuit.nodes();
        List<Link> open = circuit.links().stream()
                .filter(link -> link.isThrottle() && !link.exchangesHeat())
                .filter(link -> !assembly.isFixed(link.flow()) && !assembly.isFixed(link.lift()))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        int[] zone = pressureZones(circuit, assembly);
        // A fixed pressure beside an open terminal is held by that terminal.
        boolean[] unheld = new boolean[nodes.size()];
        int[] fixedInZone = new int[nodes.size()];
        for (int node = 0; node < unheld.length; node++) {
            unheld[node] = assembly.isFixed(nodes.pressure[node]);
            fixedInZone[zone[node]] += unheld[node] ? 1 : 0;
        }
        circuit.terminals().forEach(terminal -> unheld[terminal.node()] &= assembly.isFixed(terminal.flow()));
        int[] inlets = new int[nodes.size()];
        open.forEach(link -> inlets[zone[link.to()]]++);
        int[] onlyUnheld = onlyOfZone(zone, unheld);
        for (Link link : open) {
            boolean soleInlet = inlets[zone[link.to()]] == 1 && zone[link.from()] != zone[link.to()];
            int node = unheld[link.to()] ? link.to() : soleInlet ? onlyUnheld[zone[link.to()]] : -1;
            boolean fed = node >= 0 && fixedInZone[zone[link.from()]] > (zone[link.from()] == zone[node] ? 1 : 0);
            if (fed && unheld[node] && !link.table().values(link.row()).flag(WaterSchema.IDEAL)) {
                unheld[node] = false;
                add(link, node, assembly);
            }
        }
    }

    /** Numbers the parts that only control valves with an open drop join. */
    private int[] pressureZones(Circuit circuit, Assembly assembly) {
        NodeSets zones = new NodeSets(nodes.size());
        for (Link link : circuit.links()) {
            if (!link.isThrottle() || assembly.isFixed(link.lift())) {
                zones.join(link.from(), link.to());
            }
        }
        return zones.numbers();
    }

    /** Per zone, its one chosen node; negative if it has none or several. */
    private static int[] onlyOfZone(int[] zone, boolean[] chosen) {
        int[] only = new int[zone.length];
        Arrays.fill(only, -1);
        for (int node = 0; node < zone.length; node++) {
            if (chosen[node]) {
                only[zone[node]] = only[zone[node]] == -1 ? node : -2;
            }
        }
        return only;
    }

    private void add(Link link, int node, Assembly assembly) {
        int equation = HeldPressure.release(nodes, node, link.table(), link.row(), assembly);
        int wideOpen =
                assembly.limit(equation, DeviceLimit.upper("wide open", Dimension.PRESSURE, (row, x, gradient) -> {
                    gradient.add(link.lift(), -1);
                    return -x[link.lift()];
                }));
        assembly.limit(equation, NonReturn.shut(link.flow()));
        valves.add(new ReducingValve(link, node, wideOpen));
    }

    void check(double[] x, Findings findings) {
        for (ReducingValve valve : valves) {
            if (x[valve.wideOpen] == 1 && x[nodes.pressure[valve.node]] > 0) {
                findings.warning(
                        "regulator-wide-open",
                        List.of(valve.link.id()),
                        () -> "Regulator %s is wide open, and " + nodes.table.id(valve.node) + " gets only "
                                + Dimension.PRESSURE.format(x[nodes.pressure[valve.node]]) + ".");
            }
        }
    }
}

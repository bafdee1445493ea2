package org.mes.heat.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Conduit;
import org.mes.heat.circuit.Exchanger;

/**
 * Tells where a circuit may have several solutions. A pipe that can flow either way, in a mesh or between two plants,
 * brings cold water when it is slow. Its consumers then open their valves, which draws more through that same pipe. So
 * the flow can sustain itself in either direction.
 */
public final class SlowPipes {
    /** A pipe is slow while its water loses more than about this share of its heat. */
    private static final double LOST_SHARE = 0.25;

    /** A pipe whose loss is less than this share of the supply changes only the temperatures next to it. */
    private static final double MATERIAL_SHARE = 0.01;

    private final Circuit circuit;
    private final List<Conduit> reversible;

    public SlowPipes(Circuit circuit) {
        this.circuit = circuit;
        boolean valvesRespond = circuit.exchangers().stream()
                .anyMatch(exchanger ->
                        exchanger.followsHeat() && !exchanger.given().difference());
        reversible = valvesRespond ? reversibleConduits() : List.of();
    }

    /** Whether a solution has such a pipe. */
    public boolean any(double[] x) {
        double capacity = circuit.liquid().heatCapacity().typical();
        double largest = 0;
        for (Conduit conduit : reversible) {
            double cooling = conduit.link().cooling();
            if (cooling > LOST_SHARE * capacity * Math.abs(x[conduit.link().flow()])) {
                largest = Math.max(largest, cooling);
            }
        }
        if (largest == 0) {
            return false;
        }
        double exchanged = 0;
        for (Exchanger exchanger : circuit.exchangers()) {
            exchanged += Math.abs(x[exchanger.heat()]);
        }
        return largest * Circuit.TEMPERATURE_BASE > MATERIAL_SHARE * exchanged / 2;
    }

    /** Those that are left when the branches that end in consumers alone are cut off, one end after another. */
    private List<Conduit> reversibleConduits() {
        List<Conduit> conduits = circuit.conduits();
        int[] degree = new int[circuit.nodes().temperature.length];
        // The exclusive or of the positions of a point's conduits, which is its last one once the others are cut off.
        int[] last = new int[degree.length];
        for (int i = 0; i < conduits.size(); i++) {
            for (int point : new int[] {conduits.get(i).from(), conduits.get(i).to()}) {
                degree[point]++;
                last[point] ^= i;
            }
        }
        for (Exchanger exchanger : circuit.exchangers()) {
            if (exchanger.supplies() || exchanger.isTwoWay() || exchanger.isReversible()) {
                degree[exchanger.inlet()] += 2;
                degree[exchanger.outlet()] += 2;
            }
        }
        circuit.terminals().forEach(terminal -> degree[terminal.node()] += terminal.sign() > 0 ? 2 : 0);
        Deque<Integer> ends = new ArrayDeque<>();
        IntStream.range(0, degree.length).filter(point -> degree[point] == 1).forEach(ends::add);
        boolean[] cut = new boolean[conduits.size()];
        while (!ends.isEmpty()) {
            int end = ends.remove();
            if (degree[end] == 1) {
                Conduit conduit = conduits.get(last[end]);
                int other = conduit.from() == end ? conduit.to() : conduit.from();
                cut[last[end]] = true;
                last[other] ^= last[end];
                degree[end] = 0;
                if (--degree[other] == 1) {
                    ends.add(other);
                }
            }
        }
        return IntStream.range(0, cut.length)
                .filter(i -> !cut[i])
                .mapToObj(conduits::get)
                .toList();
    }
}

package org.mes.heat.start;

import java.util.Arrays;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.circuit.Terminal;

/** The temperature of each island's supply before any loss. The plants whose outflow is open give this. */
final class SupplyLevels {
    private static final double USUAL_HOT = 363.15;
    private static final double USUAL_CHILLED = 279.15;

    /** In K per move. */
    private static final double LARGEST_MOVE = 20;

    private final double[] supply;

    /** Per island, the warmest known temperature of a node, and of a consumer's outflow; 0 if there is none. */
    private final double[] held;

    private final double[] returned;

    SupplyLevels(Circuit circuit, ExchangerRoles roles, double[] x) {
        Nodes nodes = circuit.nodes();
        supply = new double[nodes.islands];
        held = new double[supply.length];
        returned = new double[supply.length];
        double[] demand = new double[supply.length];
        for (Exchanger exchanger : circuit.exchangers()) {
            demand[circuit.island(exchanger)] += exchanger.supplies() ? 0 : x[exchanger.heat()];
            if (roles.hasKnownOutflow(exchanger)) {
                boolean heats = exchanger.supplies() || (exchanger.isTwoWay() && !roles.hasKnownHeat(exchanger));
                raise(heats ? supply : returned, circuit.island(exchanger), x[exchanger.outflow()]);
            }
        }
        for (Terminal source : circuit.terminals()) {
            if (source.temperature() >= 0 && !roles.isOpen(source.temperature())) {
                raise(supply, nodes.island[source.node()], x[source.temperature()]);
            }
        }
        for (int node = 0; node < nodes.size(); node++) {
            if (!roles.isOpen(nodes.temperature[node])) {
                raise(held, nodes.island[node], x[nodes.temperature[node]]);
            }
        }
        Arrays.setAll(supply, island -> guess(island, demand[island] < 0));
    }

    private static void raise(double[] perIsland, int island, double temperature) {
        perIsland[island] = Math.max(perIsland[island], temperature);
    }

    private double guess(int island, boolean cooling) {
        double known = Math.max(supply[island], held[island]);
        if (supply[island] > 0 || cooling) {
            return known > 0 ? known : USUAL_CHILLED;
        }
        // An open outflow is approached from above, since too cold a supply sends the flows beyond all bounds.
        return Math.max(known > 0 ? known : USUAL_HOT, returned[island] + Circuit.TYPICAL_DIFFERENCE);
    }

    double supply(int island) {
        return supply[island];
    }

    double usualReturn(int island) {
        return returned[island] > 0 ? returned[island] : supply[island] - Circuit.TYPICAL_DIFFERENCE;
    }

    boolean hasHeldNode(int island) {
        return held[island] > 0;
    }

    void shiftAll(double change) {
        Arrays.setAll(supply, island -> supply[island] + change);
    }

    /** Moves a level, at most halfway down to the warmest return, which would starve that consumer. Returns the move. */
    double move(int island, double wanted) {
        double margin = supply[island] - returned[island];
        double lowest = margin > 0 ? Math.max(-LARGEST_MOVE, -margin / 2) : -LARGEST_MOVE;
        double move = Math.max(lowest, Math.min(LARGEST_MOVE, wanted));
        supply[island] += move;
        return move;
    }
}

package org.mes.gas.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mes.api.carrier.NodeSets;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.gas.schema.GasTypes;

/** The typical pressure of each zone: the nodes that reach each other without passing a compressor or regulator. */
public final class PressureLevels {
    private final int[] zone;
    private final double[] levels;
    private final BitSet given = new BitSet();
    private final double highest;

    PressureLevels(
            int nodes, IntToDoubleFunction givenPressure, List<Flows> passive, Flows compressors, Flows regulators) {
        NodeSets zones = new NodeSets(nodes);
        for (Flows links : passive) {
            for (int row = 0; row < links.size; row++) {
                zones.join(links.from[row], links.to[row]);
            }
        }
        zone = zones.numbers();
        levels = new double[zones.count()];
        for (int node = 0; node < zone.length; node++) {
            raise(node, givenPressure.applyAsDouble(node));
        }
        raise(compressors.from, compressors.table.numbers(GasTypes.INLET_PRESSURE));
        raise(compressors.to, compressors.table.numbers(GasTypes.OUTLET_PRESSURE));
        raise(regulators.to, regulators.table.numbers(GasTypes.OUTLET_PRESSURE));
        double most = 0;
        for (double level : levels) {
            most = Math.max(most, level);
        }
        highest = most > 0 ? most : Atmosphere.AT_SEA_LEVEL;
        Arrays.setAll(levels, index -> levels[index] > 0 ? levels[index] : highest);
    }

    /** The highest pressure that is given in a node's zone, or failing that in the section. */
    public double at(int node) {
        return levels[zone[node]];
    }

    public boolean isGivenAt(int node) {
        return given.get(zone[node]);
    }

    public int zone(int node) {
        return zone[node];
    }

    double highest() {
        return highest;
    }

    private void raise(int[] nodes, double[] pressures) {
        for (int row = 0; row < nodes.length; row++) {
            raise(nodes[row], pressures[row]);
        }
    }

    private void raise(int node, double pressure) {
        if (pressure > levels[zone[node]]) {
            levels[zone[node]] = pressure;
            given.set(zone[node]);
        }
    }
}

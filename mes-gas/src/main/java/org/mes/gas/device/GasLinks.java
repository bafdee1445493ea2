package org.mes.gas.device;

import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.pipe.LossyLinks;

/** The laws of all links of a gas section. */
public final class GasLinks {
    public final LossyLinks pipes;
    public final LossyLinks resistors;
    public final Compressors compressors;
    public final Regulators regulators;

    public GasLinks(GasNetwork network, Assembly assembly) {
        pipes = new LossyLinks(network, network.pipes, assembly);
        resistors = new LossyLinks(network, network.resistors, assembly);
        Valves valves = new Valves(network, assembly);
        compressors = new Compressors(network, valves, assembly);
        regulators = new Regulators(network, valves, assembly);
    }

    /** The laws of a table's links if they have friction; else null. */
    public @Nullable LossyLinks lossy(Flows links) {
        return links.equals(pipes.links) ? pipes : links.equals(resistors.links) ? resistors : null;
    }
}

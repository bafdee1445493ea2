package org.mes.power.grid;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Network;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.PowerSettings;
import org.mes.power.schema.TerminalFields;

/** All elements of one section, with their variables. */
public record Grid(
        Network network, Buses buses, Terminals sources, Terminals loads, Shunts shunts, List<Branches> branches) {
    /** Declares the variables and the nodes' balances. */
    public static Grid declare(Network network, Assembly assembly) {
        Buses buses = new Buses(network.nodes(), assembly);
        double hertz = network.settings().number(PowerSettings.FREQUENCY);
        return new Grid(
                network,
                buses,
                new Terminals(network.table(TerminalFields.SOURCE), assembly),
                new Terminals(network.table(TerminalFields.LOAD), assembly),
                new Shunts(network.table(TerminalFields.SHUNT)),
                LinkFields.TYPES.stream()
                        .map(type -> new Branches(network.table(type), buses, hertz, assembly))
                        .toList());
    }

    /** The sources and the loads. */
    public List<Terminals> terminals() {
        return List.of(sources, loads);
    }
}

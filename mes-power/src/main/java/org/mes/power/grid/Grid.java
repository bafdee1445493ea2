package org.mes.power.grid;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Network;
import org.mes.api.schema.ElementType;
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
        Terminals sources = new Terminals(network.table(TerminalFields.SOURCE), assembly);
        Terminals loads = new Terminals(network.table(TerminalFields.LOAD), assembly);
        List<Branches> branches = new ArrayList<>();
        for (ElementType type : LinkFields.TYPES) {
            if (network.table(type).size() > 0) {
                branches.add(new Branches(network.table(type), buses, hertz, assembly));
            }
        }
        return new Grid(
                network, buses, sources, loads, new Shunts(network.table(TerminalFields.SHUNT)), List.copyOf(branches));
    }

    /** The sources and the loads. */
    public List<Terminals> terminals() {
        return List.of(sources, loads);
    }
}

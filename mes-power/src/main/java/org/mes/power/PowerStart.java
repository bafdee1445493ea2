package org.mes.power;

import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;

/** The start values of a power section. */
record PowerStart(
        Network network, Buses buses, List<Branches> branches, List<Terminals> terminals, Shunts shunts, double base) {
    void apply(Start start) {
        Demand active = new Demand(network, start, terminals, group -> group.active);
        Demand reactive = new Demand(network, start, terminals, group -> group.reactive);
        double[] x = start.values();
        boolean given = IntStream.range(0, buses.count)
                .allMatch(bus -> start.isKnown(buses.voltage[bus]) && start.isKnown(buses.angle[bus]));
        for (int row = 0; row < shunts.bus.length; row++) {
            int bus = shunts.bus[row];
            double voltage = given ? x[buses.voltage[bus]] : buses.nominal[bus];
            active.add(bus, shunts.conductance[row] * voltage * voltage);
            reactive.add(bus, -shunts.susceptance[row] * voltage * voltage);
        }
        if (given) {
            settleAtGivenVoltages(x, active, reactive);
        } else {
            branches.forEach(links -> addCharging(links, x, active, reactive));
            new LinearLoadFlow(network, buses, branches, base, start).estimate(active, reactive);
        }
    }

    private void addCharging(Branches links, double[] x, Demand active, Demand reactive) {
        for (int row = 0; row < links.count; row++) {
            double nominal = buses.nominal[links.to[row]];
            double half = links.service(row, x) * nominal * nominal / 2;
            active.add(links.from[row], half * links.conductance[row]);
            active.add(links.to[row], half * links.conductance[row]);
            reactive.add(links.from[row], -half * links.susceptance[row]);
            reactive.add(links.to[row], -half * links.susceptance[row]);
        }
    }

    private void settleAtGivenVoltages(double[] x, Demand active, Demand reactive) {
        double[] activeIntoLinks = new double[buses.count];
        double[] reactiveIntoLinks = new double[buses.count];
        boolean[] supplied = new boolean[buses.count];
        for (Terminals group : terminals) {
            for (int bus : group.bus) {
                supplied[bus] |= group.sign < 0;
            }
        }
        for (Branches links : branches) {
            BranchFlows flows = new BranchFlows(links);
            for (int end = 0; end < 2 * links.count; end++) {
                int row = end / 2;
                boolean fromEnd = end % 2 == 0;
                int bus = fromEnd ? links.from[row] : links.to[row];
                // Unknown loads are rare and need no estimate, which spares most of the work.
                if (supplied[bus]) {
                    activeIntoLinks[bus] += flows.active(row, fromEnd, x);
                    reactiveIntoLinks[bus] += flows.reactive(row, fromEnd, x);
                }
            }
        }
        active.settle(active.withLosses(activeIntoLinks));
        reactive.settle(reactive.withLosses(reactiveIntoLinks));
    }
}

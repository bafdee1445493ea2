package org.mes.power.start;

import org.mes.api.carrier.Start;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Shunts;
import org.mes.power.law.BranchEnd;

/** The start values of a power section. */
public record PowerStart(Grid grid, double base) {
    private static final int FLAT_ATTEMPT = 1;

    public void apply(Start start) {
        Buses buses = grid.buses();
        Shunts shunts = grid.shunts();
        Demand active = Demand.ofActivePower(grid, start);
        Demand reactive = Demand.ofReactivePower(grid, start);
        double[] x = start.values();
        boolean given = true;
        for (int bus = 0; given && bus < buses.count; bus++) {
            given = start.isKnown(buses.voltage[bus]) && start.isKnown(buses.angle[bus]);
        }
        for (int row = 0; row < shunts.bus.length; row++) {
            int bus = shunts.bus[row];
            double voltage = given ? x[buses.voltage[bus]] : buses.nominal[bus];
            active.add(bus, shunts.conductance[row] * voltage * voltage);
            reactive.add(bus, -shunts.susceptance[row] * voltage * voltage);
        }
        if (given) {
            settleAtGivenVoltages(x, active, reactive);
        } else if (start.attempt() == FLAT_ATTEMPT) {
            new LinearLoadFlow(grid, base, start).flat(active, reactive);
        } else {
            grid.branches().forEach(links -> addCharging(links, x, active, reactive));
            new LinearLoadFlow(grid, base, start).estimate(active, reactive);
        }
    }

    private void addCharging(Branches links, double[] x, Demand active, Demand reactive) {
        for (int row = 0; row < links.count; row++) {
            double nominal = grid.buses().nominal[links.to[row]];
            double half = links.service(row, x) * nominal * nominal / 2;
            active.add(links.from[row], half * links.sections.conductance[row]);
            active.add(links.to[row], half * links.sections.conductance[row]);
            reactive.add(links.from[row], -half * links.sections.susceptance[row]);
            reactive.add(links.to[row], -half * links.sections.susceptance[row]);
        }
    }

    private void settleAtGivenVoltages(double[] x, Demand active, Demand reactive) {
        double[] activeIntoLinks = new double[grid.buses().count];
        double[] reactiveIntoLinks = new double[grid.buses().count];
        boolean[] supplied = new boolean[grid.buses().count];
        for (int bus : grid.sources().bus) {
            supplied[bus] = true;
        }
        for (Branches links : grid.branches()) {
            BranchEnd from = BranchEnd.from(links);
            BranchEnd to = BranchEnd.to(links);
            for (int end = 0; end < 2 * links.count; end++) {
                int row = end / 2;
                boolean fromEnd = end % 2 == 0;
                int bus = fromEnd ? links.from[row] : links.to[row];
                // Unknown loads are rare and need no estimate, which spares most of the work.
                if (supplied[bus]) {
                    activeIntoLinks[bus] += (fromEnd ? from : to).activePower(row, x);
                    reactiveIntoLinks[bus] += (fromEnd ? from : to).reactivePower(row, x);
                }
            }
        }
        active.settle(active.withLosses(activeIntoLinks));
        reactive.settle(reactive.withLosses(reactiveIntoLinks));
    }
}

package org.mes.power.law;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.LosslessLoops;
import org.mes.api.schema.Dimension;
import org.mes.power.formula.LinearTerms;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Grid;

/** Links without series impedance. Their ends have one voltage, and the power around a loop of them sums to zero. */
final class Ties {
    private record Tie(Branches links, int row) {
        int from() {
            return links.from[row];
        }

        int to() {
            return links.to[row];
        }

        int active() {
            return links.activeThrough[row];
        }

        int reactive() {
            return links.reactiveThrough[row];
        }
    }

    private final List<Tie> ties = new ArrayList<>();
    private final Buses buses;
    private final Assembly assembly;
    private final LinearTerms terms;

    private Ties(Grid grid, Assembly assembly, LinearTerms terms) {
        buses = grid.buses();
        this.assembly = assembly;
        this.terms = terms;
        for (Branches links : grid.branches()) {
            for (int row = 0; row < links.count; row++) {
                if (links.isTie(row)) {
                    ties.add(new Tie(links, row));
                }
            }
        }
    }

    static void declare(Grid grid, Assembly assembly, LinearTerms terms) {
        Ties found = new Ties(grid, assembly, terms);
        if (!found.ties.isEmpty()) {
            found.declareAll();
        }
    }

    private void declareAll() {
        LosslessLoops loops = new LosslessLoops(
                buses.count,
                ties.stream().mapToInt(Tie::from).toArray(),
                ties.stream().mapToInt(Tie::to).toArray());
        for (int index = 0; index < ties.size(); index++) {
            Tie tie = ties.get(index);
            terms.add(buses.activeBalance[tie.from()], tie.active(), 1);
            terms.add(buses.activeBalance[tie.to()], tie.active(), -1);
            terms.add(buses.reactiveBalance[tie.from()], tie.reactive(), 1);
            terms.add(buses.reactiveBalance[tie.to()], tie.reactive(), -1);
            if (loops.closesLoop(index)) {
                closeLoop(tie, loops.loop(index));
            } else {
                join(tie.links, tie.row);
            }
        }
    }

    private void join(Branches links, int row) {
        int angles = assembly.equation(links.table, row, "equal angles", Dimension.ANGLE, -1);
        assembly.term(angles, new AngleAcross(links), row);
        int voltages = assembly.equation(links.table, row, "equal voltages", Dimension.VOLTAGE, -1);
        assembly.equationBase(voltages, buses.nominal[links.to[row]]);
        assembly.term(voltages, new VoltageAcross(links), row);
    }

    private void closeLoop(Tie tie, int[] loop) {
        int active = assembly.equation(
                tie.links.table, tie.row, "active power around the loop", Dimension.POWER, tie.active());
        int reactive = assembly.equation(
                tie.links.table, tie.row, "reactive power around the loop", Dimension.REACTIVE_POWER, tie.reactive());
        for (int step : loop) {
            Tie member = ties.get(step < 0 ? ~step : step);
            terms.add(active, member.active(), step < 0 ? -1 : 1);
            terms.add(reactive, member.reactive(), step < 0 ? -1 : 1);
        }
    }
}

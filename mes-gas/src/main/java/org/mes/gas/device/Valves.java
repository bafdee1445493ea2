package org.mes.gas.device;

import java.util.BitSet;
import org.mes.api.carrier.Assembly;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.LosslessLoopRule;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;
import org.mes.gas.network.LinkState;

/** Open valves: p₁ − p₂ = ρ g Δh, and no flow around a loop of them. */
public final class Valves implements LinkLaws {
    private final Flows valves;

    public Valves(GasNetwork network, Assembly assembly) {
        valves = network.valves;
        Rows twoWay = Rows.where(valves.size, row -> !NonReturn.isSet(valves.table, row));
        LosslessLoopRule loops = new LosslessLoopRule(
                network.nodes.size(),
                twoWay.pick(valves.from),
                twoWay.pick(valves.to),
                twoWay.pick(valves.flow),
                assembly);
        int[] equations = new int[valves.size];
        BitSet closesLoop = new BitSet();
        for (int link = 0; link < twoWay.size(); link++) {
            if (loops.closesLoop(link)) {
                loops.addEquation(link, valves.table, twoWay.row(link));
                closesLoop.set(twoWay.row(link));
            }
        }
        Rows rows = Rows.where(valves.size, row -> !closesLoop.get(row));
        rows.forEach(row -> {
            equations[row] = assembly.equation(valves.table, row, "equal pressures", Dimension.PRESSURE_DIFFERENCE, -1);
            assembly.equationBase(equations[row], network.levels.at(valves.from[row]));
        });
        LinkState valve = LinkState.of(network, valves, rows);
        assembly.block(new LawBlock(rows, equations, valve.outletAtInletHeight().minus(valve.inlet)));
        NonReturn.limit(valves.table, equations, valves.flow, assembly);
    }

    @Override
    public Flows links() {
        return valves;
    }
}

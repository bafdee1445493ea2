package org.mes.gas.device;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkState;
import org.mes.gas.schema.GasTypes;

/**
 * The set points of compressors that may fail to hold them, because they can idle, stand still or share the work. Every
 * other set point is simply a fixed quantity.
 */
final class YieldingSetPoints {
    private final GasNetwork network;
    private final Flows links;
    private final SetPoint[] setPoints;
    private final CompressorGroups groups;
    /** Per row, the variable of its set point; -1 if that is always held. */
    final int[] variables;

    /** The compressors' quantities must be bound by now. */
    YieldingSetPoints(
            GasNetwork network, SetPoint[] setPoints, CompressorGroups groups, int[] ratio, Assembly assembly) {
        this.network = network;
        this.setPoints = setPoints;
        this.groups = groups;
        links = network.compressors;
        variables = new int[links.size];
        int[] equations = new int[links.size];
        for (int row = 0; row < links.size; row++) {
            variables[row] = mayYield(row) ? assembly.setPoint(links.table, setPoints[row].field, row) : -1;
            if (variables[row] >= 0 && !groups.follows(row)) {
                equations[row] = declare(row, ratio, assembly);
                Rows station = Rows.of(row);
                assembly.block(new LawBlock(station, equations, law(station, row)));
            }
        }
    }

    private boolean mayYield(int row) {
        if (!setPoints[row].isPressure()) {
            return setPoints[row].isFlow() && groups.anyHas(row, GasTypes.IDLE_BYPASS);
        }
        return groups.isShared(row)
                || groups.stationsWith(row).size() > 1
                || groups.anyHas(row, GasTypes.IDLE_BYPASS)
                || groups.anyHas(row, NonReturn.FIELD);
    }

    private int declare(int row, int[] ratio, Assembly assembly) {
        int equation = assembly.equation(links.table, row, "set point", setPoints[row].field.dimension(), -1);
        if (groups.anyHas(row, GasTypes.IDLE_BYPASS)) {
            Formula lift = Rows.all(links.size).variable(ratio).minus(1).formula();
            assembly.limit(equation, DeviceLimit.lower("idle", Dimension.NUMBER, lift));
        }
        if (groups.anyHas(row, NonReturn.FIELD)) {
            assembly.limit(equation, NonReturn.shut(links.flow[row]));
        }
        return equation;
    }

    /** By how much the compressor does more than it is set to. */
    private Term law(Rows station, int row) {
        LinkState compressor = LinkState.of(network, links, station);
        Term set = station.variable(variables);
        Term surplus = switch (setPoints[row]) {
            case INLET_PRESSURE -> set.minus(compressor.inlet);
            case OUTLET_PRESSURE -> compressor.outlet.minus(set);
            case MASS_FLOW -> compressor.flow.minus(set);
            default -> compressor.flow.times(compressor.gas.volumePerMass()).minus(set);
        };
        return groups.stationsWith(row).size() > 1 ? surplus.plus(excessLoad(station, row)) : surplus;
    }

    /**
     * Of several stations, the one with the least flow per weight holds the pressure, and the others match its flow per
     * weight unless they idle. The factor between flow and pressure does not affect that solution.
     */
    private Term excessLoad(Rows station, int row) {
        Term own = load(station, row);
        // Every station breaks a tie alike, so that exactly one holds the pressure.
        Term least = groups.stationsWith(row).stream()
                .map(other -> other == row ? own : load(station, other))
                .reduce(Term::min)
                .orElseThrow();
        return own.minus(least).times(network.levels.at(links.to[row]) * groups.weight(row) / network.typicalFlow);
    }

    private Term load(Rows station, int row) {
        return station.variable(ignored -> links.flow[row]).over(groups.weight(row));
    }
}

package org.mes.gas.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.LinearBlock;
import org.mes.gas.network.Flows;
import org.mes.gas.schema.GasTypes;

/**
 * Finds the compressors that hold one set point together, and so must share the flow by their weights. Those side by
 * side form a station, whose first one leads. Several stations can hold one pressure.
 */
final class CompressorGroups {
    /** Equal for compressors that are set alike. An end that does not matter is -1. */
    private record Duty(SetPoint setPoint, double value, int inlet, int outlet, boolean reverseBypass) {}

    private final Flows links;
    private final double[] weight;
    private final int[] leader;
    /** Per row, the leaders of all stations that hold its pressure, its own among them. */
    private final List<List<Integer>> stations = new ArrayList<>();

    CompressorGroups(Flows links, SetPoint[] setPoints, NodeSets headers) {
        this.links = links;
        weight = links.table.numbers(GasTypes.COMPRESSOR_SHARE);
        leader = new int[links.size];
        Map<Duty, Integer> leaders = new HashMap<>();
        Map<Duty, List<Integer>> holders = new HashMap<>();
        for (int row = 0; row < links.size; row++) {
            SetPoint setPoint = setPoints[row];
            leader[row] = row;
            stations.add(List.of(row));
            if (links.size == 1 || (!setPoint.isPressure() && (!setPoint.isLift() || setPoint == SetPoint.CURVE))) {
                continue;
            }
            Values given = links.table.values(row);
            double value = given.number(setPoint.field);
            int inlet = headers.first(links.from[row]);
            int outlet = headers.first(links.to[row]);
            Duty duty = new Duty(setPoint, value, inlet, outlet, given.flag(GasTypes.REVERSE_BYPASS));
            leader[row] = leaders.merge(duty, row, Math::min);
            if (setPoint.isPressure() && leader[row] == row) {
                boolean atInlet = setPoint == SetPoint.INLET_PRESSURE;
                Duty held = new Duty(setPoint, value, atInlet ? inlet : -1, atInlet ? -1 : outlet, false);
                stations.set(row, holders.computeIfAbsent(held, key -> new ArrayList<>()));
                stations.get(row).add(row);
            }
        }
        if (links.size > 1) {
            joinRivals(setPoints, headers);
            followByWeight(setPoints, headers);
        }
    }

    /**
     * Machines side by side that are set differently have no solution unless the weaker can stand still. They are solved
     * as one station, so that the check can say so.
     */
    private void joinRivals(SetPoint[] setPoints, NodeSets headers) {
        Map<Duty, Integer> leaders = new HashMap<>();
        for (int row = 0; row < links.size; row++) {
            SetPoint setPoint = setPoints[row];
            if (follows(row)) {
                leader[row] = leader[leader[row]];
            } else if (!anyHas(row, NonReturn.FIELD)
                    && stations.get(row).size() == 1
                    && (setPoint.isPressure()
                            ? anyHas(row, GasTypes.IDLE_BYPASS)
                            : setPoint.isLift() && setPoint != SetPoint.CURVE)) {
                Duty duty = new Duty(
                        setPoint,
                        0,
                        headers.first(links.from[row]),
                        headers.first(links.to[row]),
                        anyHas(row, GasTypes.REVERSE_BYPASS));
                leader[row] = leaders.merge(duty, row, Math::min);
            }
        }
    }

    /** One that has a weight and no set point follows another with a weight that delivers to the same place. */
    private void followByWeight(SetPoint[] setPoints, NodeSets headers) {
        Map<Integer, Integer> leaders = new HashMap<>();
        for (int row = 0; row < links.size; row++) {
            if (weight[row] > 0 && setPoints[row] != SetPoint.NONE) {
                leaders.putIfAbsent(headers.first(links.to[row]), leader[row]);
            }
        }
        for (int row = 0; row < links.size; row++) {
            if (weight[row] > 0 && setPoints[row] == SetPoint.NONE) {
                leader[row] = leaders.merge(headers.first(links.to[row]), row, (first, own) -> first);
            }
        }
    }

    int leader(int row) {
        return leader[row];
    }

    boolean follows(int row) {
        return leader[row] != row;
    }

    /** Whether a compressor follows or is followed. */
    boolean isShared(int row) {
        for (int other = 0; other < leader.length; other++) {
            if (other != row && leader[other] == row) {
                return true;
            }
        }
        return follows(row);
    }

    List<Integer> stationsWith(int leading) {
        return stations.get(leading);
    }

    /** Whether any compressor of a station has a flag set. */
    boolean anyHas(int leading, Field flag) {
        for (int row = leading; row < links.size; row++) {
            if (leader[row] == leading && links.table.values(row).flag(flag)) {
                return true;
            }
        }
        return false;
    }

    double weight(int row) {
        return Double.isNaN(weight[row]) ? 1 : weight[row];
    }

    /** Declares that each follower carries the same flow per weight as its leader. */
    void shareFlows(Assembly assembly) {
        LinearBlock ties = new LinearBlock(0);
        for (int row = 0; row < links.size; row++) {
            if (follows(row)) {
                int equation =
                        assembly.equation(links.table, row, "share of the flow", Dimension.MASS_FLOW, links.flow[row]);
                ties.add(equation, 1, links.flow[row]);
                ties.add(equation, -weight(row) / weight(leader[row]), links.flow[leader[row]]);
            }
        }
        assembly.block(ties);
    }
}

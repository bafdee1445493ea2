package org.mes.gas.device;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Values;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.Headers;
import org.mes.gas.network.PressureLevels;
import org.mes.gas.schema.GasTypes;

/** What no compressor can do, with the field that would cure it. */
final class CompressorChecks {
    /** The least by which a ratio or a pressure differs from another, as a share of it. */
    private static final double MARGIN = 1e-7;

    private final GasNetwork network;
    private final Compressors compressors;
    private final Flows links;

    CompressorChecks(GasNetwork network, Compressors compressors) {
        this.network = network;
        this.compressors = compressors;
        links = compressors.links;
    }

    void check(double[] x, Consumer<Problem> problems) {
        for (int row = 0; row < links.size; row++) {
            String id = links.table.id(row);
            double flow = x[links.flow[row]];
            double ratio = x[compressors.ratio[row]];
            if (compressors.isBypassed(row, x)) {
                problems.accept(Problem.warning(
                        "compressor-bypassed",
                        "Gas passes compressor " + id + " backwards, with no lift.",
                        List.of(id)));
            } else if (NoFlow.isBackward(flow) && Math.abs(ratio - 1) > MARGIN) {
                // At a ratio of 1 the station is in bypass, which gas may pass either way.
                problems.accept(runsBackwards(row, flow));
            } else if (ratio < 1 - MARGIN && !(compressors.isOneWay(row) && NoFlow.isStanding(flow))) {
                problems.accept(expands(row, x));
            }
            checkSharedSetPoint(row, x, problems);
        }
    }

    void physicalRanges(CarrierModel.PhysicalRanges ranges) {
        for (int row = 0; row < links.size; row++) {
            ranges.add(links.table.id(row), GasTypes.RATIO, 1, Double.POSITIVE_INFINITY);
            if (!links.table.values(row).flag(GasTypes.REVERSE_BYPASS)) {
                ranges.add(links.table.id(row), GasTypes.MASS_FLOW, 0, Double.POSITIVE_INFINITY);
            }
        }
    }

    private Problem runsBackwards(int row, double flow) {
        String id = links.table.id(row);
        SetPoint setPoint = compressors.setPoints[row];
        String cure = setPoint.isLift() || setPoint.isPressure() ? " " + NonReturn.CURE : "";
        return Problem.error(
                "runs-backwards",
                "Compressor " + id + " would run backwards, with " + Dimension.MASS_FLOW.format(-flow)
                        + " from outlet to inlet. Check its direction, and the set points of the compressors and sources around it."
                        + cure,
                List.of(id));
    }

    private Problem expands(int row, double[] x) {
        String id = links.table.id(row);
        String cure = compressors.setPoints[row].isPressure() || compressors.setPoints[row].isFlow()
                ? "Give it \"idleBypass\": true if it stops and passes the gas then."
                : "If it stops and passes the gas then, let a control move its ratio up from 1.";
        return Problem.error(
                "compressor-expands",
                "Compressor " + id + " would lower the pressure from "
                        + Dimension.PRESSURE.format(x[network.pressure[links.from[row]]]) + " to "
                        + Dimension.PRESSURE.format(x[network.pressure[links.to[row]]]) + ". " + cure
                        + " Otherwise change its set point, or use a regulator.",
                List.of(id));
    }

    /** A study or a control can move the set point of one compressor away from that of the others. */
    private void checkSharedSetPoint(int row, double[] x, Consumer<Problem> problems) {
        CompressorGroups groups = compressors.groups;
        int first = groups.stationsWith(groups.leader(row)).get(0);
        SetPoint setPoint = compressors.setPoints[row];
        if (first == row || setPoint == SetPoint.NONE) {
            return;
        }
        int[] setBy = setPoint.isLift() ? compressors.ratio : compressors.yielding.variables;
        double size = setPoint.isLift() ? 1 : network.levels.at(links.to[row]);
        if (Math.abs(x[setBy[row]] - x[setBy[first]]) > MARGIN * size) {
            List<String> ids = List.of(links.table.id(first), links.table.id(row));
            problems.accept(Problem.error(
                    "set-points-differ",
                    "Compressors " + ids.get(0) + " and " + ids.get(1)
                            + " deliver to one place but are set differently, so one would be driven backwards. Give both"
                            + " \"nonReturn\": true if the weaker stands still. If they work together, give the set point to"
                            + " one only, and a flowShare to both.",
                    ids));
        }
    }

    /** Names the compressors that are bypassed, or whose lift is more than the whole pressure given behind them. */
    void explainFailure(Consumer<Problem> problems) {
        PressureLevels levels = network.levels;
        NodeSets headers = Headers.of(network);
        for (int row = 0; row < links.size; row++) {
            double held = levels.at(links.to[row]);
            if (headers.first(links.from[row]) == headers.first(links.to[row]) && mustLift(row)) {
                problems.accept(bypassOpen(row, headers));
            } else if (levels.isGivenAt(links.to[row]) && !levels.isGivenAt(links.from[row]) && outlifts(row, held)) {
                String id = links.table.id(row);
                String node = network.nodes.id(links.from[row]);
                problems.accept(Problem.error(
                        "no-pressure",
                        "Compressor " + id + " would leave no pressure at " + node + ": its lift is more than the "
                                + Dimension.PRESSURE.format(held)
                                + " behind it. Check its direction, or lower its lift.",
                        List.of(id, node)));
            }
        }
    }

    private boolean mustLift(int row) {
        Values given = links.table.values(row);
        SetPoint setPoint = compressors.setPoints[row];
        return switch (setPoint) {
            case RATIO -> given.number(setPoint.field) > 1;
            case PRESSURE_RISE, SQUARED_PRESSURE_RISE -> given.number(setPoint.field) > 0;
            case INLET_PRESSURE, OUTLET_PRESSURE -> !given.flag(GasTypes.IDLE_BYPASS) && !compressors.isOneWay(row);
            default -> false;
        };
    }

    private Problem bypassOpen(int row, NodeSets headers) {
        String id = links.table.id(row);
        Flows valves = network.valves;
        List<String> open = IntStream.range(0, valves.size)
                .filter(valve -> headers.first(valves.from[valve]) == headers.first(links.from[row]))
                .filter(valve -> !NonReturn.isSet(valves.table, valve))
                .mapToObj(valves.table::id)
                .toList();
        return Problem.error(
                "bypass-open",
                "Compressor " + id + " cannot raise the pressure, because open valves join its outlet to its inlet: "
                        + Problem.listed(open) + ". Give its bypass \"open\": false, or switch the compressor off.",
                Stream.concat(Stream.of(id), open.stream()).toList());
    }

    private boolean outlifts(int row, double pressure) {
        Values given = links.table.values(row);
        return switch (compressors.setPoints[row]) {
            case CURVE -> given.numbers(GasTypes.CURVE)[0] >= pressure && !isFedInZone(links.from[row]);
            case PRESSURE_RISE -> given.number(GasTypes.PRESSURE_RISE) >= pressure;
            case SQUARED_PRESSURE_RISE -> given.number(GasTypes.SQUARED_PRESSURE_RISE) >= pressure * pressure;
            default -> false;
        };
    }

    /** Whether a source, compressor or regulator leads into a node's zone. */
    private boolean isFedInZone(int node) {
        return Stream.of(network.sources, network.compressors, network.regulators)
                .flatMapToInt(feeders -> Arrays.stream(feeders.to))
                .anyMatch(fed -> network.levels.zone(fed) == network.levels.zone(node));
    }
}

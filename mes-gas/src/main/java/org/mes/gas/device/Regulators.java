package org.mes.gas.device;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.Headers;
import org.mes.gas.network.LinkLaws;
import org.mes.gas.network.LinkState;
import org.mes.gas.schema.GasTypes;

/** A regulator holds its outlet pressure, stands wide open when its inlet is too low, or shuts against reverse flow. */
public final class Regulators implements LinkLaws {
    /** The share of the pressure by which a rise must exceed round-off. */
    private static final double MARGIN = 2e-8;

    private final GasNetwork network;
    private final Flows links;
    private final int[] setPoint;
    /** The flags of the limit; -1 for a regulator that has no limits, being ideal or set by its flow. */
    private final int[] wideOpen;

    private final BitSet standby = new BitSet();
    /** Those that the start takes as shut. */
    private final BitSet spare = new BitSet();
    /** The outlet's pressure above what a wide-open regulator would give. */
    private final Formula rise;

    public Regulators(GasNetwork network, Assembly assembly) {
        this.network = network;
        links = network.regulators;
        setPoint = assembly.variables(links.table, GasTypes.OUTLET_PRESSURE);
        wideOpen = new int[links.size];
        Arrays.fill(wideOpen, -1);
        LinkState regulator = LinkState.of(network, links, Rows.all(links.size));
        rise = regulator.outletAtInletHeight().minus(regulator.inlet).formula();
        IntPredicate limited =
                row -> assembly.isFixed(setPoint[row]) && !assembly.isFixed(links.flow[row]) && !isIdeal(row);
        findStandby(limited, Headers.of(network), assembly);
        int[] equations = new int[links.size];
        for (int row = 0; row < links.size; row++) {
            double level = network.levels.at(links.to[row]);
            equations[row] = assembly.equation(links.table, row, "pressure control", Dimension.PRESSURE_DIFFERENCE, -1);
            assembly.equationBase(equations[row], level);
            assembly.initial(setPoint[row], level);
            if (limited.test(row)) {
                wideOpen[row] = assembly.limit(
                        equations[row],
                        DeviceLimit.upper("wide open", Dimension.PRESSURE_DIFFERENCE, rise)
                                .withBase(level));
                DeviceLimit shut = NonReturn.shut(links.flow[row]);
                assembly.limit(equations[row], standby.get(row) ? shut.heldAtStart() : shut);
            }
        }
        assembly.block(
                new LawBlock(regulator.rows, equations, regulator.outlet.minus(regulator.rows.variable(setPoint))));
    }

    /** Finds those whose outlet is held by something else: a fixed pressure, or a regulator that is set higher. */
    private void findStandby(IntPredicate limited, NodeSets headers, Assembly assembly) {
        double[] given = links.table.numbers(GasTypes.OUTLET_PRESSURE);
        double[] held = new double[network.nodes.size()];
        for (int node = 0; node < held.length; node++) {
            if (assembly.isFixed(network.pressure[node])) {
                held[headers.first(node)] = Double.POSITIVE_INFINITY;
            }
        }
        Rows rows = Rows.where(links.size, limited);
        rows.forEach(row -> {
            int header = headers.first(links.to[row]);
            held[header] = Math.max(held[header], given[row]);
        });
        rows.forEach(row -> standby.set(row, given[row] < held[headers.first(links.to[row])]));
    }

    /** Whether a regulator shuts against reverse flow. */
    private boolean isOneWay(int row) {
        return wideOpen[row] >= 0;
    }

    @Override
    public Flows links() {
        return links;
    }

    /** The usual start feeds each zone through its highest setting alone, and then sees who else is needed. */
    @Override
    public void beforeFlows(Start start) {
        double[] x = start.values();
        double[] highest = new double[network.nodes.size()];
        Rows rows = Rows.where(links.size, this::isOneWay);
        rows.forEach(row -> {
            int zone = network.levels.zone(links.to[row]);
            highest[zone] = Math.max(highest[zone], x[setPoint[row]]);
        });
        rows.forEach(row -> {
            boolean lower = x[setPoint[row]] < highest[network.levels.zone(links.to[row])];
            spare.set(row, standby.get(row) || (lower && start.attempt() != 1));
        });
    }

    @Override
    public boolean reviseStart(double[] x) {
        int before = spare.cardinality();
        for (int row = 0; row < links.size; row++) {
            if (!standby.get(row) && x[network.pressure[links.to[row]]] < x[setPoint[row]]) {
                spare.clear(row);
            }
        }
        return spare.cardinality() < before;
    }

    @Override
    public double startResistance(int row, double[] x) {
        return spare.get(row) ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public Tie tie(int row, Start start) {
        return Tie.NONE;
    }

    @Override
    public double heldPressure(int row, Start start) {
        return start.isKnown(setPoint[row]) && !spare.get(row) ? start.values()[setPoint[row]] : Double.NaN;
    }

    private boolean isIdeal(int row) {
        return links.table.values(row).flag(GasTypes.IDEAL);
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        for (int row = 0; row < links.size; row++) {
            if (!isOneWay(row) || NoFlow.isBackward(x[links.flow[row]])) {
                checkDirection(row, x, problems);
            } else if (x[wideOpen[row]] == 1) {
                String id = links.table.id(row);
                problems.accept(Problem.warning(
                        "regulator-wide-open",
                        "Regulator " + id + " is wide open: it gets only "
                                + Dimension.PRESSURE.format(x[network.pressure[links.to[row]]]) + " and is set to "
                                + Dimension.PRESSURE.format(x[setPoint[row]]) + ".",
                        List.of(id)));
            }
        }
    }

    @Override
    public void physicalRanges(CarrierModel.PhysicalRanges ranges) {
        for (int row = 0; row < links.size; row++) {
            if (!isOneWay(row) && !isIdeal(row)) {
                ranges.add(links.table.id(row), GasTypes.MASS_FLOW, 0, Double.POSITIVE_INFINITY);
            }
        }
    }

    private void checkDirection(int row, double[] x, Consumer<Problem> problems) {
        String id = links.table.id(row);
        double flow = x[links.flow[row]];
        boolean backwards = NoFlow.isBackward(flow);
        if (!backwards && rise.evaluate(row, x, Formula.Gradient.NONE) <= MARGIN * x[network.pressure[links.to[row]]]) {
            return;
        }
        if (isIdeal(row)) {
            String fault = backwards ? "passes gas backwards" : "raises the pressure";
            problems.accept(Problem.warning(
                    "regulator-forced",
                    "Regulator " + id + " " + fault + " to hold its setting, which only an ideal one can do.",
                    List.of(id)));
        } else if (backwards) {
            problems.accept(Problem.error(
                    "runs-backwards",
                    "Regulator " + id + " would have to pass " + Dimension.MASS_FLOW.format(-flow)
                            + " backwards. "
                            + (isFed(row)
                                    ? "Check its direction, or feed in less behind it."
                                    : "Nothing feeds its inlet, so it seems to be drawn backwards: swap its from and to."),
                    List.of(id)));
        } else {
            problems.accept(Problem.error(
                    "regulator-compresses",
                    "Regulator " + id
                            + " would have to raise the pressure. Lower its flow or the pressure behind it, or use a compressor.",
                    List.of(id)));
        }
    }

    /** Names the regulators between two fixed pressures that would pass any flow, their outlet staying too low. */
    @Override
    public void explainFailure(Consumer<Problem> problems) {
        double[] given = links.table.numbers(GasTypes.OUTLET_PRESSURE);
        for (int row = 0; row < links.size; row++) {
            double outlet = network.givenPressure(links.to[row]);
            if (isOneWay(row) && outlet < given[row] && outlet < network.givenPressure(links.from[row])) {
                String id = links.table.id(row);
                problems.accept(Problem.error(
                        "regulator-overruled",
                        "Regulator " + id
                                + " is set above the pressure that is fixed at its outlet. Leave out one of the two.",
                        List.of(id)));
            }
        }
    }

    /** Whether a source or another station feeds the pipes at a regulator's inlet. */
    private boolean isFed(int row) {
        NodeSets zones = new NodeSets(network.nodes.size());
        for (Flows passive : List.of(network.pipes, network.resistors, network.valves)) {
            for (int link = 0; link < passive.size; link++) {
                zones.join(passive.from[link], passive.to[link]);
            }
        }
        return Stream.of(network.sources.table.nodes(ElementType.NODE), network.compressors.to, links.to)
                .flatMapToInt(Arrays::stream)
                .anyMatch(node -> zones.first(node) == zones.first(links.from[row]));
    }
}

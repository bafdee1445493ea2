package org.mes.heat.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.NodeSets;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.MachineCurve;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;

/** A pump with a curve has the rise that the curve gives for its flow, and none while water passes it backwards. */
public final class PumpCurves {
    private final Circuit circuit;
    private final List<Link> pumps = new ArrayList<>();
    /** The mode of each pump: 1 while it lifts, and 0 while it is overpowered. */
    private final int[] lifting;

    private final boolean[] mayStop;

    public PumpCurves(Circuit circuit, Assembly assembly) {
        this.circuit = circuit;
        for (Link link : circuit.links()) {
            if (link.hasCurve()) {
                pumps.add(link);
            }
        }
        lifting = new int[pumps.size()];
        mayStop = pumpsThatMayStop();
        if (!pumps.isEmpty()) {
            addEquations(assembly);
        }
    }

    private void addEquations(Assembly assembly) {
        int[] equations = new int[lifting.length];
        double[][] curves = new double[lifting.length][];
        for (int i = 0; i < lifting.length; i++) {
            Link pump = pumps.get(i);
            lifting[i] = assembly.mode(pump.table(), pump.row(), 1);
            equations[i] = assembly.equation(pump.table(), pump.row(), "pump curve", Dimension.PRESSURE, pump.flow());
            curves[i] = coefficients(pump);
        }
        Rows rows = Rows.all(pumps.size());
        Term rise =
                MachineCurve.rise(rows, curves, rows.variable(i -> pumps.get(i).flow()));
        Term lift = rows.variable(i -> pumps.get(i).lift());
        assembly.block(new LawBlock(rows, equations, lift.minus(rise.times(rows.mode(lifting)))));
    }

    /** A pump right beside another stays on its curve, since without its lift it would short-circuit that one. */
    private boolean[] pumpsThatMayStop() {
        boolean[] alone = new boolean[pumps.size()];
        if (pumps.isEmpty()) {
            return alone;
        }
        NodeSets headers = new NodeSets(circuit.nodes().size());
        circuit.links().stream().filter(Link::isLossless).forEach(link -> headers.join(link.from(), link.to()));
        Function<Link, List<Integer>> place = pump -> List.of(headers.first(pump.from()), headers.first(pump.to()));
        Map<List<Integer>, Long> atPlace = circuit.links().stream()
                .filter(Link::isPump)
                .collect(Collectors.groupingBy(place, Collectors.counting()));
        for (int i = 0; i < alone.length; i++) {
            alone[i] = !pumps.get(i).nonReturn() && atPlace.getOrDefault(place.apply(pumps.get(i)), 0L) == 1;
        }
        return alone;
    }

    public static double[] coefficients(Link pump) {
        return pump.curve().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Stops the lift of the pumps that the water passes backwards, and restarts the others. */
    public void adjust(double[] x, CarrierModel.Controls controls) {
        for (int i = 0; i < lifting.length; i++) {
            Link pump = pumps.get(i);
            if (mayStop[i] && Math.abs(x[pump.flow()]) > circuit.noticeableFlow()) {
                controls.fix(lifting[i], x[pump.flow()] > 0 ? 1 : 0);
            }
        }
    }
}

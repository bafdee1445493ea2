package org.mes.heat.district;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.heat.check.Findings;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Nodes;

/**
 * The pressure between the two lines at each load. The return line gains what the supply line loses to friction, so
 * that pressure falls twice as fast as the supply's, and height plays no part. Its level is the least that gives each
 * node its {@code differentialPressure}. If an island has none, it is the most that the sources could give, with their
 * return at the pressure of the atmosphere.
 */
final class DifferentialPressures implements Formula {

    /** In Pa. Less than this is round-off. */
    private static final double NOTICEABLE = 1;

    private final Circuit circuit;
    private final Nodes nodes;
    private final Table loads;
    private final int[] nodeOfLoad;
    private final double weight;
    private final double[] least;

    /** Per island: whether any node has a differentialPressure; and those nodes, or else the nodes with a source. */
    private final boolean[] given;

    private final List<List<Integer>> references = new ArrayList<>();

    DifferentialPressures(Circuit circuit, Table loads) {
        this.circuit = circuit;
        this.loads = loads;
        nodes = circuit.nodes();
        nodeOfLoad = loads.nodes(ElementType.NODE);
        weight = circuit.liquid().density().typical() * Atmosphere.GRAVITY;
        least = nodes.table.numbers(HeatSchema.LEAST_DIFFERENTIAL);
        given = new boolean[nodes.islands];
        while (references.size() < nodes.islands) {
            references.add(new ArrayList<>());
        }
        for (int node = 0; node < least.length; node++) {
            if (!Double.isNaN(least[node])) {
                given[nodes.island[node]] = true;
                references.get(nodes.island[node]).add(node);
            }
        }
        for (Exchanger exchanger : circuit.exchangers()) {
            if ((exchanger.supplies() || exchanger.isReversible()) && !given[circuit.island(exchanger)]) {
                references.get(circuit.island(exchanger)).add(nodes.ofPoint(exchanger.inlet()));
            }
        }
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        int node = nodeOfLoad[row];
        List<Integer> candidates = references.get(nodes.island[node]);
        int binding = binding(nodes.island[node], x);
        gradient.add(nodes.pressure[node], 2);
        for (int i = 0; i < candidates.size(); i++) {
            gradient.add(nodes.pressure[candidates.get(i)], i != binding ? 0 : given[nodes.island[node]] ? -2 : -1);
        }
        return binding < 0 ? Double.NaN : 2 * level(node, x) + offset(candidates.get(binding), x);
    }

    /** The supply pressure, carried down to the height 0. */
    private double level(int node, double[] x) {
        return x[nodes.pressure[node]] + weight * nodes.height[node];
    }

    /** The differential pressure less twice the level, which is the same all over an island, as a reference has it. */
    private double offset(int reference, double[] x) {
        double differential = given[nodes.island[reference]]
                ? least[reference]
                : x[nodes.pressure[reference]] - Atmosphere.at(nodes.height[reference]);
        return differential - 2 * level(reference, x);
    }

    /** The position of the reference that decides; -1 if the island has none. */
    private int binding(int island, double[] x) {
        List<Integer> candidates = references.get(island);
        int best = candidates.isEmpty() ? -1 : 0;
        for (int i = 1; i < candidates.size(); i++) {
            double excess = offset(candidates.get(i), x) - offset(candidates.get(best), x);
            best = (given[island] ? excess > 0 : excess < 0) ? i : best;
        }
        return best;
    }

    /** Warns of the loads that draw water without the pressure to drive it. The loads are the first exchangers. */
    void check(double[] x, Findings findings) {
        double[] offsets = new double[nodes.islands];
        for (int island = 0; island < offsets.length; island++) {
            int binding = binding(island, x);
            offsets[island] =
                    binding < 0 ? Double.NaN : offset(references.get(island).get(binding), x);
        }
        List<Integer> lacking = new ArrayList<>();
        for (int row = 0; row < nodeOfLoad.length; row++) {
            if (2 * level(nodeOfLoad[row], x) + offsets[nodes.island[nodeOfLoad[row]]] < -NOTICEABLE
                    && x[circuit.exchangers().get(row).flow()] > circuit.noticeableFlow()) {
                lacking.add(row);
            }
        }
        if (lacking.isEmpty() || findings.hasError()) {
            return;
        }
        lacking.sort(Comparator.comparingDouble(row -> evaluate(row, x, Gradient.NONE)));
        findings.warning("lacks-pressure", lacking.stream().map(loads::id).toList(), () -> {
            int worst = lacking.get(0);
            return "The differential pressure runs out at %s, down to "
                    + Dimension.PRESSURE_DIFFERENCE.format(evaluate(worst, x, Gradient.NONE))
                    + (given[nodes.island[nodeOfLoad[worst]]]
                            ? ". Raise the differentialPressure"
                            : ", even with the return at the pressure of the atmosphere. Raise the fixed pressure")
                    + ", add a pump or widen the pipes.";
        });
    }
}

package org.mes.heat.law;

import java.util.List;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Streams;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Conduit;

/**
 * {@link PipeCooling} written out for a constant heat capacity, where the formula took a fifth of a series step. The two
 * lines of a mirrored pipe share their exponential. The results' heat losses come from the formula, so the tests of the
 * energy balance hold this to it.
 */
final class ConstantCapacityCooling implements Streams.Transport {
    private final int pipes;
    private final int[] flow;
    /** Per pipe, k L / cp: the flow that keeps 1/e of its temperature above the surroundings. */
    private final double[] coolingFlow;

    private final double[] surroundings;
    /** Per conduit, the temperature variables at its ends. */
    private final int[] from;

    private final int[] to;

    ConstantCapacityCooling(Circuit circuit) {
        List<Conduit> conduits = circuit.conduits();
        int[] temperature = circuit.nodes().temperature;
        double capacity = circuit.liquid().heatCapacity().typical();
        pipes = circuit.nodes().isMirrored() ? conduits.size() / 2 : conduits.size();
        flow = new int[pipes];
        coolingFlow = new double[pipes];
        surroundings = new double[pipes];
        from = new int[conduits.size()];
        to = new int[from.length];
        for (int i = 0; i < from.length; i++) {
            Conduit conduit = conduits.get(i);
            from[i] = temperature[conduit.from()];
            to[i] = temperature[conduit.to()];
            flow[i % pipes] = conduit.link().flow();
            coolingFlow[i % pipes] = conduit.link().cooling() / capacity;
            surroundings[i % pipes] = conduit.link().surroundings();
        }
    }

    @Override
    public void carry(double[] x, Streams.Outlets outlets, boolean withSlopes) {
        for (int pipe = 0; pipe < pipes; pipe++) {
            double signed = x[flow[pipe]];
            if (coolingFlow[pipe] > 0 && !NoFlow.isStanding(signed)) {
                double perFlow = 1 / signed;
                double exponent = coolingFlow[pipe] * Math.abs(perFlow);
                double kept = Math.exp(-exponent);
                for (int conduit = pipe; conduit < from.length; conduit += pipes) {
                    double excess = kept * (x[signed > 0 ? from[conduit] : to[conduit]] - surroundings[pipe]);
                    outlets.set(conduit, surroundings[pipe] + excess, excess * exponent * perFlow, kept);
                }
            }
        }
    }
}

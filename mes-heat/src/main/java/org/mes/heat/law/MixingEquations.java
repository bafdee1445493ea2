package org.mes.heat.law;

import java.util.function.IntFunction;
import org.mes.api.carrier.Assembly;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Mixing;
import org.mes.fluid.mixing.MixingRule;
import org.mes.fluid.mixing.Streams;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.circuit.Terminal;

/** Each mixing point has the mean temperature of what its conduits, exchangers and sources bring. */
public final class MixingEquations {
    private MixingEquations() {}

    /** Adds the equations, which are named per mixing point, and returns their rule. */
    public static Mixing assemble(
            Circuit circuit, ConduitCooling cooling, IntFunction<String> names, Assembly assembly) {
        Nodes nodes = circuit.nodes();
        Streams streams = cooling.streams(0);
        for (Exchanger exchanger : circuit.exchangers()) {
            streams.addFeed(exchanger.outlet(), exchanger.flow(), 1, exchanger.outflow());
            if (exchanger.isTwoWay()) {
                streams.addFeed(exchanger.inlet(), exchanger.flow(), -1, exchanger.outflow());
            } else if (exchanger.isReversible()) {
                streams.addReverseFeed(exchanger.inlet(), exchanger.flow(), exchanger.reverseOutflow());
            }
        }
        for (Terminal source : circuit.terminals()) {
            if (source.temperature() >= 0) {
                streams.addFeed(source.node(), source.flow(), 1, source.temperature());
                if (!assembly.isFixed(source.temperature())) {
                    // The least noticeable flow lets a source keep its node's fixed temperature while it rests.
                    int least = assembly.mode(nodes.table, source.node(), 2 * NoFlow.LIMIT);
                    streams.addFeed(source.node(), least, 1, source.temperature());
                }
            }
        }
        int[] equations = new int[nodes.temperature.length];
        for (int point = 0; point < equations.length; point++) {
            equations[point] = assembly.equation(
                    nodes.table,
                    nodes.ofPoint(point),
                    names.apply(point),
                    Dimension.TEMPERATURE,
                    nodes.temperature[point]);
        }
        Mixing mixing = Mixing.withAmbient(nodes.temperature, streams, cooling.transport(), circuit.ambient());
        assembly.block(new MixingRule(mixing, equations));
        return mixing;
    }
}

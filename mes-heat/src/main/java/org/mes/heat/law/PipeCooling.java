package org.mes.heat.law;

import java.util.function.IntFunction;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Liquid;
import org.mes.heat.circuit.Liquid.Property;

/** Along a pipe, water approaches the temperature around it: Tout - Ta = (Tin - Ta) exp(-k L / (cp |m|)). */
final class PipeCooling {
    /** The mean heat capacity depends on the outlet so weakly that this many rounds settle it. */
    private static final int HEAT_CAPACITY_ROUNDS = 3;

    private final Property heatCapacity;
    private final Term flow;
    private final Term surroundings;
    private final Term exponent;

    /** The conductance is k L, in W/K, of one section of the pipe. */
    private PipeCooling(Property heatCapacity, Term flow, Term conductance, Term surroundings) {
        this.heatCapacity = heatCapacity;
        this.flow = flow.abs();
        this.surroundings = surroundings;
        exponent = conductance.negated().over(this.flow.max(Term.of(NoFlow.LIMIT)));
    }

    /** The law for the links of some rows. */
    static PipeCooling of(Liquid liquid, Rows rows, IntFunction<Link> links, Term flow) {
        return new PipeCooling(
                liquid.heatCapacity(),
                flow,
                rows.constant(
                        row -> links.apply(row).cooling() / links.apply(row).sections()),
                rows.constant(row -> links.apply(row).surroundings()));
    }

    /** The temperature at which water leaves one section. */
    Term outlet(Term inlet) {
        if (exponent.isConstant()) {
            return inlet;
        }
        Term excess = inlet.minus(surroundings);
        Term atInlet = heatCapacity.at(inlet);
        Term outlet = surroundings.plus(excess.times(exponent.over(atInlet).exp()));
        for (int round = 1; round < HEAT_CAPACITY_ROUNDS && heatCapacity.varies(); round++) {
            Term mean = atInlet.plus(heatCapacity.at(outlet)).times(0.5);
            outlet = surroundings.plus(excess.times(exponent.over(mean).exp()));
        }
        return outlet;
    }

    /** The temperature at which water leaves the last of several sections. */
    Term outlet(Term inlet, int sections) {
        Term outlet = inlet;
        for (int section = 0; section < sections; section++) {
            outlet = outlet(outlet);
        }
        return outlet;
    }

    /** The heat that the water gives off in all sections. */
    Term heatLoss(Term inlet, int sections) {
        Term outlet = outlet(inlet, sections);
        return flow.times(heatCapacity.mean(inlet, outlet)).times(inlet.minus(outlet));
    }
}

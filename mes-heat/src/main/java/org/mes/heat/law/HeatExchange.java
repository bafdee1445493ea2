package org.mes.heat.law;

import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Liquid.Property;

/**
 * The heat balance of an exchanger, heat = cp m ΔT, as a residual in W. Without heat it would hold for any trickle that
 * has no ΔT, and without flow for any ΔT, so these two states have their own forms.
 */
final class HeatExchange {
    /** In K. Water that arrives nearer than this to the outflow temperature cannot tell an idle exchanger's flow. */
    private static final double LEAST_DIFFERENCE = 1;

    private final Property heatCapacity;
    private final int sign;
    private final Term heat;
    /** The heat that a usual exchanger gets from 1 kg/s. */
    private final double usualHeatPerFlow;

    /** The sign is 1 if a positive heat goes into the water, and -1 if it is taken from it. */
    HeatExchange(Property heatCapacity, int sign, Term heat) {
        this.heatCapacity = heatCapacity;
        this.sign = sign;
        this.heat = heat;
        usualHeatPerFlow = heatCapacity.typical() * Circuit.TYPICAL_DIFFERENCE;
    }

    /** Whether a heat is too small for any flow to carry it. */
    static boolean isIdle(double heat, Property heatCapacity) {
        return NoFlow.isStanding(heat / (heatCapacity.typical() * Circuit.TYPICAL_DIFFERENCE));
    }

    Term balance(Term flow, Term inlet, Term outflow) {
        return heatCapacity
                .mean(inlet, outflow)
                .times(flow)
                .times(difference(inlet, outflow))
                .minus(heat);
    }

    /** For an exchanger that sets its own flow: when no heat is asked of it, its valve is shut. */
    Term shutWhenIdle(Term working, Term flow, Term inlet, Term outflow) {
        Term difference = difference(inlet, outflow);
        // Water that stands before a consumer cools below its outflow temperature.
        Term margin = (sign > 0 ? difference.abs() : difference).minus(LEAST_DIFFERENCE);
        return ifIdle(margin.ifNegative(shut(flow).minus(heat), working), working);
    }

    /** The residual of a valve that is shut, whatever heat is asked of it. */
    Term shut(Term flow) {
        return flow.times(usualHeatPerFlow);
    }

    /** For an exchanger whose outflow temperature follows from its heat: standing water leaves as it came. */
    Term balanceEvenAtRest(Term flow, Term inlet, Term outflow) {
        Term standIn = ifIdle(Term.ONE, Term.of(NoFlow.LIMIT));
        return balance(flow.abs().minus(NoFlow.LIMIT).ifNegative(standIn, flow), inlet, outflow);
    }

    private Term ifIdle(Term then, Term otherwise) {
        return heat.abs().minus(NoFlow.LIMIT * usualHeatPerFlow).ifNegative(then, otherwise);
    }

    private Term difference(Term inlet, Term outflow) {
        return sign > 0 ? outflow.minus(inlet) : inlet.minus(outflow);
    }
}

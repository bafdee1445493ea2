package org.mes.fluid.hydraulics;

import org.mes.api.pipe.PipeFriction;
import org.mes.fluid.law.Term;
import org.mes.fluid.law.UnaryFunction;

/**
 * The pressure that friction takes from a mass flow, signed like the flow. Every loss keeps a slope at rest, without
 * which a loop of standing fluid would leave its flow open.
 */
public final class Friction {
    /** In Pa. A power law turns linear where its loss falls below this, which changes no loss by more than this. */
    private static final double SMALLEST_LOSS = 1e-6;

    private Friction() {}

    public static double area(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }

    public static Term area(Term diameter) {
        return diameter.squared().times(Math.PI / 4);
    }

    /** The resistance K = ζ / (2 ρ A²) of a drag factor ζ: a loss coefficient, or λ L/D. */
    public static Term resistance(Term drag, Term diameter, Term density) {
        return drag.over(area(diameter).squared().times(2)).over(density);
    }

    /** K m |m|, for a constant K in Pa / (kg/s)². Where K is 0 so is the loss. */
    public static Term quadratic(Term flow, Term resistance) {
        return powerLaw(flow, resistance, Term.of(2));
    }

    /** K m |m|ⁿ⁻¹, for a constant K and n. */
    public static Term powerLaw(Term flow, Term resistance, Term exponent) {
        Term positive = resistance.negated().ifNegative(resistance, Term.ONE);
        Term creepSquared = Term.of(SMALLEST_LOSS).over(positive).pow(Term.of(2).over(exponent));
        return resistance
                .times(flow)
                .times(flow.squared().plus(creepSquared).pow(exponent.minus(1).over(2)));
    }

    /** λ K m |m|, with λ by the Reynolds number and K the {@link #resistance} of L/D. The roughness is over D. */
    public static Term wall(
            PipeFriction law, Term flow, Term resistance, Term diameter, Term relativeRoughness, Term viscosity) {
        Term flowPerReynolds = diameter.times(Math.PI / 4).times(viscosity);
        Term darcyTimesReynolds = flow.over(flowPerReynolds).apply(new DarcyTimesReynolds(law), relativeRoughness);
        return resistance.times(flowPerReynolds).times(flow).times(darcyTimesReynolds);
    }

    /** λ |Re|, which unlike λ is finite at rest. The argument is Re, signed like the flow. */
    private record DarcyTimesReynolds(PipeFriction law) implements UnaryFunction {
        /** Every law is laminar here, so this can stand in for rest. */
        private static final double SLOWEST = 1e-6;

        @Override
        public double value(double signed, double roughness) {
            double reynolds = Math.max(Math.abs(signed), SLOWEST);
            return law.darcy(reynolds, roughness) * reynolds;
        }

        @Override
        public double slope(double signed, double roughness, double value) {
            double reynolds = Math.abs(signed);
            if (reynolds <= SLOWEST) {
                return 0;
            }
            double darcy = value / reynolds;
            return Math.copySign(darcy, signed) * (1 + law.elasticity(reynolds, roughness, darcy));
        }

        @Override
        public double curvature(double signed, double roughness, double value) {
            double reynolds = Math.abs(signed);
            if (reynolds <= SLOWEST) {
                return 0;
            }
            double darcy = value / reynolds;
            double elasticity = law.elasticity(reynolds, roughness, darcy);
            return darcy / reynolds * (elasticity * (1 + elasticity) + law.elasticitySlope(reynolds, roughness, darcy));
        }
    }
}

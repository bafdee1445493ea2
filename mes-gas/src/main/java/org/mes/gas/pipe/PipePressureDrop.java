package org.mes.gas.pipe;

import org.mes.api.carrier.Values;
import org.mes.api.pipe.PipeFriction;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.hydraulics.Friction;
import org.mes.fluid.law.Term;
import org.mes.gas.network.LinkState;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasTypes;

/**
 * The law of an isothermal gas pipe, which a resistor with a drag factor obeys too.
 *
 * <pre>
 * high-pressure:  p₁² − p₂² = (λ L/D + ζ) Z Rₛ T m|m| / A² + (p₁ + p₂) ρ g Δh
 * low-pressure:   p₁ − p₂   = (λ L/D + ζ) m|m| / (2 ρₙ A²) + ρ g Δh
 * </pre>
 *
 * A pipe constant C puts (standardFlow / C)ⁿ in place of the first term on the right.
 *
 * @param isSquared whether the model is high-pressure
 */
record PipePressureDrop(boolean isSquared, Drag drag, PipeFriction roughnessLaw) implements LossLaw {
    /** How a pipe's friction is given. */
    enum Drag {
        ROUGHNESS,
        FRICTION_FACTOR,
        PIPE_CONSTANT,
        DRAG_FACTOR
    }

    private static final double POLE_DARCY = 0.026;
    /** Weymouth's 0.032 over the cube root of the diameter in inches, for metres. */
    private static final double WEYMOUTH_DARCY = 0.032 * Math.cbrt(0.0254);
    /** Gas practice writes Nikuradse's law with 1.14 for 2 log(3.71), which amounts to a slightly smoother wall. */
    private static final double NIKURADSE_ROUNDING = 3.71 / Math.pow(10, 1.14 / 2);

    @Override
    public Term friction(LinkState pipe) {
        if (drag == Drag.PIPE_CONSTANT) {
            return byPipeConstant(pipe);
        }
        Term volume = isSquared ? pipe.pressurePerDensity.times(2) : pipe.gas.volumePerMass();
        return lossTimesDensity(pipe).times(volume);
    }

    /** (λ L/D + ζ) m|m| / (2 A²). */
    private Term lossTimesDensity(LinkState pipe) {
        Term diameter = pipe.constant(GasTypes.DIAMETER);
        Term perDrag = Friction.resistance(Term.ONE, diameter, Term.ONE);
        if (drag == Drag.DRAG_FACTOR) {
            return Friction.quadratic(pipe.flow, perDrag.times(pipe.constant(GasTypes.DRAG_FACTOR)));
        }
        Term perDarcy = perDrag.times(pipe.constant(GasTypes.LENGTH).over(diameter));
        Term fittings = perDrag.times(pipe.constant(GasTypes.LOSS_COEFFICIENT, 0));
        if (drag == Drag.FRICTION_FACTOR) {
            Term darcy = pipe.rows.constant(row -> darcy(pipe.table.values(row)));
            return Friction.quadratic(pipe.flow, perDarcy.times(darcy).plus(fittings));
        }
        Term roughness = pipe.constant(GasTypes.ROUGHNESS)
                .over(diameter)
                .times(roughnessLaw == PipeFriction.NIKURADSE ? NIKURADSE_ROUNDING : 1);
        Term ownViscosity = pipe.constant(GasTypes.VISCOSITY, -1);
        Term viscosity = ownViscosity.ifNegative(pipe.gas.byMole(Gas::viscosity), ownViscosity);
        return Friction.wall(roughnessLaw, pipe.flow, perDarcy, diameter, roughness, viscosity)
                .plus(Friction.quadratic(pipe.flow, fittings));
    }

    private Term byPipeConstant(LinkState pipe) {
        // Friction counts in Pa; near the atmosphere, one of them is this many Pa².
        double perPascal = isSquared ? 2 * Atmosphere.AT_SEA_LEVEL : 1;
        Term exponent = pipe.constant(GasTypes.FLOW_EXPONENT, 2);
        Term resistance =
                pipe.constant(GasTypes.PIPE_CONSTANT).pow(exponent.negated()).over(perPascal);
        return Friction.powerLaw(pipe.flow.times(pipe.gas.volumePerMass()), resistance, exponent)
                .times(perPascal);
    }

    private static double darcy(Values pipe) {
        if (pipe.has(GasTypes.FRICTION)) {
            return pipe.text(GasTypes.FRICTION).equals("pole")
                    ? POLE_DARCY
                    : WEYMOUTH_DARCY / Math.cbrt(pipe.number(GasTypes.DIAMETER));
        }
        return pipe.has(GasTypes.DARCY_FACTOR)
                ? pipe.number(GasTypes.DARCY_FACTOR)
                : 4 * pipe.number(GasTypes.FANNING_FACTOR);
    }
}

package org.mes.gas.property;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.mes.fluid.law.Term;

/**
 * A mixture of a section's gases, as terms of a law. Its shares are those by mass of all gases but the first, which is
 * the rest. With one gas it has no shares, and every property is a constant.
 */
public final class Blend {
    private final Gases gases;
    private final Term[] shares;
    /** By mole, of the same gases as the shares. */
    private final Term[] fractions;

    private final Term volumePerMass;

    private Blend(Gases gases, Term[] shares) {
        this.gases = gases;
        this.shares = shares;
        volumePerMass = mean(shares, gas -> 1 / gases.standardDensity(gas));
        fractions = new Term[shares.length];
        for (int share = 0; share < shares.length; share++) {
            fractions[share] =
                    shares[share].over(gases.standardDensity(share + 1)).over(volumePerMass);
        }
    }

    /** The blend of these shares by mass; share 0 is that of gas 1. */
    public static Blend ofShares(Gases gases, IntFunction<Term> share) {
        Term[] shares = new Term[gases.size() - 1];
        Arrays.setAll(shares, share);
        return new Blend(gases, shares);
    }

    /** The blend of these fractions by mole, one for each gas. */
    public static Blend ofFractions(Gases gases, Term[] fractions) {
        if (fractions.length == 1) {
            return new Blend(gases, new Term[0]);
        }
        Term[] masses = new Term[fractions.length];
        Term sum = Term.ZERO;
        for (int gas = 0; gas < masses.length; gas++) {
            masses[gas] = fractions[gas].times(gases.standardDensity(gas));
            sum = sum.plus(masses[gas]);
        }
        Term total = sum;
        return ofShares(gases, share -> masses[share + 1].over(total));
    }

    /** The blend whose every share follows from this one's and another's. */
    public Blend combined(Blend other, BinaryOperator<Term> rule) {
        return shares.length == 0 ? this : ofShares(gases, share -> rule.apply(shares[share], other.shares[share]));
    }

    public Term share(int share) {
        return shares[share];
    }

    /** The share of a gas by mole; zero for one that is not supplied. */
    public Term fraction(String name) {
        return mean(fractions, gas -> gases.names().get(gas).equals(name) ? 1 : 0);
    }

    /** A property's mean by mole. */
    public Term byMole(ToDoubleFunction<Gas> property) {
        return mean(fractions, gas -> property.applyAsDouble(gases.get(gas)));
    }

    /** The standard volume of a kilogram. */
    public Term volumePerMass() {
        return volumePerMass;
    }

    public Term energyPerMass() {
        return mean(shares, gas -> gases.get(gas).heatingValue());
    }

    /** Gross, per standard volume. */
    public Term heatingValue() {
        return energyPerMass().over(volumePerMass);
    }

    public Term specificGravity() {
        return Term.of(1 / gases.airDensity).over(volumePerMass);
    }

    public Term compressibility(Term pressure) {
        return gases.compressibility.of(this, pressure);
    }

    /** Rₛ T, which is p / ρ of the ideal gas. */
    public Term idealPressurePerDensity(Term temperature) {
        return temperature.times(Gas.AIR_CONSTANT * gases.airDensity).times(volumePerMass);
    }

    /** Z Rₛ T, which is p / ρ. */
    public Term pressurePerDensity(Term pressure, Term temperature) {
        return compressibility(pressure).times(idealPressurePerDensity(temperature));
    }

    private static Term mean(Term[] weights, IntToDoubleFunction ofGas) {
        double first = ofGas.applyAsDouble(0);
        Term mean = Term.of(first);
        for (int gas = 1; gas <= weights.length; gas++) {
            mean = mean.plus(weights[gas - 1].times(ofGas.applyAsDouble(gas) - first));
        }
        return mean;
    }
}

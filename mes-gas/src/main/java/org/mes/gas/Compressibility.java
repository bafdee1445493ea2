package org.mes.gas;

import org.mes.api.carrier.Values;

/** Z is linear in the pressure, or 1 + a pr + b pr² in the reduced pressure pr (AGA, Papay). Blends follow Kay's rule. */
final class Compressibility {
    private final boolean varies;
    private final boolean papay;
    private final double constant;
    private final double slope;
    private final double temperature;
    private final Blend.Property criticalTemperature;
    private final Blend.Property criticalPressure;
    private final boolean oneGas;
    private final double linearOfOneGas;
    private final double quadraticOfOneGas;

    Compressibility(Values settings, Blend blend) {
        double given = settings.number(GasSettings.COMPRESSIBILITY);
        varies = Double.isNaN(given);
        papay = varies && settings.text(GasSettings.COMPRESSIBILITY).equals("papay");
        constant = varies ? 1 : given;
        slope = settings.number(GasSettings.COMPRESSIBILITY_SLOPE) / 1e5;
        temperature = settings.number(GasSettings.TEMPERATURE);
        criticalTemperature = blend.byMole(Gas::criticalTemperature);
        criticalPressure = blend.byMole(Gas::criticalPressure);
        oneGas = blend.shares == 0;
        linearOfOneGas = linear(temperature / criticalTemperature.ofGas(0));
        quadraticOfOneGas = quadratic(temperature / criticalTemperature.ofGas(0));
    }

    double at(double pressure, int node, double[] x) {
        if (!varies) {
            return constant + slope * pressure;
        }
        double reduced = pressure / criticalPressure.at(node, x);
        return 1 + (linear(node, x) + quadratic(node, x) * reduced) * reduced;
    }

    double byPressure(double pressure, int node, double[] x) {
        if (!varies) {
            return slope;
        }
        double critical = criticalPressure.at(node, x);
        return (linear(node, x) + 2 * quadratic(node, x) * pressure / critical) / critical;
    }

    double byShare(double pressure, int node, double[] x, int share) {
        if (!varies) {
            return 0;
        }
        double critical = criticalPressure.at(node, x);
        double reduced = pressure / critical;
        double warmth = temperature / criticalTemperature.at(node, x);
        double byWarmth = reduced
                * (papay ? -2.26 * linear(warmth) - 1.878 * quadratic(warmth) * reduced : 0.533 / (warmth * warmth));
        return -byWarmth * warmth * warmth / temperature * criticalTemperature.slope(node, x, share)
                - byPressure(pressure, node, x) * reduced * criticalPressure.slope(node, x, share);
    }

    private double linear(int node, double[] x) {
        return oneGas ? linearOfOneGas : linear(temperature / criticalTemperature.at(node, x));
    }

    private double linear(double reducedTemperature) {
        return papay ? -3.52 * Math.exp(-2.26 * reducedTemperature) : 0.257 - 0.533 / reducedTemperature;
    }

    private double quadratic(int node, double[] x) {
        return oneGas ? quadraticOfOneGas : quadratic(temperature / criticalTemperature.at(node, x));
    }

    private double quadratic(double reducedTemperature) {
        return papay ? 0.274 * Math.exp(-1.878 * reducedTemperature) : 0;
    }
}

package org.mes.heat;

import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Values;

/** The constant properties of the water, and the temperature around it. */
record Water(double density, double heatCapacity, double viscosity, double ambient) {
    static final double FREEZING = 273.15;
    private static final double GRAVITY = 9.81;

    static Water of(Values settings) {
        Values water = settings.group(HeatSchema.WATER);
        return new Water(
                water.number(HeatSchema.DENSITY),
                water.number(HeatSchema.HEAT_CAPACITY),
                water.number(HeatSchema.VISCOSITY),
                settings.number(HeatSchema.AMBIENT));
    }

    /** The pressure of one metre of water. */
    double weight() {
        return density * GRAVITY;
    }

    /** The head that stands for one pressure variable per row. */
    Formula head(int[] pressure) {
        return (row, x, gradient) -> {
            gradient.add(pressure[row], 1 / weight());
            return x[pressure[row]] / weight();
        };
    }
}

package org.mes.heat.circuit;

import java.util.function.IntFunction;
import org.mes.api.carrier.Table;
import org.mes.fluid.hydraulics.Friction;

/**
 * What a link's friction depends on. Its loss is (fixed + λ perDarcy) m |m| / ρ.
 *
 * @param perDarcy 0 unless the Darcy factor λ follows the Reynolds number
 * @param diameter NaN if the link has none
 */
public record Resistance(double fixed, double perDarcy, double diameter, double relativeRoughness) {
    public static final Resistance NONE = new Resistance(0, 0, Double.NaN, 0);

    /** The resistance of each row, from whichever of the fields its type has. */
    static IntFunction<Resistance> of(Table links, double density) {
        double[] diameter = Columns.numbers(links, LiquidFields.DIAMETER.name(), Double.NaN);
        double[] local = Columns.numbers(links, LiquidFields.LOSS_COEFFICIENT.name(), 0);
        double[] length = Columns.numbers(links, LiquidFields.LENGTH.name(), 0);
        double[] roughness = Columns.numbers(links, LiquidFields.ROUGHNESS.name(), Double.NaN);
        double[] darcy = Columns.numbers(links, LiquidFields.DARCY.name(), 0);
        double[] fanning = Columns.numbers(links, LiquidFields.FANNING.name(), 0);
        double[] constant = Columns.numbers(links, LiquidFields.PIPE_CONSTANT.name(), Double.POSITIVE_INFINITY);
        return row -> {
            double byConstant = density / (constant[row] * constant[row]);
            if (Double.isNaN(diameter[row])) {
                return new Resistance(byConstant, 0, Double.NaN, 0);
            }
            double area = Friction.area(diameter[row]);
            double perDrag = 1 / (2 * area * area);
            double perDarcy = length[row] / diameter[row] * perDrag;
            double fixed = byConstant + local[row] * perDrag + (darcy[row] + 4 * fanning[row]) * perDarcy;
            return Double.isNaN(roughness[row])
                    ? new Resistance(fixed, 0, diameter[row], 0)
                    : new Resistance(fixed, perDarcy, diameter[row], roughness[row] / diameter[row]);
        };
    }

    public boolean isNone() {
        return fixed == 0 && perDarcy == 0;
    }
}

package org.mes.power.grid;

import java.util.Arrays;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NameplateFields;

/**
 * The tap of transformers with a tapStep, from whole ratio = ratio (1 + tap tapStep). The whole ratio is an unknown, so
 * that controls and profiles can move the tap.
 */
final class TapPosition implements Formula {
    private final int[] ratio;
    private final int[] whole;
    private final double[] step;

    private TapPosition(Table table, int[] ratio) {
        this.ratio = ratio;
        whole = ratio.clone();
        step = Columns.orElse(table, NameplateFields.TAP_STEP, 0);
    }

    /** Declares the ratios and taps, and returns the variable of each transformer's whole ratio. */
    static int[] declare(Table table, Assembly assembly) {
        int[] ratio = assembly.variables(table, LinkFields.RATIO);
        for (int variable : ratio) {
            assembly.initial(variable, 1);
        }
        return table.any(NameplateFields.TAP_STEP) ? new TapPosition(table, ratio).bind(table, assembly) : ratio;
    }

    private int[] bind(Table table, Assembly assembly) {
        double[] ratios = Columns.orElse(table, LinkFields.RATIO, 1);
        double[] taps = Columns.orElse(table, NameplateFields.TAP, 0);
        for (int row = 0; row < whole.length; row++) {
            if (step[row] != 0) {
                whole[row] = assembly.variable(table, row, "ratio with tap", Dimension.NUMBER);
                assembly.initial(whole[row], ratios[row] * (1 + taps[row] * step[row]));
                if (!table.values(row).has(NameplateFields.TAP)) {
                    assembly.term(assembly.equation(table, row, "middle tap", Dimension.NUMBER, whole[row]), this, row);
                }
            }
        }
        int[] tapped = new int[whole.length];
        Arrays.setAll(tapped, row -> step[row] == 0 ? -1 : whole[row]);
        assembly.alternative(table, NameplateFields.TAP, tapped, this);
        return whole;
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        if (step[row] == 0) {
            return Double.NaN;
        }
        double byWhole = 1 / (x[ratio[row]] * step[row]);
        gradient.add(whole[row], byWhole);
        gradient.add(ratio[row], -byWhole * x[whole[row]] / x[ratio[row]]);
        return (x[whole[row]] - x[ratio[row]]) * byWhole;
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        if (step[row] != 0) {
            double mixed = -weight / (x[ratio[row]] * x[ratio[row]] * step[row]);
            hessian.add(whole[row], ratio[row], mixed);
            hessian.add(ratio[row], ratio[row], -2 * mixed * x[whole[row]] / x[ratio[row]]);
        }
        return true;
    }
}

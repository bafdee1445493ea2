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
public final class TapPosition implements Formula {
    /** The variable of each transformer's whole ratio. */
    final int[] whole;

    private final int[] ratio;
    private final double[] step;

    /** The variable that the tap decides: the whole ratio, else the tap itself where one is given, else -1. */
    private final int[] decided;

    TapPosition(Table table, Assembly assembly) {
        ratio = assembly.variables(table, LinkFields.RATIO);
        for (int variable : ratio) {
            assembly.initial(variable, 1);
        }
        whole = ratio.clone();
        step = Columns.orElse(table, NameplateFields.TAP_STEP, 0);
        decided = new int[ratio.length];
        Arrays.fill(decided, -1);
        if (table.any(NameplateFields.TAP_STEP)) {
            bind(table, assembly);
        }
    }

    private void bind(Table table, Assembly assembly) {
        double[] ratios = Columns.orElse(table, LinkFields.RATIO, 1);
        double[] taps = Columns.orElse(table, NameplateFields.TAP, 0);
        for (int row = 0; row < whole.length; row++) {
            boolean given = table.values(row).has(NameplateFields.TAP);
            if (step[row] != 0) {
                whole[row] = assembly.variable(table, row, "ratio with tap", Dimension.NUMBER);
                decided[row] = whole[row];
                assembly.initial(whole[row], ratios[row] * (1 + taps[row] * step[row]));
                if (!given) {
                    assembly.term(assembly.equation(table, row, "middle tap", Dimension.NUMBER, whole[row]), this, row);
                }
            } else if (given) {
                decided[row] = assembly.variable(table, row, "tap without step", Dimension.NUMBER);
            }
        }
        assembly.alternative(table, NameplateFields.TAP, decided, this);
    }

    /** A case may give the middle tap without a step, but nothing may then move it. */
    public boolean isMovedWithoutStep(int row, double[] x) {
        return step[row] == 0 && decided[row] >= 0 && Math.abs(x[decided[row]]) > 1e-9;
    }

    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        if (decided[row] < 0) {
            return Double.NaN;
        } else if (step[row] == 0) {
            gradient.add(decided[row], 1);
            return x[decided[row]];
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

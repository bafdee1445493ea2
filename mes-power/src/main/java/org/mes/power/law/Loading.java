package org.mes.power.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Hessian;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Field;
import org.mes.power.formula.Largest;
import org.mes.power.formula.Magnitude;
import org.mes.power.grid.Columns;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NameplateFields;

/** An apparent power or a current over its limit, for the links that have that limit. */
final class Loading implements Magnitude {
    private final Magnitude magnitude;
    private final double[] limit;
    private final double[] circuits;

    private Loading(Magnitude magnitude, double[] limit, double[] circuits) {
        this.magnitude = magnitude;
        this.limit = limit;
        this.circuits = circuits;
    }

    /** The largest share that a link uses, at either end, of its rating and of its maximum currents. */
    static Formula of(Table links, Current from, Current to) {
        List<Magnitude> parts = new ArrayList<>();
        add(parts, links, LinkFields.RATING, from.apparent(), to.apparent());
        add(parts, links, LinkFields.MAX_CURRENT, from, to);
        add(parts, links, LinkFields.MAX_CURRENT_FROM, from);
        add(parts, links, LinkFields.MAX_CURRENT_TO, to);
        return new Largest(parts);
    }

    private static void add(List<Magnitude> parts, Table links, Field limit, Magnitude... magnitudes) {
        if (links.any(limit)) {
            double[] circuits = Columns.orElse(links, NameplateFields.CIRCUITS, 1);
            for (Magnitude magnitude : magnitudes) {
                parts.add(new Loading(magnitude, links.numbers(limit), circuits));
            }
        }
    }

    @Override
    public double evaluate(int row, double[] x, double factor, Gradient gradient) {
        return Double.isNaN(limit[row])
                ? Double.NaN
                : magnitude.evaluate(row, x, factor / capacity(row), gradient) / capacity(row);
    }

    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] values = others.apply(magnitude).clone();
        for (int row = 0; row < rows; row++) {
            values[row] /= capacity(row);
        }
        return values;
    }

    @Override
    public boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        return Double.isNaN(limit[row]) || magnitude.secondDerivatives(row, x, weight / capacity(row), hessian);
    }

    private double capacity(int row) {
        return limit[row] * circuits[row];
    }
}

package org.mes.gas.network;

import java.util.Arrays;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.gas.property.Blend;
import org.mes.gas.property.Gas;
import org.mes.gas.property.Gases;
import org.mes.gas.schema.GasTypes;

/** What each source supplies: the fractions that it gives, and its own gas for the rest. */
final class SourceBlends {
    private SourceBlends() {}

    /** Binds the sources' fractions, and returns their blends for all rows. */
    static Blend declare(Table sources, Gases gases, Values settings, Assembly assembly) {
        Rows rows = Rows.all(sources.size());
        Term[] fractions = new Term[gases.size()];
        Term rest = Term.ONE;
        for (int gas = 0; gas < fractions.length; gas++) {
            Field field = GasTypes.admixture(gases.names().get(gas));
            fractions[gas] = sources.any(field) ? admixture(sources, field, assembly) : Term.ZERO;
            rest = rest.minus(fractions[gas]);
        }
        for (int gas = 0; gas < fractions.length; gas++) {
            String name = gases.names().get(gas);
            Term own = rows.constant(
                    row -> Gas.nameOf(sources.values(row), settings).equals(name) ? 1 : 0);
            fractions[gas] = fractions[gas].plus(own.times(rest));
        }
        return Blend.ofFractions(gases, fractions);
    }

    /** A variable where a source gives the fraction, so that studies and units can change it; else zero. */
    private static Term admixture(Table sources, Field field, Assembly assembly) {
        double[] given = sources.numbers(field);
        int zero = assembly.mode(sources, 0, 0);
        int[] variables = new int[given.length];
        Arrays.setAll(
                variables,
                row -> Double.isNaN(given[row])
                        ? zero
                        : assembly.variable(sources, row, field.name(), Dimension.NUMBER));
        Rows rows = Rows.all(given.length);
        Term fraction = rows.variable(variables);
        Term onlyWhereGiven = rows.constant(row -> Double.isNaN(given[row]) ? Double.NaN : 0);
        assembly.alternative(
                sources, field, variables, fraction.plus(onlyWhereGiven).formula());
        return fraction;
    }
}

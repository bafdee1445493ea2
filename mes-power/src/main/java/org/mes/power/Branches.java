package org.mes.power;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/**
 * The links of one type, each an ideal transformer followed by a pi section. A link without series impedance is a tie:
 * the power through it is unknown, and {@link Ties} holds its ends together.
 */
final class Branches {
    final Table table;
    final Buses buses;
    final int count;
    final int[] from;
    final int[] to;
    final boolean tapped;
    final double[] resistance;
    final double[] reactance;
    final double[] seriesConductance;
    final double[] seriesSusceptance;

    /** To earth, of both ends together. */
    final double[] conductance;

    final double[] susceptance;

    /** The variables of transformers; empty for other types. */
    final int[] ratio;

    final int[] phaseShift;

    /** The variables of ties; -1 for other rows. */
    final int[] activeThrough;

    final int[] reactiveThrough;

    private final int[] inService;
    private final double[] nominalTurns;

    Branches(Table table, Buses buses, Assembly assembly) {
        this.table = table;
        this.buses = buses;
        count = table.size();
        from = table.nodes(ElementType.FROM);
        to = table.nodes(ElementType.TO);
        tapped = table.type().field(PowerSchema.RATIO.name()).isPresent();
        resistance = columnOrZeros(table, PowerSchema.RESISTANCE);
        reactance = columnOrZeros(table, PowerSchema.REACTANCE);
        conductance = columnOrZeros(table, PowerSchema.CONDUCTANCE);
        susceptance = columnOrZeros(table, PowerSchema.SUSCEPTANCE);
        ratio = tapped ? assembly.variables(table, PowerSchema.RATIO) : new int[0];
        phaseShift = tapped ? assembly.variables(table, PowerSchema.PHASE_SHIFT) : new int[0];
        seriesConductance = new double[count];
        seriesSusceptance = new double[count];
        activeThrough = new int[count];
        reactiveThrough = new int[count];
        inService = new int[count];
        nominalTurns = new double[ratio.length];
        for (int row = 0; row < count; row++) {
            double squared = resistance[row] * resistance[row] + reactance[row] * reactance[row];
            boolean tie = squared == 0;
            seriesConductance[row] = tie ? 0 : resistance[row] / squared;
            seriesSusceptance[row] = tie ? 0 : -reactance[row] / squared;
            activeThrough[row] = tie ? assembly.variable(table, row, "active power", Dimension.POWER) : -1;
            reactiveThrough[row] = tie ? assembly.variable(table, row, "reactive power", Dimension.REACTIVE_POWER) : -1;
            inService[row] = tie ? -1 : assembly.switchable(table, row);
            if (tapped) {
                nominalTurns[row] = buses.nominal[to[row]] / buses.nominal[from[row]];
                assembly.initial(ratio[row], 1);
            }
        }
    }

    private static double[] columnOrZeros(Table table, Field field) {
        return table.type().field(field.name()).isPresent() ? table.numbers(field) : new double[table.size()];
    }

    boolean isTie(int row) {
        return activeThrough[row] >= 0;
    }

    /** 1, or 0 while a study has taken the link out. */
    double service(int row, double[] x) {
        return inService[row] < 0 ? 1 : x[inService[row]];
    }

    /** The voltage behind the ideal transformer over that of the from node. */
    double turns(int row, double[] x) {
        return tapped ? nominalTurns[row] / x[ratio[row]] : 1;
    }

    double shift(int row, double[] x) {
        return tapped ? x[phaseShift[row]] : 0;
    }

    /** The angle across the series impedance. */
    double angleAcross(int row, double[] x) {
        return x[buses.angle[from[row]]] - x[buses.angle[to[row]]] - shift(row, x);
    }
}

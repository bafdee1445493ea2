package org.mes.power.grid;

import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.power.schema.LinkFields;

/**
 * The links of one type, each an ideal transformer followed by a pi section. A link without series impedance is a tie,
 * and the power through it is an unknown.
 *
 * <p>The laws see three things of a link: the voltage behind the ideal transformer, called the inner voltage; that of
 * the to node; and the angle across the series impedance.
 */
public final class Branches {
    public final Table table;
    public final Buses buses;
    public final int count;
    public final int[] from;
    public final int[] to;
    public final boolean tapped;
    public final PiSections sections;
    public final Admittances fromEnd;
    public final Admittances toEnd;

    /** The variables of transformers; empty for other types. The ratio includes the tap. */
    public final int[] ratio;

    public final int[] phaseShift;
    public final @Nullable TapPosition taps;

    /** The variables of ties; -1 for other rows. */
    public final int[] activeThrough;

    public final int[] reactiveThrough;

    private final int[] inService;
    private final double[] ratedTurns;
    private final double[] ratedShift;

    Branches(Table table, Buses buses, double hertz, Assembly assembly) {
        this.table = table;
        this.buses = buses;
        count = table.size();
        from = table.nodes(ElementType.FROM);
        to = table.nodes(ElementType.TO);
        tapped = table.type().field(LinkFields.RATIO.name()).isPresent();
        sections = PiSections.given(table);
        if (tapped) {
            TransformerData nameplates = new TransformerData(table, buses.nominal);
            nameplates.addTo(sections);
            ratedTurns = nameplates.turns();
            ratedShift = nameplates.shifts();
        } else {
            CableData.addTo(sections, table, hertz);
            ratedTurns = new double[0];
            ratedShift = new double[0];
        }
        PiSections reversed = sections.reversed(table);
        fromEnd = Admittances.of(sections);
        toEnd = reversed.equals(sections) ? fromEnd : Admittances.of(reversed);
        taps = tapped ? new TapPosition(table, assembly) : null;
        ratio = taps == null ? new int[0] : taps.whole;
        phaseShift = tapped ? assembly.variables(table, LinkFields.PHASE_SHIFT) : new int[0];
        activeThrough = new int[count];
        reactiveThrough = new int[count];
        inService = new int[count];
        for (int row = 0; row < count; row++) {
            boolean tie = sections.isTie(row);
            activeThrough[row] = tie ? assembly.variable(table, row, "active power", Dimension.POWER) : -1;
            reactiveThrough[row] = tie ? assembly.variable(table, row, "reactive power", Dimension.REACTIVE_POWER) : -1;
            inService[row] = tie ? -1 : assembly.switchable(table, row);
        }
    }

    public boolean isTie(int row) {
        return activeThrough[row] >= 0;
    }

    /** 1, or 0 while a study has taken the link out. */
    public double service(int row, double[] x) {
        return inService[row] < 0 ? 1 : x[inService[row]];
    }

    /** The inner voltage over that of the from node. */
    public double turns(int row, double[] x) {
        return tapped ? ratedTurns[row] / x[ratio[row]] : 1;
    }

    public double shift(int row, double[] x) {
        return tapped ? ratedShift[row] + x[phaseShift[row]] : 0;
    }

    public double innerVoltage(int row, double[] x) {
        return turns(row, x) * x[buses.voltage[from[row]]];
    }

    public double toVoltage(int row, double[] x) {
        return x[buses.voltage[to[row]]];
    }

    /** The angle across the series impedance, which may hold whole turns. */
    public double angleAcross(int row, double[] x) {
        return x[buses.angle[from[row]]] - x[buses.angle[to[row]]] - shift(row, x);
    }

    /** By how much a step of the variables changes the angle across the series impedance. */
    public double angleStep(int row, double[] step) {
        return step[buses.angle[from[row]]] - step[buses.angle[to[row]]] - (tapped ? step[phaseShift[row]] : 0);
    }

    /** Passes a derivative by the inner voltage on to the variables. */
    public void addByInnerVoltage(int row, double[] x, double derivative, Gradient gradient) {
        gradient.add(buses.voltage[from[row]], derivative * turns(row, x));
        if (tapped) {
            gradient.add(ratio[row], -derivative * innerVoltage(row, x) / x[ratio[row]]);
        }
    }

    /** Passes a derivative by the angle across the series impedance on to the variables. */
    public void addByAngleAcross(int row, double derivative, Gradient gradient) {
        gradient.add(buses.angle[from[row]], derivative);
        gradient.add(buses.angle[to[row]], -derivative);
        if (tapped) {
            gradient.add(phaseShift[row], -derivative);
        }
    }
}

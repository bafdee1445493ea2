package org.mes.power.law;

import java.util.Arrays;
import java.util.BitSet;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Hessian;
import org.mes.power.formula.SmallAngle;
import org.mes.power.grid.Admittances;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;

/**
 * What the pi sections draw from their nodes. It equals four {@link EndPower} terms per link, as BranchBalancesTest
 * shows, but is tuned by hand because a warm step takes 2.5 times as long with those: the four powers share one sine and
 * cosine, and all links at a node sum the derivatives by that node's own state in the same slots.
 */
final class BranchBalances implements Block {
    /** Slots come in pairs: by a voltage and its angle, or by a ratio and its phase shift. */
    private static final int BY_MAGNITUDE = 0;

    private static final int BY_ANGLE = 1;
    private static final int PAIR = 2;

    /** Each node has a pair for each of its balances. */
    private static final int ACTIVE = 0;

    private static final int REACTIVE = PAIR;
    private static final int BUS_SLOTS = 2 * PAIR;

    private final Branches links;
    private final Buses buses;
    private final int[] rows;
    private final int[] touchedBuses;
    private final int[] ownSlots;

    BranchBalances(Branches links) {
        this.links = links;
        buses = links.buses;
        int[] drawing = new int[links.count];
        int count = 0;
        BitSet touched = new BitSet(buses.count);
        for (int row = 0; row < links.count; row++) {
            if (!links.fromEnd.isZero(row) || !links.toEnd.isZero(row)) {
                drawing[count++] = row;
                touched.set(links.from[row]);
                touched.set(links.to[row]);
            }
        }
        rows = Arrays.copyOf(drawing, count);
        touchedBuses = new int[touched.cardinality()];
        ownSlots = new int[buses.count];
        for (int i = 0, bus = -1; i < touchedBuses.length; i++) {
            bus = touched.nextSetBit(bus + 1);
            touchedBuses[i] = bus;
            ownSlots[bus] = BUS_SLOTS * i;
        }
    }

    @Override
    public void declare(Slots slots) {
        for (int bus : touchedBuses) {
            declarePair(slots, buses.activeBalance[bus], buses.voltage[bus], buses.angle[bus]);
            declarePair(slots, buses.reactiveBalance[bus], buses.voltage[bus], buses.angle[bus]);
        }
        for (int row : rows) {
            declarePower(slots, row, buses.activeBalance[links.from[row]], links.to[row]);
            declarePower(slots, row, buses.reactiveBalance[links.from[row]], links.to[row]);
            declarePower(slots, row, buses.activeBalance[links.to[row]], links.from[row]);
            declarePower(slots, row, buses.reactiveBalance[links.to[row]], links.from[row]);
        }
    }

    private void declarePower(Slots slots, int row, int balance, int farBus) {
        declarePair(slots, balance, buses.voltage[farBus], buses.angle[farBus]);
        if (links.tapped) {
            declarePair(slots, balance, links.ratio[row], links.phaseShift[row]);
        }
    }

    private static void declarePair(Slots slots, int balance, int magnitude, int angle) {
        slots.add(balance, magnitude);
        slots.add(balance, angle);
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first + BUS_SLOTS * touchedBuses.length;
        Arrays.fill(derivatives, first, slot, 0);
        Admittances fromEnd = links.fromEnd;
        Admittances toEnd = links.toEnd;
        for (int row : rows) {
            int from = links.from[row];
            int to = links.to[row];
            double service = links.service(row, x);
            double turns = links.turns(row, x);
            double inner = turns * x[buses.voltage[from]];
            double outer = x[buses.voltage[to]];
            double across = links.angleAcross(row, x);
            double sin = service * SmallAngle.sin(across);
            double cos = service * SmallAngle.cos(across);
            double innerByRatio = links.tapped ? -inner / x[links.ratio[row]] : 0;

            double active =
                    PiSection.activeMutual(fromEnd.seriesConductance[row], fromEnd.seriesSusceptance[row], sin, cos);
            double reactive =
                    PiSection.reactiveMutual(fromEnd.seriesConductance[row], fromEnd.seriesSusceptance[row], sin, cos);
            double own = service * fromEnd.ownConductance[row];
            int busSlot = first + ownSlots[from];
            residuals[buses.activeBalance[from]] += PiSection.power(own, active, inner, outer);
            slot = atFrom(
                    derivatives, busSlot + ACTIVE, slot, own, active, -reactive, inner, outer, turns, innerByRatio);
            own = -service * fromEnd.ownSusceptance[row];
            residuals[buses.reactiveBalance[from]] += PiSection.power(own, reactive, inner, outer);
            slot = atFrom(
                    derivatives, busSlot + REACTIVE, slot, own, reactive, active, inner, outer, turns, innerByRatio);

            active = PiSection.activeMutual(toEnd.seriesConductance[row], toEnd.seriesSusceptance[row], -sin, cos);
            reactive = PiSection.reactiveMutual(toEnd.seriesConductance[row], toEnd.seriesSusceptance[row], -sin, cos);
            own = service * toEnd.ownConductance[row];
            busSlot = first + ownSlots[to];
            residuals[buses.activeBalance[to]] += PiSection.power(own, active, outer, inner);
            slot = atTo(derivatives, busSlot + ACTIVE, slot, own, active, -reactive, inner, outer, turns, innerByRatio);
            own = -service * toEnd.ownSusceptance[row];
            residuals[buses.reactiveBalance[to]] += PiSection.power(own, reactive, outer, inner);
            slot = atTo(
                    derivatives, busSlot + REACTIVE, slot, own, reactive, active, inner, outer, turns, innerByRatio);
        }
    }

    @Override
    public boolean addTerms(double[] x, double[] residuals) {
        for (int row : rows) {
            int from = links.from[row];
            int to = links.to[row];
            double service = links.service(row, x);
            double inner = links.innerVoltage(row, x);
            double outer = links.toVoltage(row, x);
            double across = links.angleAcross(row, x);
            double sin = service * SmallAngle.sin(across);
            double cos = service * SmallAngle.cos(across);
            addPowers(residuals, from, links.fromEnd, row, service, sin, cos, inner, outer);
            addPowers(residuals, to, links.toEnd, row, service, -sin, cos, outer, inner);
        }
        return true;
    }

    private void addPowers(
            double[] residuals,
            int bus,
            Admittances end,
            int row,
            double service,
            double sin,
            double cos,
            double near,
            double far) {
        double conductance = end.seriesConductance[row];
        double susceptance = end.seriesSusceptance[row];
        residuals[buses.activeBalance[bus]] += PiSection.power(
                service * end.ownConductance[row],
                PiSection.activeMutual(conductance, susceptance, sin, cos),
                near,
                far);
        residuals[buses.reactiveBalance[bus]] += PiSection.power(
                -service * end.ownSusceptance[row],
                PiSection.reactiveMutual(conductance, susceptance, sin, cos),
                near,
                far);
    }

    /** Writes the derivatives of one power at the from end, and returns the slot after them. */
    private int atFrom(
            double[] into,
            int ownSlot,
            int slot,
            double own,
            double mutual,
            double mutualByAngle,
            double inner,
            double outer,
            double turns,
            double innerByRatio) {
        double byInner = PiSection.byNear(own, mutual, inner, outer);
        double byAngle = PiSection.byAngle(mutualByAngle, inner, outer);
        into[ownSlot + BY_MAGNITUDE] += byInner * turns;
        into[ownSlot + BY_ANGLE] += byAngle;
        int next = set(into, slot, PiSection.byFar(mutual, inner), -byAngle);
        return links.tapped ? set(into, next, byInner * innerByRatio, -byAngle) : next;
    }

    private int atTo(
            double[] into,
            int ownSlot,
            int slot,
            double own,
            double mutual,
            double mutualByAngle,
            double inner,
            double outer,
            double turns,
            double innerByRatio) {
        double byInner = PiSection.byFar(mutual, outer);
        double byAngle = PiSection.byAngle(mutualByAngle, outer, inner);
        into[ownSlot + BY_MAGNITUDE] += PiSection.byNear(own, mutual, outer, inner);
        into[ownSlot + BY_ANGLE] += byAngle;
        int next = set(into, slot, byInner * turns, -byAngle);
        return links.tapped ? set(into, next, byInner * innerByRatio, byAngle) : next;
    }

    private static int set(double[] into, int slot, double byMagnitude, double byAngle) {
        into[slot + BY_MAGNITUDE] = byMagnitude;
        into[slot + BY_ANGLE] = byAngle;
        return slot + PAIR;
    }

    @Override
    public boolean secondDerivatives(double[] x, double[] weights, Hessian hessian) {
        BranchEnd from = BranchEnd.from(links);
        BranchEnd to = BranchEnd.to(links);
        for (int row : rows) {
            weighted(from, row, x, weights).plus(weighted(to, row, x, weights)).addTo(hessian, links, row, x);
        }
        return true;
    }

    private EndDerivatives weighted(BranchEnd end, int row, double[] x, double[] weights) {
        int bus = end.bus[row];
        return end.derivatives(row, weights[buses.activeBalance[bus]], weights[buses.reactiveBalance[bus]], x);
    }
}

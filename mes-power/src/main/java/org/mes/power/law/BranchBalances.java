package org.mes.power.law;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Hessian;
import org.mes.power.grid.Admittances;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;

/**
 * What the pi sections draw from their nodes. It equals four {@link EndPower} terms per link, as BranchBalancesTest
 * shows, but is tuned by hand because a load flow spends much of its time here: the four powers share one sine and
 * cosine, and all links at a node sum the derivatives by that node's own state in the same slots.
 */
final class BranchBalances implements Block {
    private static final int ACTIVE_BY_VOLTAGE = 0;
    private static final int ACTIVE_BY_ANGLE = 1;
    private static final int REACTIVE_BY_VOLTAGE = 2;
    private static final int REACTIVE_BY_ANGLE = 3;

    /** The slots of a node's two balances by one state: a voltage and an angle, or a ratio and a phase shift. */
    private static final int STATE_SLOTS = 4;

    private final Branches links;
    private final Buses buses;
    private final int[] rows;
    private final int[] touchedBuses;
    private final int[] ownSlots;

    BranchBalances(Branches links) {
        this.links = links;
        buses = links.buses;
        rows = IntStream.range(0, links.count)
                .filter(row -> !links.fromEnd.isZero(row) || !links.toEnd.isZero(row))
                .toArray();
        BitSet touched = new BitSet(buses.count);
        for (int row : rows) {
            touched.set(links.from[row]);
            touched.set(links.to[row]);
        }
        touchedBuses = touched.stream().toArray();
        ownSlots = new int[buses.count];
        for (int i = 0; i < touchedBuses.length; i++) {
            ownSlots[touchedBuses[i]] = STATE_SLOTS * i;
        }
    }

    @Override
    public void declare(Slots slots) {
        for (int bus : touchedBuses) {
            declareState(slots, bus, buses.voltage[bus], buses.angle[bus]);
        }
        for (int row : rows) {
            int from = links.from[row];
            int to = links.to[row];
            declareState(slots, from, buses.voltage[to], buses.angle[to]);
            if (links.tapped) {
                declareState(slots, from, links.ratio[row], links.phaseShift[row]);
            }
            declareState(slots, to, buses.voltage[from], buses.angle[from]);
            if (links.tapped) {
                declareState(slots, to, links.ratio[row], links.phaseShift[row]);
            }
        }
    }

    private void declareState(Slots slots, int bus, int voltage, int angle) {
        slots.add(buses.activeBalance[bus], voltage);
        slots.add(buses.activeBalance[bus], angle);
        slots.add(buses.reactiveBalance[bus], voltage);
        slots.add(buses.reactiveBalance[bus], angle);
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first + STATE_SLOTS * touchedBuses.length;
        Arrays.fill(derivatives, first, slot, 0);
        for (int row : rows) {
            double across = links.angleAcross(row, x);
            double sin = SmallAngle.sin(across);
            double cos = SmallAngle.cos(across);
            slot = addEnd(row, true, sin, cos, x, residuals, derivatives, first, slot);
            slot = addEnd(row, false, -sin, cos, x, residuals, derivatives, first, slot);
        }
    }

    /** Adds what one end draws, and returns the slot after those that it wrote. */
    private int addEnd(
            int row,
            boolean isFrom,
            double sin,
            double cos,
            double[] x,
            double[] residuals,
            double[] derivatives,
            int first,
            int slot) {
        int bus = isFrom ? links.from[row] : links.to[row];
        Admittances end = isFrom ? links.fromEnd : links.toEnd;
        double service = links.service(row, x);
        double turns = links.turns(row, x);
        double inner = turns * x[buses.voltage[links.from[row]]];
        double near = isFrom ? inner : links.toVoltage(row, x);
        double far = isFrom ? links.toVoltage(row, x) : inner;
        double conductance = service * end.seriesConductance[row];
        double susceptance = service * end.seriesSusceptance[row];
        double activeOwn = service * end.ownConductance[row];
        double reactiveOwn = -service * end.ownSusceptance[row];
        double activeMutual = PiSection.activeMutual(conductance, susceptance, sin, cos);
        double reactiveMutual = PiSection.reactiveMutual(conductance, susceptance, sin, cos);
        residuals[buses.activeBalance[bus]] += PiSection.power(activeOwn, activeMutual, near, far);
        residuals[buses.reactiveBalance[bus]] += PiSection.power(reactiveOwn, reactiveMutual, near, far);

        double activeByNear = PiSection.byNear(activeOwn, activeMutual, near, far);
        double reactiveByNear = PiSection.byNear(reactiveOwn, reactiveMutual, near, far);
        double activeByFar = PiSection.byFar(activeMutual, near);
        double reactiveByFar = PiSection.byFar(reactiveMutual, near);
        double activeByAngle = PiSection.byAngle(-reactiveMutual, near, far);
        double reactiveByAngle = PiSection.byAngle(activeMutual, near, far);
        double nearTurns = isFrom ? turns : 1;
        double farTurns = isFrom ? 1 : turns;
        add(
                derivatives,
                first + ownSlots[bus],
                activeByNear * nearTurns,
                activeByAngle,
                reactiveByNear * nearTurns,
                reactiveByAngle);
        int next = set(
                derivatives, slot, activeByFar * farTurns, -activeByAngle, reactiveByFar * farTurns, -reactiveByAngle);
        if (!links.tapped) {
            return next;
        }
        double innerByRatio = -inner / x[links.ratio[row]];
        return isFrom
                ? set(
                        derivatives,
                        next,
                        activeByNear * innerByRatio,
                        -activeByAngle,
                        reactiveByNear * innerByRatio,
                        -reactiveByAngle)
                : set(
                        derivatives,
                        next,
                        activeByFar * innerByRatio,
                        activeByAngle,
                        reactiveByFar * innerByRatio,
                        reactiveByAngle);
    }

    private static void add(
            double[] into,
            int state,
            double activeByVoltage,
            double activeByAngle,
            double reactiveByVoltage,
            double reactiveByAngle) {
        into[state + ACTIVE_BY_VOLTAGE] += activeByVoltage;
        into[state + ACTIVE_BY_ANGLE] += activeByAngle;
        into[state + REACTIVE_BY_VOLTAGE] += reactiveByVoltage;
        into[state + REACTIVE_BY_ANGLE] += reactiveByAngle;
    }

    /** Returns the first slot of the next state. */
    private static int set(
            double[] into,
            int state,
            double activeByVoltage,
            double activeByAngle,
            double reactiveByVoltage,
            double reactiveByAngle) {
        into[state + ACTIVE_BY_VOLTAGE] = activeByVoltage;
        into[state + ACTIVE_BY_ANGLE] = activeByAngle;
        into[state + REACTIVE_BY_VOLTAGE] = reactiveByVoltage;
        into[state + REACTIVE_BY_ANGLE] = reactiveByAngle;
        return state + STATE_SLOTS;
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

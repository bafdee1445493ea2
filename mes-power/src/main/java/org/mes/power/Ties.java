package org.mes.power;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.LosslessLoops;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;

/** Links without series impedance. Their ends have one voltage, and the power around a loop of them sums to zero. */
final class Ties implements Block {
    private static final double MISMATCH = 1e-6;

    private record Tie(Branches links, int row) {
        int from() {
            return links.from[row];
        }

        int to() {
            return links.to[row];
        }

        double voltageAcross(double[] x) {
            return links.turns(row, x) * x[links.buses.voltage[from()]] - x[links.buses.voltage[to()]];
        }
    }

    private final Buses buses;
    private final List<Tie> ties = new ArrayList<>();

    /** Per tie; -1 where it closes a loop. */
    private final int[] equalVoltage;

    Ties(List<Branches> branches, Buses buses, Assembly assembly, LinearTerms terms) {
        this.buses = buses;
        for (Branches links : branches) {
            for (int row = 0; row < links.count; row++) {
                if (links.isTie(row)) {
                    ties.add(new Tie(links, row));
                }
            }
        }
        equalVoltage = new int[ties.size()];
        LosslessLoops loops = new LosslessLoops(
                buses.count,
                ties.stream().mapToInt(Tie::from).toArray(),
                ties.stream().mapToInt(Tie::to).toArray());
        for (int index = 0; index < ties.size(); index++) {
            Tie tie = ties.get(index);
            terms.add(buses.activeBalance[tie.from()], tie.links.activeThrough[tie.row], 1);
            terms.add(buses.activeBalance[tie.to()], tie.links.activeThrough[tie.row], -1);
            terms.add(buses.reactiveBalance[tie.from()], tie.links.reactiveThrough[tie.row], 1);
            terms.add(buses.reactiveBalance[tie.to()], tie.links.reactiveThrough[tie.row], -1);
            if (loops.closesLoop(index)) {
                equalVoltage[index] = -1;
                closeLoop(tie, loops.loop(index), assembly, terms);
            } else {
                equalVoltage[index] = join(tie, assembly, terms);
            }
        }
    }

    private int join(Tie tie, Assembly assembly, LinearTerms terms) {
        int angles = assembly.equation(tie.links.table, tie.row, "equal angles", Dimension.ANGLE, -1);
        terms.add(angles, buses.angle[tie.from()], 1);
        terms.add(angles, buses.angle[tie.to()], -1);
        if (tie.links.tapped) {
            terms.add(angles, tie.links.phaseShift[tie.row], -1);
        }
        int voltages = assembly.equation(tie.links.table, tie.row, "equal voltages", Dimension.VOLTAGE, -1);
        assembly.equationBase(voltages, buses.nominal[tie.to()]);
        return voltages;
    }

    private void closeLoop(Tie tie, int[] loop, Assembly assembly, LinearTerms terms) {
        int active = assembly.equation(
                tie.links.table,
                tie.row,
                "active power around the loop",
                Dimension.POWER,
                tie.links.activeThrough[tie.row]);
        int reactive = assembly.equation(
                tie.links.table,
                tie.row,
                "reactive power around the loop",
                Dimension.REACTIVE_POWER,
                tie.links.reactiveThrough[tie.row]);
        for (int step : loop) {
            Tie member = ties.get(step < 0 ? ~step : step);
            terms.add(active, member.links.activeThrough[member.row], step < 0 ? -1 : 1);
            terms.add(reactive, member.links.reactiveThrough[member.row], step < 0 ? -1 : 1);
        }
    }

    @Override
    public void declare(Slots slots) {
        for (int index = 0; index < equalVoltage.length; index++) {
            Tie tie = ties.get(index);
            if (equalVoltage[index] >= 0) {
                slots.add(equalVoltage[index], buses.voltage[tie.from()]);
                slots.add(equalVoltage[index], buses.voltage[tie.to()]);
                if (tie.links.tapped) {
                    slots.add(equalVoltage[index], tie.links.ratio[tie.row]);
                }
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first;
        for (int index = 0; index < equalVoltage.length; index++) {
            Tie tie = ties.get(index);
            if (equalVoltage[index] >= 0) {
                double turns = tie.links.turns(tie.row, x);
                residuals[equalVoltage[index]] += tie.voltageAcross(x);
                derivatives[slot++] = turns;
                derivatives[slot++] = -1;
                if (tie.links.tapped) {
                    derivatives[slot++] = -turns * x[buses.voltage[tie.from()]] / x[tie.links.ratio[tie.row]];
                }
            }
        }
    }

    /** No equation holds the ends of a tie that closes a loop, so ratios around that loop may disagree. */
    void check(double[] x, Consumer<Problem> problems) {
        for (Tie tie : ties) {
            double angle = Math.IEEEremainder(tie.links.angleAcross(tie.row, x), 2 * Math.PI);
            if (Math.abs(angle) > MISMATCH || Math.abs(tie.voltageAcross(x)) > MISMATCH * buses.nominal[tie.to()]) {
                String id = tie.links.table.id(tie.row);
                problems.accept(Problem.error(
                        "short-circuit",
                        id + " closes a loop without impedance whose ratios or phase shifts disagree."
                                + " Give the transformers in it a reactance, or open the loop.",
                        List.of(id)));
            }
        }
    }
}

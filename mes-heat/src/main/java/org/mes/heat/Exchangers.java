package org.mes.heat;

import java.util.Arrays;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.schema.Dimension;

/** The heat equation of each terminal, and its part in the mass balance. */
final class Exchangers implements Block {
    /** A usual temperature difference, for scaling and where none is known. */
    static final double TYPICAL_DIFFERENCE = 40;

    private final Nodes nodes;
    private final Terminal[] terminals;
    private final Water water;
    private final int[] law;
    private final boolean[] heatGiven;
    private final boolean[] flowGiven;
    private final boolean[] outflowGiven;
    private final double[] hottest;

    Exchangers(Nodes nodes, Terminal[] terminals, Water water, Assembly assembly) {
        this.nodes = nodes;
        this.terminals = terminals;
        this.water = water;
        law = new int[terminals.length];
        heatGiven = new boolean[law.length];
        flowGiven = new boolean[law.length];
        outflowGiven = new boolean[law.length];
        hottest = new double[nodes.islands];
        Arrays.fill(hottest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < law.length; i++) {
            Terminal terminal = terminals[i];
            heatGiven[i] = terminal.gives(HeatSchema.HEAT);
            flowGiven[i] = terminal.gives(HeatSchema.MASS_FLOW);
            outflowGiven[i] = terminal.gives(HeatSchema.OUTFLOW_TEMPERATURE);
            int pivot = !heatGiven[i] ? terminal.heat() : flowGiven[i] ? terminal.outflow() : terminal.flow();
            law[i] = assembly.equation(terminal.table(), terminal.row(), "heat exchange", Dimension.POWER, pivot);
        }
    }

    /** Notes the hottest water that each island can have. */
    void refresh(double[] x) {
        Arrays.fill(hottest, water.ambient());
        for (int i = 0; i < terminals.length; i++) {
            Terminal terminal = terminals[i];
            if (terminal.isSource()) {
                int island = nodes.island[terminal.node()];
                hottest[island] =
                        Math.max(hottest[island], outflowGiven[i] ? x[terminal.outflow()] : Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Whether a load wants heat from water that no source makes hot enough. It is shut, and reported afterwards. */
    boolean isStarved(int i, double[] x) {
        Terminal terminal = terminals[i];
        return !terminal.isSource()
                && seeksFlow(i, x)
                && outflowGiven[i]
                && x[terminal.outflow()] >= hottest[nodes.island[terminal.node()]];
    }

    private boolean seeksFlow(int i, double[] x) {
        return heatGiven[i] && !flowGiven[i] && x[terminals[i].heat()] > 0;
    }

    /** Keeps Newton from the false root in which both the flow and the temperature difference are negative. */
    void restrain(double[] previous, double[] next) {
        for (int i = 0; i < terminals.length; i++) {
            int flow = terminals[i].flow();
            if (seeksFlow(i, previous) && previous[flow] > 0 && !isStarved(i, previous)) {
                next[flow] = Math.max(next[flow], previous[flow] / 10);
            }
        }
    }

    @Override
    public void declare(Slots slots) {
        for (int i = 0; i < terminals.length; i++) {
            Terminal terminal = terminals[i];
            slots.add(nodes.balance[terminal.node()], terminal.flow());
            slots.add(law[i], terminal.heat());
            slots.add(law[i], terminal.flow());
            slots.add(law[i], terminal.outflow());
            slots.add(law[i], terminal.inflow());
        }
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        int slot = first;
        for (int i = 0; i < terminals.length; i++) {
            Terminal terminal = terminals[i];
            double flow = x[terminal.flow()];
            double difference = terminal.difference(x);
            boolean idle = heatGiven[i] && x[terminal.heat()] == 0;
            boolean starved = isStarved(i, x);
            double perKelvin = water.heatCapacity() * flow;
            double perFlow = water.heatCapacity() * difference;
            double exchanged = perFlow * flow;
            if (starved || (idle && !flowGiven[i] && difference < 1)) {
                // No demand means no flow, even where the water happens to arrive at the outflow temperature.
                perKelvin = 0;
                perFlow = water.heatCapacity() * TYPICAL_DIFFERENCE;
                exchanged = perFlow * flow;
            } else if (idle && flowGiven[i] && flow == 0) {
                // Neither heat nor flow: the water keeps its temperature.
                perKelvin = water.heatCapacity();
                perFlow = 0;
                exchanged = perKelvin * difference;
            }
            residuals[nodes.balance[terminal.node()]] += terminal.sign() * flow;
            residuals[law[i]] += exchanged - (starved ? 0 : x[terminal.heat()]);
            derivatives[slot++] = terminal.sign();
            derivatives[slot++] = starved ? 0 : -1;
            derivatives[slot++] = perFlow;
            derivatives[slot++] = terminal.sign() * perKelvin;
            derivatives[slot++] = -terminal.sign() * perKelvin;
        }
    }
}

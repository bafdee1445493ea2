package org.mes.heat.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;
import org.mes.heat.circuit.Terminal;

/**
 * The hottest water that each island can have, since mixing and cooling make none hotter than its sources do. A consumer
 * that wants to return water at least that hot is starved: its valve is shut, and the case is reported as infeasible.
 */
public final class HottestSupply {
    private final Circuit circuit;
    /** The mode that holds the temperature of each island. */
    private final int[] modes;

    /** The hottest that the water gets without any source. */
    private final double surroundings;

    private final double[] found;
    private final List<Terminal> feeds;
    private final boolean[] feedGiven;

    public HottestSupply(Circuit circuit, Assembly assembly) {
        this.circuit = circuit;
        Nodes nodes = circuit.nodes();
        modes = new int[nodes.islands];
        for (int node = 0; node < nodes.size(); node++) {
            if (modes[nodes.island[node]] == 0) {
                modes[nodes.island[node]] = assembly.mode(nodes.table, node, Double.MAX_VALUE);
            }
        }
        found = new double[modes.length];
        double warmest = circuit.settings().thermal() ? circuit.ambient() : Double.MAX_VALUE;
        for (Link link : circuit.links()) {
            warmest = Math.max(warmest, link.surroundings());
        }
        surroundings = warmest;
        feeds = new ArrayList<>(circuit.terminals());
        feeds.removeIf(terminal -> terminal.temperature() < 0);
        feedGiven = new boolean[feeds.size()];
        for (int i = 0; i < feedGiven.length; i++) {
            feedGiven[i] = assembly.isFixed(feeds.get(i).temperature());
        }
    }

    static boolean mayStarve(Exchanger exchanger) {
        return !exchanger.supplies()
                && exchanger.followsHeat()
                && exchanger.given().heat()
                && exchanger.given().outflow();
    }

    /** Brings the modes up to date with the fixed values. */
    public void refresh(double[] x) {
        find(x);
        for (int island = 0; island < modes.length; island++) {
            x[modes[island]] = found[island];
        }
    }

    /** Reopens the consumers for which a control has made the supply hot enough. */
    public void adjust(double[] x, CarrierModel.Controls controls) {
        boolean starved = false;
        for (int i = 0; i < circuit.exchangers().size(); i++) {
            starved |= starves(circuit.exchangers().get(i), x);
        }
        if (starved) {
            find(x);
            for (int island = 0; island < modes.length; island++) {
                controls.fix(modes[island], found[island]);
            }
        }
    }

    /** The temperature for an island; {@link Double#MAX_VALUE} if nothing bounds it. */
    public double of(int island, double[] x) {
        return x[modes[island]];
    }

    public boolean starves(Exchanger exchanger, double[] x) {
        return starves(exchanger, circuit.island(exchanger), x);
    }

    /** The same for an exchanger that may have the numbers of a part. The island has that of the whole. */
    public boolean starves(Exchanger exchanger, int island, double[] x) {
        return x[exchanger.outflow()] >= of(island, x) && x[exchanger.heat()] > 0 && mayStarve(exchanger);
    }

    /** The rows are exchangers of the circuit. */
    Term ifStarved(Rows rows, Term heat, Term outflow, Term then, Term otherwise) {
        int[] mode = new int[circuit.exchangers().size()];
        Arrays.setAll(mode, i -> modes[circuit.island(circuit.exchangers().get(i))]);
        return outflow.minus(rows.mode(mode)).ifNegative(otherwise, heat.ifPositive(then, otherwise));
    }

    private void find(double[] x) {
        Arrays.fill(found, surroundings);
        for (int i = 0; i < feedGiven.length; i++) {
            Terminal feed = feeds.get(i);
            raise(circuit.nodes().island[feed.node()], feedGiven[i], x[feed.temperature()]);
        }
        for (int i = 0; i < circuit.exchangers().size(); i++) {
            Exchanger exchanger = circuit.exchangers().get(i);
            if (mayWarmTheSupply(exchanger, x)) {
                raise(circuit.island(exchanger), exchanger.given().outflow(), x[exchanger.outflow()]);
            }
            if (exchanger.isReversible()) {
                raise(circuit.island(exchanger), true, exchanger.reverseOutflow());
            }
        }
    }

    /** The loads of the heat section feed the return line only. */
    private static boolean mayWarmTheSupply(Exchanger exchanger, double[] x) {
        return exchanger.supplies()
                || (exchanger.link() != null && !(exchanger.given().heat() && x[exchanger.heat()] >= 0));
    }

    private void raise(int island, boolean bounded, double temperature) {
        found[island] = Math.max(found[island], bounded ? temperature : Double.MAX_VALUE);
    }
}

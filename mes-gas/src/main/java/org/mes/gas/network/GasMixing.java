package org.mes.gas.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Start;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.Rows;
import org.mes.fluid.mixing.Mixing;
import org.mes.fluid.mixing.MixingRule;
import org.mes.fluid.mixing.MixingSolver;
import org.mes.fluid.mixing.Streams;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasTypes;

/** Each share at a node is the mean of what flows in. Standing gas has the blend of its neighbours. */
public final class GasMixing {
    private final GasNetwork network;
    private final Mixing[] mixings;
    private final List<MixingSolver> solvers = new ArrayList<>();
    /** Per share: what each source supplies, and its variable; -1 for a source of one gas. */
    private final Formula[] supplied;

    private final int[][] suppliedVariables;

    public GasMixing(GasNetwork network, Assembly assembly) {
        this.network = network;
        mixings = new Mixing[network.blends.shares];
        supplied = new Formula[mixings.length];
        suppliedVariables = new int[mixings.length][];
        int count = 0;
        for (Flows links : network.links) {
            count += links.size;
        }
        for (int share = 0; share < mixings.length; share++) {
            Streams streams = new Streams(count);
            for (Flows links : network.links) {
                for (int row = 0; row < links.size; row++) {
                    addLink(links, row, streams);
                }
            }
            addSources(share, streams, assembly);
            int[] variables = network.blends.variables(share);
            int[] equations = new int[variables.length];
            Arrays.setAll(
                    equations,
                    node -> assembly.equation(network.nodes, node, "gas mixing", Dimension.NUMBER, variables[node]));
            mixings[share] = Mixing.withNeighbours(variables, streams);
            assembly.block(new MixingRule(mixings[share], equations));
        }
    }

    private void addLink(Flows links, int row, Streams streams) {
        boolean oneWay = links.equals(network.regulators)
                || (!links.equals(network.resistors) && NonReturn.isSet(links.table, row));
        if (oneWay) {
            streams.addOneWayLink(links.from[row], links.to[row], links.flow[row]);
        } else if (network.rise(links, row) != 0) {
            streams.addLayeredLink(links.from[row], links.to[row], links.flow[row]);
        } else {
            streams.addLink(links.from[row], links.to[row], links.flow[row]);
        }
    }

    private void addSources(int share, Streams streams, Assembly assembly) {
        Flows sources = network.sources;
        String gas = network.gases.names().get(share + 1);
        supplied[share] = network.supplied.share(share).formula();
        int[] variables = new int[sources.size];
        suppliedVariables[share] = variables;
        List<Field> admixtures = new ArrayList<>();
        for (String name : network.gases.names()) {
            if (sources.table.any(GasTypes.admixture(name))) {
                admixtures.add(GasTypes.admixture(name));
            }
        }
        for (int row = 0; row < sources.size; row++) {
            Values source = sources.table.values(row);
            if (admixtures.isEmpty() || admixtures.stream().noneMatch(source::has)) {
                variables[row] = -1;
                boolean own = Gas.nameOf(source, network.section.settings()).equals(gas);
                streams.addConstantFeed(sources.to[row], sources.flow[row], own ? 1 : 0);
            } else {
                variables[row] = assembly.variable(sources.table, row, "share of " + gas, Dimension.NUMBER);
                int equation =
                        assembly.equation(sources.table, row, "blend supplied", Dimension.NUMBER, variables[row]);
                assembly.term(equation, supplied[share], row);
                assembly.term(
                        equation,
                        Rows.all(sources.size).variable(variables).negated().formula(),
                        row);
                streams.addFeed(sources.to[row], sources.flow[row], 1, variables[row]);
            }
        }
    }

    /** Sets the shares that the estimated flows give. It works in {@code x}. */
    public void start(Start start, double[] x) {
        if (solvers.isEmpty()) {
            // All shares flow alike, so that one ordering serves them all.
            Start.LinearSystem system = start.linearSystem(network.nodes.size());
            for (Mixing mixing : mixings) {
                solvers.add(new MixingSolver(mixing, () -> system, held -> false));
            }
        }
        System.arraycopy(start.values(), 0, x, 0, x.length);
        for (int share = 0; share < mixings.length; share++) {
            for (int row = 0; row < network.sources.size; row++) {
                int variable = suppliedVariables[share][row];
                if (variable >= 0) {
                    x[variable] = supplied[share].evaluate(row, x, Formula.Gradient.NONE);
                    start.set(variable, x[variable]);
                }
            }
            solvers.get(share).solve(x);
            for (int variable : network.blends.variables(share)) {
                start.set(variable, x[variable]);
            }
        }
    }

    /** Solves the shares exactly for the present flows. Newton's own step for them is far off where a flow turns. */
    public void settle(double[] x) {
        for (int share = 0; share < solvers.size(); share++) {
            solvers.get(share).solve(x);
        }
        network.blends.restrain(x);
    }

    /** The mass that flows into a node, as last settled. There must be several gases. */
    public double inflow(int node) {
        return mixings[0].inflow(node);
    }
}

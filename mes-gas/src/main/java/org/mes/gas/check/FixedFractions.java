package org.mes.gas.check;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Values;
import org.mes.api.model.Problem;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasTypes;

/** Finds the fixed fractions that no mixing can give, since all gas that can reach the node is richer, or all is leaner. */
public final class FixedFractions {
    private FixedFractions() {}

    public static void explain(GasNetwork network, Consumer<Problem> problems) {
        for (String gas : Gas.names(network.section.settings())) {
            double[] fixed = network.nodes.numbers(GasTypes.fraction(gas));
            for (int node = 0; node < fixed.length; node++) {
                for (int side = -1; side <= 1 && !Double.isNaN(fixed[node]); side += 2) {
                    explain(network, gas, node, side, problems);
                }
            }
        }
    }

    /** The side is 1 to look for gas that is all richer, and -1 for gas that is all leaner. */
    private static void explain(GasNetwork network, String gas, int node, int side, Consumer<Problem> problems) {
        double[] fixed = network.nodes.numbers(GasTypes.fraction(gas));
        IntPredicate beyond = other -> side * (fixed[other] - fixed[node]) > 0;
        NodeSets around = new NodeSets(fixed.length);
        forLinks(network, (from, to) -> {
            if (!beyond.test(from) && !beyond.test(to)) {
                around.join(from, to);
            }
        });
        IntPredicate inside = other -> around.first(other) == around.first(node);
        Set<String> suppliers = new LinkedHashSet<>();
        Flows sources = network.sources;
        for (int row = 0; row < sources.size; row++) {
            if (inside.test(sources.to[row])) {
                if (!isBeyond(network, row, gas, side, fixed[node])) {
                    return;
                }
                suppliers.add(sources.table.id(row));
            }
        }
        forLinks(network, (from, to) -> {
            if (inside.test(from) != inside.test(to)) {
                suppliers.add(network.nodes.id(inside.test(from) ? to : from));
            }
        });
        String id = network.nodes.id(node);
        problems.accept(Problem.error(
                "fraction-out-of-reach",
                "The fraction of " + gas + " that is fixed at " + id + " cannot be met: all gas comes there from "
                        + Problem.listed(suppliers) + ", with " + (side > 0 ? "more" : "less") + " of it. "
                        + (side > 0 ? "Raise" : "Lower") + " that fraction, or leave it out and fix a flow.",
                Stream.concat(Stream.of(id), suppliers.stream()).toList()));
    }

    private static boolean isBeyond(GasNetwork network, int row, String gas, int side, double fraction) {
        Values source = network.sources.table.values(row);
        boolean pure = network.gases.names().stream().map(GasTypes::admixture).noneMatch(source::has);
        double supplied = Gas.nameOf(source, network.section.settings()).equals(gas) ? 1 : 0;
        return pure && side * (supplied - fraction) > 0;
    }

    private interface LinkAction {
        void apply(int from, int to);
    }

    private static void forLinks(GasNetwork network, LinkAction action) {
        for (Flows links : network.links) {
            for (int row = 0; row < links.size; row++) {
                action.apply(links.from[row], links.to[row]);
            }
        }
    }
}

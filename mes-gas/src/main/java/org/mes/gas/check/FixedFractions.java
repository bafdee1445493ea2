package org.mes.gas.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.mes.api.carrier.Values;
import org.mes.api.model.Problem;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.property.Gas;
import org.mes.gas.schema.GasTypes;

/** Finds the fixed fractions that no mixing can give, since all gas that can reach the node is richer, or all is leaner. */
public final class FixedFractions {
    private FixedFractions() {}

    public static void explain(GasNetwork network, Consumer<Problem> problems) {
        List<List<Integer>> feeders = feeders(network);
        for (String gas : Gas.names(network.section.settings())) {
            double[] fixed = network.nodes.numbers(GasTypes.fraction(gas));
            for (int node = 0; node < fixed.length; node++) {
                for (int side = -1; side <= 1 && !Double.isNaN(fixed[node]); side += 2) {
                    explain(network, feeders, gas, node, side, problems);
                }
            }
        }
    }

    /** The side is 1 to look for gas that is all richer, and -1 for gas that is all leaner. */
    private static void explain(
            GasNetwork network,
            List<List<Integer>> feeders,
            String gas,
            int node,
            int side,
            Consumer<Problem> problems) {
        double[] fixed = network.nodes.numbers(GasTypes.fraction(gas));
        IntPredicate beyond = other -> side * (fixed[other] - fixed[node]) > 0;
        Set<String> suppliers = new LinkedHashSet<>();
        BitSet inside = new BitSet();
        inside.set(node);
        Deque<Integer> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            for (int feeder : feeders.get(open.remove())) {
                if (beyond.test(feeder)) {
                    suppliers.add(network.nodes.id(feeder));
                } else if (!inside.get(feeder)) {
                    inside.set(feeder);
                    open.add(feeder);
                }
            }
        }
        Flows sources = network.sources;
        for (int row = 0; row < sources.size; row++) {
            if (inside.get(sources.to[row])) {
                if (!isBeyond(network, row, gas, side, fixed[node])) {
                    return;
                }
                suppliers.add(sources.table.id(row));
            }
        }
        if (suppliers.isEmpty()) {
            return;
        }
        String id = network.nodes.id(node);
        problems.accept(Problem.error(
                "fraction-out-of-reach",
                "The fraction of " + gas + " that is fixed at " + id + " cannot be met: all gas comes there from "
                        + Problem.listed(suppliers) + ", with " + (side > 0 ? "more" : "less") + " of it. "
                        + (side > 0 ? "Raise" : "Lower") + " that fraction, or leave it out and fix a flow."
                        + (side > 0 ? "" : " A source of " + gas + " counts only upstream of the node."),
                Stream.concat(Stream.of(id), suppliers.stream()).toList()));
    }

    private static boolean isBeyond(GasNetwork network, int row, String gas, int side, double fraction) {
        Values source = network.sources.table.values(row);
        boolean pure = network.gases.names().stream().map(GasTypes::admixture).noneMatch(source::has);
        double supplied = Gas.nameOf(source, network.section.settings()).equals(gas) ? 1 : 0;
        return pure && side * (supplied - fraction) > 0;
    }

    /** Per node, the neighbours from which gas can come. */
    private static List<List<Integer>> feeders(GasNetwork network) {
        List<List<Integer>> feeders = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.nodes.size())
                .toList();
        for (Flows links : network.links) {
            for (int row = 0; row < links.size; row++) {
                feeders.get(links.to[row]).add(links.from[row]);
                if (!isOneWay(network, links, row)) {
                    feeders.get(links.from[row]).add(links.to[row]);
                }
            }
        }
        return feeders;
    }

    private static boolean isOneWay(GasNetwork network, Flows links, int row) {
        Values given = links.table.values(row);
        if (links.equals(network.regulators)) {
            return !given.flag(GasTypes.IDEAL);
        } else if (links.equals(network.compressors)) {
            boolean bypassed = given.has(GasTypes.RATIO) && given.number(GasTypes.RATIO) == 1;
            return !bypassed && !given.flag(GasTypes.IDLE_BYPASS) && !given.flag(GasTypes.REVERSE_BYPASS);
        }
        return !links.equals(network.resistors) && NonReturn.isSet(links.table, row);
    }
}

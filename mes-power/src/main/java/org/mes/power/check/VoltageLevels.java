package org.mes.power.check;

import java.util.BitSet;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NameplateFields;
import org.mes.power.schema.NodeFields;

/** Finds links that do not fit the nominal voltages of their nodes. */
public final class VoltageLevels {
    /** Nominal voltages that differ by more than this factor are different levels. */
    private static final double LEVEL_FACTOR = 1.25;

    private static final double KILO = 1e3;

    private final Table nodes;
    private final double[] nominal;
    private final Mistakes mistakes;

    private VoltageLevels(Table nodes, Mistakes mistakes) {
        this.nodes = nodes;
        this.mistakes = mistakes;
        nominal = nodes.numbers(NodeFields.NOMINAL_VOLTAGE);
    }

    public static void validate(Network network, Mistakes mistakes) {
        VoltageLevels levels = new VoltageLevels(network.nodes(), mistakes);
        levels.checkJoins(network.table(LinkFields.LINE));
        levels.checkJoins(network.table(LinkFields.SWITCH));
        levels.checkWindings(network.table(LinkFields.TRANSFORMER));
    }

    static boolean differ(double one, double other) {
        return one > LEVEL_FACTOR * other || other > LEVEL_FACTOR * one;
    }

    private void checkJoins(Table links) {
        int[] from = links.nodes(ElementType.FROM);
        int[] to = links.nodes(ElementType.TO);
        BitSet named = new BitSet();
        for (int row = 0; row < from.length; row++) {
            if (from[row] >= 0 && to[row] >= 0 && differ(nominal[from[row]], nominal[to[row]])) {
                int low = nominal[from[row]] < nominal[to[row]] ? from[row] : to[row];
                int high = low == from[row] ? to[row] : from[row];
                if (differ(KILO * nominal[low], nominal[high])) {
                    String message = "it joins " + level(from[row]) + " to " + level(to[row])
                            + " without a transformer; make it one, or correct a nominalVoltage";
                    mistakes.warning("voltage-levels", links, row, ElementType.TO, message);
                } else if (!named.get(low)) {
                    named.set(low);
                    String message = "it is " + Dimension.VOLTAGE.format(nominal[low]) + ", but " + links.id(row)
                            + " joins the node to " + level(high) + "; a bare number is in volts, so write \""
                            + Dimension.VOLTAGE.format(KILO * nominal[low]) + "\"";
                    mistakes.inElement(nodes, low, NodeFields.NOMINAL_VOLTAGE, message);
                }
            }
        }
    }

    private void checkWindings(Table transformers) {
        double[] ratedFrom = transformers.numbers(NameplateFields.RATED_VOLTAGE_FROM);
        double[] ratedTo = transformers.numbers(NameplateFields.RATED_VOLTAGE_TO);
        int[] from = transformers.nodes(ElementType.FROM);
        int[] to = transformers.nodes(ElementType.TO);
        for (int row = 0; row < from.length; row++) {
            if (from[row] < 0 || to[row] < 0) {
                continue;
            }
            boolean wrongFrom = differ(ratedFrom[row], nominal[from[row]]);
            if (wrongFrom || differ(ratedTo[row], nominal[to[row]])) {
                boolean backwards =
                        !differ(ratedFrom[row], nominal[to[row]]) && !differ(ratedTo[row], nominal[from[row]]);
                mistakes.inElement(
                        transformers,
                        row,
                        wrongFrom ? NameplateFields.RATED_VOLTAGE_FROM : NameplateFields.RATED_VOLTAGE_TO,
                        "it does not fit " + level(wrongFrom ? from[row] : to[row]) + "; "
                                + (backwards
                                        ? "the transformer is drawn backwards, so swap from and to"
                                        : "correct one of the two"));
            }
        }
    }

    private String level(int node) {
        return nodes.id(node) + " at " + Dimension.VOLTAGE.format(nominal[node]);
    }
}

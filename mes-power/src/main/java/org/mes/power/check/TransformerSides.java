package org.mes.power.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NodeFields;
import org.mes.power.schema.TerminalFields;

/**
 * Finds transformers that are drawn backwards. Their ohms count as those of the to side, so the impedance is then off
 * by the square of the ratio.
 */
public final class TransformerSides {
    /** The short-circuit voltages of transformers that are built, and those beyond which a slip is likely. */
    private static final double USUAL_LOW = 0.03;

    private static final double USUAL_HIGH = 0.25;
    private static final double ABSURD_LOW = 0.005;
    private static final double ABSURD_HIGH = 2;

    /** At most half of its short-circuit power gets through an impedance. */
    private static final double MOST_CARRIED = 0.5;

    private final Network network;
    private final Table table;
    private final double[] nominal;
    private final int[] from;
    private final int[] to;
    private final double[] resistance;
    private final double[] reactance;

    private TransformerSides(Network network) {
        this.network = network;
        table = network.table(LinkFields.TRANSFORMER);
        nominal = network.nodes().numbers(NodeFields.NOMINAL_VOLTAGE);
        from = table.nodes(ElementType.FROM);
        to = table.nodes(ElementType.TO);
        resistance = table.numbers(LinkFields.RESISTANCE);
        reactance = table.numbers(LinkFields.REACTANCE);
    }

    public static void validate(Network network, Mistakes mistakes) {
        if (network.table(LinkFields.TRANSFORMER).size() > 0) {
            new TransformerSides(network).validate(mistakes);
        }
    }

    private void validate(Mistakes mistakes) {
        double[] rating = table.numbers(LinkFields.RATING);
        int[] rows = IntStream.range(0, table.size())
                .filter(row ->
                        from[row] >= 0 && to[row] >= 0 && VoltageLevels.differ(nominal[from[row]], nominal[to[row]]))
                .toArray();
        BitSet overloaded = rows.length == 0 ? new BitSet() : farTooWeak(rows);
        for (int row : rows) {
            double asDrawn = rating[row] / shortCircuitPower(row, to[row]);
            double swapped = rating[row] / shortCircuitPower(row, from[row]);
            if ((asDrawn < ABSURD_LOW || asDrawn > ABSURD_HIGH) && swapped >= USUAL_LOW && swapped <= USUAL_HIGH) {
                warn(
                        row,
                        "give a short-circuit voltage of " + percent(asDrawn) + " rather than " + percent(swapped),
                        mistakes);
            } else if (overloaded.get(row)) {
                warn(row, "cannot carry the load behind it", mistakes);
            }
        }
    }

    private void warn(int row, String consequence, Mistakes mistakes) {
        mistakes.warning(
                "drawn-backwards",
                table,
                row,
                LinkFields.REACTANCE,
                "its ohms count as those of the to side, at " + Dimension.VOLTAGE.format(nominal[to[row]])
                        + ", where they "
                        + consequence + "; if they are those of the " + Dimension.VOLTAGE.format(nominal[from[row]])
                        + " side, the transformer is drawn backwards, so swap from and to");
    }

    private static String percent(double share) {
        return Dimension.NUMBER.format(100 * share) + " %";
    }

    /** If the ohms are those of a node's side; NaN for a transformer that is given by its nameplate. */
    private double shortCircuitPower(int row, int node) {
        return nominal[node]
                * nominal[node]
                / Math.sqrt(resistance[row] * resistance[row] + reactance[row] * reactance[row]);
    }

    /** The step-down transformers that cannot carry what lies behind them, but could with the other side's ohms. */
    private BitSet farTooWeak(int[] rows) {
        NodeSets zones = zones(network);
        double[] demand = new double[nominal.length];
        addDemand(network.table(TerminalFields.LOAD), 1, zones, demand);
        addDemand(network.table(TerminalFields.SOURCE), -1, zones, demand);
        double[] asDrawn = new double[nominal.length];
        double[] swapped = new double[nominal.length];
        BitSet passedOn = new BitSet();
        // Each row behind its low voltage, whose bits sort as the positive number does.
        long[] upwards = new long[rows.length];
        Arrays.setAll(upwards, i -> ((long) Float.floatToIntBits((float) nominal[low(rows[i])]) << 32) | rows[i]);
        Arrays.sort(upwards);
        for (long key : upwards) {
            int row = (int) key;
            int zone = zones.first(low(row));
            asDrawn[zone] += MOST_CARRIED * shortCircuitPower(row, to[row]);
            swapped[zone] += MOST_CARRIED * shortCircuitPower(row, high(row));
            if (!passedOn.get(zone)) {
                passedOn.set(zone);
                demand[zones.first(high(row))] += demand[zone];
            }
        }
        BitSet weak = new BitSet();
        for (int row : rows) {
            int zone = zones.first(low(row));
            double carried = Math.abs(demand[zone]);
            weak.set(row, low(row) == to[row] && carried > asDrawn[zone] && carried < USUAL_HIGH * swapped[zone]);
        }
        return weak;
    }

    /** The sets of nodes that lines and closed switches join. */
    static NodeSets zones(Network network) {
        NodeSets zones = new NodeSets(network.nodes().size());
        for (ElementType type : List.of(LinkFields.LINE, LinkFields.SWITCH)) {
            int[] one = network.table(type).nodes(ElementType.FROM);
            int[] other = network.table(type).nodes(ElementType.TO);
            for (int row = 0; row < one.length; row++) {
                boolean open = type.equals(LinkFields.SWITCH)
                        && !network.table(type).values(row).flag(LinkFields.CLOSED);
                if (one[row] >= 0 && other[row] >= 0 && !open) {
                    zones.join(one[row], other[row]);
                }
            }
        }
        return zones;
    }

    /** A free power leaves its zone's demand NaN. */
    private static void addDemand(Table terminals, double sign, NodeSets zones, double[] demand) {
        int[] node = terminals.nodes(ElementType.NODE);
        double[] power = terminals.numbers(TerminalFields.ACTIVE_POWER);
        for (int row = 0; row < node.length; row++) {
            if (node[row] >= 0) {
                demand[zones.first(node[row])] += sign * power[row];
            }
        }
    }

    private int low(int row) {
        return nominal[from[row]] < nominal[to[row]] ? from[row] : to[row];
    }

    private int high(int row) {
        return low(row) == from[row] ? to[row] : from[row];
    }
}

package org.mes.power.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Table;
import org.mes.api.schema.ElementType;
import org.mes.power.grid.TransformerData;
import org.mes.power.schema.LinkFields;
import org.mes.power.schema.NameplateFields;

/** Finds transformers that work in parallel although their vector groups shift the phase differently. */
public final class VectorGroups {
    private VectorGroups() {}

    public static void validate(Network network, Mistakes mistakes) {
        Table table = network.table(LinkFields.TRANSFORMER);
        if (table.size() < 2 || !table.any(NameplateFields.VECTOR_GROUP)) {
            return;
        }
        int[] from = table.nodes(ElementType.FROM);
        int[] to = table.nodes(ElementType.TO);
        double[] phaseShift = table.numbers(LinkFields.PHASE_SHIFT);
        NodeSets zones = TransformerSides.zones(network);
        Map<List<Integer>, Integer> firstBetween = new HashMap<>();
        for (int row = 0; row < from.length; row++) {
            if (from[row] < 0 || to[row] < 0 || phaseShift[row] != 0) {
                continue;
            }
            int one = zones.first(from[row]);
            int other = zones.first(to[row]);
            Integer first = firstBetween.putIfAbsent(List.of(Math.min(one, other), Math.max(one, other)), row);
            if (first != null && clockNumber(table, first) != clockNumber(table, row)) {
                mistakes.warning(
                        "vector-groups",
                        table,
                        row,
                        NameplateFields.VECTOR_GROUP,
                        "it shifts the phase by " + 30 * clockNumber(table, row) + " degrees and " + table.id(first)
                                + " by " + 30 * clockNumber(table, first) + ", so a large current circulates while they"
                                + " work in parallel; give both the same vectorGroup, or open a switch between them");
            }
        }
    }

    private static int clockNumber(Table transformers, int row) {
        return TransformerData.clockNumber(transformers.values(row).text(NameplateFields.VECTOR_GROUP))
                .orElse(0);
    }
}

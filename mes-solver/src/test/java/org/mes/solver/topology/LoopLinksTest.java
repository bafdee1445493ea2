package org.mes.solver.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mes.api.carrier.NodeSets;

class LoopLinksTest {
    @Test
    void aLinkLiesOnALoopIfTheOthersStillJoinItsEnds() {
        Random random = new Random(1);
        for (int graph = 0; graph < 300; graph++) {
            int nodes = 2 + random.nextInt(12);
            int[] from = random.ints(random.nextInt(18), 0, nodes).toArray();
            int[] to = new int[from.length];
            for (int link = 0; link < from.length; link++) {
                to[link] = (from[link] + 1 + random.nextInt(nodes - 1)) % nodes;
            }
            BitSet expected = new BitSet();
            for (int out = 0; out < from.length; out++) {
                NodeSets sets = new NodeSets(nodes);
                for (int link = 0; link < from.length; link++) {
                    if (link != out) {
                        sets.join(from[link], to[link]);
                    }
                }
                expected.set(out, sets.first(from[out]) == sets.first(to[out]));
            }
            assertThat(LoopLinks.onLoops(nodes, from, to)).isEqualTo(expected);
        }
    }
}

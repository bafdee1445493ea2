package org.mes.api.carrier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LosslessLoopsTest {
    @Test
    void parallelLinksShareAlike() {
        LosslessLoops loops = new LosslessLoops(2, new int[] {0, 0}, new int[] {1, 1});
        assertThat(loops.closesLoop(0)).isFalse();
        assertThat(loops.loop(1)).containsExactly(1, ~0);
    }

    @Test
    void randomGraphsHaveEulersNumberOfLoopsAndEachIsClosed() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int nodes = 1 + random.nextInt(15);
            int[] from = random.ints(random.nextInt(25), 0, nodes).toArray();
            int[] to = random.ints(from.length, 0, nodes).toArray();
            LosslessLoops loops = new LosslessLoops(nodes, from, to);
            int[] closing =
                    IntStream.range(0, from.length).filter(loops::closesLoop).toArray();
            assertThat(closing).hasSize(from.length - nodes + islands(nodes, from, to));
            for (int link : closing) {
                int[] inflow = new int[nodes];
                for (int signed : loops.loop(link)) {
                    inflow[signed < 0 ? from[~signed] : to[signed]]++;
                    inflow[signed < 0 ? to[~signed] : from[signed]]--;
                }
                assertThat(loops.loop(link))
                        .startsWith(link)
                        .doesNotHaveDuplicates()
                        .doesNotContain(~link);
                assertThat(inflow).containsOnly(0);
            }
        }
    }

    private static int islands(int nodes, int[] from, int[] to) {
        int[] island = IntStream.range(0, nodes).toArray();
        for (int link = 0; link < from.length; link++) {
            int kept = island[from[link]];
            int merged = island[to[link]];
            Arrays.setAll(island, node -> island[node] == merged ? kept : island[node]);
        }
        return (int) Arrays.stream(island).distinct().count();
    }
}

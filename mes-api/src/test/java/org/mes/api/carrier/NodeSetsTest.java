package org.mes.api.carrier;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NodeSetsTest {
    @Test
    void setsAreNumberedByTheirLowestNodesAndALoopIsToldApart() {
        NodeSets sets = new NodeSets(5);
        assertThat(sets.add()).isEqualTo(5);
        assertThat(sets.join(5, 4)).isTrue();
        assertThat(sets.join(3, 0)).isTrue();
        assertThat(sets.join(5, 1)).isTrue();
        assertThat(sets.numbers()).containsExactly(0, 1, 2, 0, 1, 1);
        assertThat(sets.join(1, 4)).isFalse();
        assertThat(sets.first(4)).isEqualTo(1);
        assertThat(sets.count()).isEqualTo(3);
    }
}

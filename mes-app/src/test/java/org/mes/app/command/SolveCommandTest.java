package org.mes.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SolveCommandTest {
    @Test
    void theMedianLeavesOutTheWarmUp() {
        assertThat(SolveCommand.medianOfLastHalf(new double[] {90, 80, 70, 3, 1, 2}))
                .isEqualTo(2);
    }
}

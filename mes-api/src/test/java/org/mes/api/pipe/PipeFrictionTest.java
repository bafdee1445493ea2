package org.mes.api.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PipeFrictionTest {
    @Test
    void matchesTheMoodyChartAndTheLaminarLaw() {
        assertThat(PipeFriction.colebrook(1e5, 0)).isCloseTo(0.01799, within(1e-5));
        assertThat(PipeFriction.colebrook(1e8, 0.01)).isCloseTo(0.0379, within(1e-4));
        assertThat(PipeFriction.colebrook(640, 0.001)).isEqualTo(0.1);
    }

    @Test
    void solvesColebrookWhiteAndKnowsItsSlope() {
        for (double roughness : new double[] {0, 1e-6, 1e-3, 0.05, 0.5}) {
            for (double reynolds = 10; reynolds < 1e10; reynolds *= 1.7) {
                double darcy = PipeFriction.colebrook(reynolds, roughness);
                double slope = Math.log(PipeFriction.colebrook(reynolds * (1 + 1e-6), roughness) / darcy) / 1e-6;
                assertThat(PipeFriction.elasticity(reynolds, roughness, darcy)).isCloseTo(slope, within(1e-5));
                if (reynolds > 2300) {
                    double root = Math.sqrt(darcy);
                    assertThat(-2 * Math.log10(roughness / 3.7 + 2.51 / (reynolds * root)))
                            .isCloseTo(1 / root, within(1e-12));
                }
            }
        }
    }
}

package org.mes.api.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PandapipesFrictionTest {
    @Test
    void colebrookSatisfiesItsEquation() {
        for (double reynolds = 10; reynolds < 1e9; reynolds *= 3) {
            for (double roughness : new double[] {0, 1e-4, 0.9}) {
                double root = Math.pow(PandapipesFriction.COLEBROOK.darcy(reynolds, roughness, false), -0.5);
                assertThat(root).isCloseTo(-2 * Math.log10(2.51 * root / reynolds + roughness / 3.71), within(1e-11));
            }
        }
    }

    @Test
    void elasticitiesEqualCentralDifferences() {
        for (PandapipesFriction law : PandapipesFriction.values()) {
            for (double reynolds = 0.7; reynolds < 1e8; reynolds *= 3) {
                double ratio = law.darcy(reynolds * Math.exp(1e-5), 1e-3, true)
                        / law.darcy(reynolds * Math.exp(-1e-5), 1e-3, true);
                assertThat(law.elasticity(reynolds, 1e-3, law.darcy(reynolds, 1e-3, true)))
                        .isCloseTo(Math.log(ratio) / 2e-5, within(1e-6));
            }
        }
    }
}

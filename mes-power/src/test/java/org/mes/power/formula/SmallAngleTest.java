package org.mes.power.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SmallAngleTest {
    @Test
    void equalsTheLibraryToRounding() {
        for (int step = -2000; step <= 2000; step++) {
            double angle = step / 2000.0;
            assertThat(SmallAngle.sin(angle))
                    .isCloseTo(StrictMath.sin(angle), within(2 * Math.ulp(StrictMath.sin(angle))));
            assertThat(SmallAngle.cos(angle))
                    .isCloseTo(StrictMath.cos(angle), within(2 * Math.ulp(StrictMath.cos(angle))));
        }
    }
}

package org.mes.api.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuantityTextTest {
    @Test
    void readsEachDecimalExactlyAsTheLibraryDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            String digits = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
                    .toPlainString();
            assertThat(Dimension.LENGTH.parse(digits + " m")).isEqualTo(Double.parseDouble(digits));
        }
    }
}

package org.mes.io.fields;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeenNamesTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsARepeatAmongFewNamesAndAmongMany(boolean inAnyCase) {
        SeenNames seen = new SeenNames(inAnyCase);
        for (int i = 0; i < 40; i++) {
            assertThat(seen.add("name" + i)).isTrue();
        }
        for (int i = 0; i < 40; i++) {
            assertThat(seen.add("name" + i)).isFalse();
            assertThat(seen.add("NAME" + i)).isEqualTo(!inAnyCase);
        }
    }
}

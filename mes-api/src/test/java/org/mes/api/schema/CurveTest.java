package org.mes.api.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class CurveTest {
    private static final double[][] POINTS = {{1, 10}, {2, 14}, {4, 12}};

    @Test
    void runsStraightBetweenItsPoints() {
        Curve curve = Curve.level(POINTS);
        assertThat(curve.at(1.5)).isEqualTo(12);
        assertThat(curve.at(3)).isEqualTo(13);
        assertThat(curve.slope(1)).isEqualTo(4);
        assertThat(curve.slope(2)).isEqualTo(-1);
        assertThat(curve.slope(4)).isEqualTo(-1);
    }

    @Test
    void isLevelOrGoesOnBeyondItsEnds() {
        assertThat(Curve.level(POINTS).at(0)).isEqualTo(10);
        assertThat(Curve.level(POINTS).at(9)).isEqualTo(12);
        assertThat(Curve.level(POINTS).slope(9)).isEqualTo(0);
        assertThat(Curve.extended(POINTS).at(0)).isEqualTo(6);
        assertThat(Curve.extended(POINTS).at(9)).isEqualTo(7);
        assertThat(Curve.extended(new double[][] {{1, 5}}).at(9)).isEqualTo(5);
    }

    @Test
    void namesThePointThatIsOutOfOrder() {
        double[][] points = {{1, 10}, {3, 14}, {3, 12}};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Curve.level(points))
                .withMessageStartingWith("point 3 ");
    }
}

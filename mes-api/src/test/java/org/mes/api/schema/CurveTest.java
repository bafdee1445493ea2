package org.mes.api.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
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
    void findsTheLineOfEveryPointHoweverTheyAreSpaced() {
        Random random = new Random(1);
        for (int size = 2; size < 60; size++) {
            double[][] points = new double[size][];
            double x = -3;
            for (int i = 0; i < size; i++) {
                x += Math.pow(10, random.nextDouble(-3, 2));
                points[i] = new double[] {x, random.nextDouble()};
            }
            Curve curve = Curve.extended(points);
            for (int i = 0; i + 1 < size; i++) {
                double slope = (points[i + 1][1] - points[i][1]) / (points[i + 1][0] - points[i][0]);
                assertThat(curve.slope(i == 0 ? -1e12 : points[i][0])).isEqualTo(slope);
                assertThat(curve.slope(i + 2 == size ? 1e12 : Math.nextDown(points[i + 1][0])))
                        .isEqualTo(slope);
            }
        }
    }

    @Test
    void namesThePointThatIsOutOfOrder() {
        double[][] points = {{1, 10}, {3, 14}, {3, 12}};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Curve.level(points))
                .withMessageStartingWith("point 3 ");
    }
}

package org.mes.fluid.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.fluid.start.DenseSystem;

class MixingTest {
    private static final int[] NODES = {0, 1, 2};

    /** The feeds 6 and 7 enter at nodes 0 and 1; the links 3, 4 and 5 lead round from node 0. */
    private static Streams ring() {
        Streams streams = new Streams(3);
        streams.addLink(0, 1, 3);
        streams.addLink(1, 2, 4);
        streams.addLink(2, 0, 5);
        streams.addConstantFeed(0, 6, 90);
        streams.addFeed(1, 7, 1, 8);
        return streams;
    }

    /** The first link keeps m / (1 + m) of the value. */
    private static Mixing cooled() {
        return Mixing.withAmbient(
                NODES,
                ring(),
                (x, outlets, withSlopes) -> {
                    double size = Math.abs(x[3]);
                    double inlet = x[x[3] < 0 ? 1 : 0];
                    double kept = size / (1 + size);
                    outlets.set(0, kept * inlet, Math.signum(x[3]) * inlet / ((1 + size) * (1 + size)), kept);
                },
                10);
    }

    private static double[] solved(Mixing mixing, double... x) {
        assertThat(new MixingSolver(mixing, () -> new DenseSystem(3), variable -> false).solve(x))
                .isTrue();
        return Arrays.copyOf(x, 3);
    }

    @Test
    void aNodeHasTheMeanOfItsInflowsOrElseTheAmbientValue() {
        assertThat(solved(cooled(), 0, 0, 0, 1, 0, 0, 1, 3, 65))
                .containsExactly(new double[] {90, 60, 10}, within(1e-9));
    }

    @Test
    void waterThatGoesRoundIsMixedInAgain() {
        // a = (90 + b) / 2 and b = 2 a / 3
        assertThat(solved(cooled(), 0, 0, 0, 2, 1, 1, 1, 0, 65))
                .containsExactly(new double[] {67.5, 45, 45}, within(1e-9));
    }

    @Test
    void standingGasTakesTheMeanOfItsNeighbours() {
        assertThat(solved(Mixing.withNeighbours(NODES, ring()), 0, 0, 0, 1e-5, 0, 0, 1e-5, 1e-5, 30))
                .containsExactly(new double[] {90, 60, 75}, within(1e-4));
    }

    @Test
    void derivativesEqualDifferencesInEitherDirection() {
        for (Mixing mixing : List.of(cooled(), Mixing.withNeighbours(NODES, ring()))) {
            for (int sign : new int[] {1, -1}) {
                double[] x = {70, 50, 40, 2 * sign, 1.5, -0.5 * sign, 1, 3, 65};
                MixingRule rule = new MixingRule(mixing, NODES);
                List<int[]> slots = new ArrayList<>();
                rule.declare((equation, variable) -> slots.add(new int[] {equation, variable}));
                double[] derivatives = new double[slots.size()];
                double[] residuals = new double[3];
                rule.evaluate(x, residuals, derivatives, 0);
                double[] termsAlone = new double[3];
                assertThat(rule.addTerms(x, termsAlone)).isTrue();
                assertThat(termsAlone).isEqualTo(residuals);
                double[][] exact = new double[x.length][3];
                for (int slot = 0; slot < derivatives.length; slot++) {
                    exact[slots.get(slot)[1]][slots.get(slot)[0]] += derivatives[slot];
                }
                for (int by = 0; by < x.length; by++) {
                    double[] moved = x.clone();
                    moved[by] += 1e-7;
                    double[] above = new double[3];
                    rule.evaluate(moved, above, derivatives, 0);
                    Arrays.setAll(above, node -> (above[node] - residuals[node]) / 1e-7);
                    assertThat(exact[by]).containsExactly(above, within(1e-4));
                }
            }
        }
    }
}

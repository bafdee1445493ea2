package org.mes.fluid.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mes.fluid.law.TermChecks.assertDerivativesEqualDifferences;
import static org.mes.fluid.law.TermChecks.gradient;
import static org.mes.fluid.law.TermChecks.value;

import org.junit.jupiter.api.Test;
import org.mes.api.pipe.PipeFriction;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;

class FrictionTest {
    private final Rows rows = Rows.all(2);
    private final Term flow = rows.variable(row -> 0);

    /** 100 m of a 0.1 m bore, full of water. */
    private Term wall(PipeFriction law) {
        Term diameter = Term.of(0.1);
        Term resistance = Friction.resistance(Term.of(1000), diameter, Term.of(1000));
        return Friction.wall(law, flow, resistance, diameter, Term.of(1e-3), rows.variable(row -> 1));
    }

    @Test
    void slowFlowFollowsHagenAndPoiseuille() {
        double perFlow = 128 * 1e-3 * 100 / (Math.PI * 1e-4 * 1000);
        assertThat(value(wall(PipeFriction.COLEBROOK), 0, -0.01, 1e-3)).isCloseTo(-0.01 * perFlow, within(1e-12));
        assertThat(gradient(wall(PipeFriction.COLEBROOK), 0, 0, 1e-3)[0]).isCloseTo(perFlow, within(1e-9));
    }

    @Test
    void fastFlowMeetsTheMoodyChart() {
        // 1 m/s, so Re = 1e5, where the chart gives 0.0222.
        assertThat(value(wall(PipeFriction.COLEBROOK), 0, 1000 * Friction.area(0.1), 1e-3))
                .isCloseTo(0.0222 * 1000 * 500, withinPercentage(0.2));
    }

    @Test
    void aPowerLawKeepsASlopeAtRestAndIsOffByLessThanAMicropascal() {
        for (double exponent : new double[] {1, 1.85, 2}) {
            Term loss = Friction.powerLaw(flow, rows.constant(row -> 300 * row), Term.of(exponent));
            assertThat(gradient(loss, 1, 0)[0]).isPositive();
            assertThat(gradient(loss, 0, 0)[0]).isZero();
            for (double m = 1e-8; m < 100; m *= 3) {
                assertThat(value(loss, 1, -m)).isCloseTo(-300 * Math.pow(m, exponent), within(1e-6));
            }
        }
    }

    @Test
    void derivativesEqualDifferences() {
        for (double m = -1e-5; Math.abs(m) < 1e3; m *= -3) {
            for (PipeFriction law : PipeFriction.values()) {
                assertDerivativesEqualDifferences(wall(law), 0, m, 1e-3);
            }
            assertDerivativesEqualDifferences(Friction.powerLaw(flow, Term.of(300), Term.of(1.85)), 0, m);
        }
    }

    @Test
    void aMachineCurveEndsAtZeroAndGoesOnRisingAgainstTheFlow() {
        Term rise = MachineCurve.rise(rows, new double[][] {{5}, {10, -1, -2}}, flow);
        assertThat(value(rise, 0, 3)).isEqualTo(5);
        assertThat(value(rise, 1, 1)).isEqualTo(7);
        assertThat(value(rise, 1, -1)).isEqualTo(13);
        assertThat(value(rise, 1, 3)).isZero();
    }
}

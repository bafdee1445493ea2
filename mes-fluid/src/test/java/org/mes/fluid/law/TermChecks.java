package org.mes.fluid.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.mes.api.carrier.Formula;

/** Holds a term's first derivatives to differences of its value, and its second to differences of the first. */
public final class TermChecks {
    private TermChecks() {}

    public static double value(Term term, int row, double... x) {
        return term.formula().evaluate(row, x, Formula.Gradient.NONE);
    }

    public static double[] gradient(Term term, int row, double... x) {
        double[] gradient = new double[x.length];
        term.formula().evaluate(row, x, (variable, slope) -> gradient[variable] += slope);
        return gradient;
    }

    /** No variable may be zero, since the steps are relative. */
    public static void assertDerivativesEqualDifferences(Term term, int row, double... x) {
        double[] first = gradient(term, row, x);
        double[][] second = new double[x.length][x.length];
        term.formula().secondDerivatives(row, x, 1, (one, other, derivative) -> {
            second[one][other] += derivative;
            second[other][one] += one == other ? 0 : derivative;
        });
        double tolerance = 1e-6 * Math.abs(value(term, row, x)) + 1e-300;
        for (int by = 0; by < x.length; by++) {
            double[] above = x.clone();
            double[] below = x.clone();
            above[by] *= 1 + 1e-6;
            below[by] *= 1 - 1e-6;
            assertThat(first[by] * x[by])
                    .as("by %d", by)
                    .isCloseTo((value(term, row, above) - value(term, row, below)) / 2e-6, within(tolerance));
            for (int other = 0; other < x.length; other++) {
                double difference = gradient(term, row, above)[other] - gradient(term, row, below)[other];
                assertThat(second[by][other] * x[by] * x[other])
                        .as("by %d and %d", by, other)
                        .isCloseTo(difference / 2e-6 * x[other], within(tolerance));
            }
        }
    }
}

package org.mes.fluid.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.schema.Curve;

class LawBlockTest {
    private static final int ROWS = 700;

    /** Uses every operation, and reads one variable twice. */
    private static Term everything(Rows rows) {
        Term a = rows.variable(row -> row % 5);
        Term b = rows.variable(row -> 5 + row % 3);
        Term again = rows.variable(row -> row % 5);
        Term k = rows.constant(row -> 1 + row / 500.0);
        Term table = b.lookUp(Curve.extended(new double[][] {{0, 1}, {1, 3}, {2, 4}}));
        Term choice = a.minus(b)
                .ifNegative(a.over(b.plus(k)), b.squared().times(again).sqrt());
        return choice.times(a.pow(k).plus(b.pow(a)))
                .plus(a.minus(b).abs().times(table).max(k).log())
                .plus(a.negated().times(again).exp().min(b));
    }

    private static double[] point() {
        return new Random(3).doubles(8, 0.2, 2).toArray();
    }

    @Test
    void derivativesEqualDifferences() {
        Term term = everything(Rows.all(ROWS));
        for (int row = 0; row < ROWS; row += 13) {
            TermChecks.assertDerivativesEqualDifferences(term, row, point());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 300})
    void aBlockGivesWhatTheFormulaGivesRowByRow(int spacing) {
        Rows rows = Rows.where(ROWS, row -> row % spacing == 1);
        Term term = everything(rows);
        double[] x = point();
        LawBlock block = new LawBlock(rows, IntStream.range(0, ROWS).toArray(), term);
        List<int[]> slots = new ArrayList<>();
        block.declare((equation, variable) -> slots.add(new int[] {equation, variable}));
        double[] residuals = new double[ROWS];
        double[] derivatives = new double[2 + slots.size()];
        block.evaluate(x, residuals, derivatives, 2);
        double[][] jacobian = new double[ROWS][x.length];
        for (int slot = 0; slot < slots.size(); slot++) {
            jacobian[slots.get(slot)[0]][slots.get(slot)[1]] += derivatives[2 + slot];
        }
        double[] values = new double[ROWS];
        new ColumnEvaluator(rows, term).values(x, values);
        assertThat(values).isEqualTo(residuals);
        double[] termsAlone = new double[ROWS];
        assertThat(block.addTerms(x, termsAlone)).isTrue();
        assertThat(termsAlone).isEqualTo(residuals);
        double[] column = term.formula().values(rows.size(), x, other -> new double[0]);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(residuals[rows.row(i)]).isCloseTo(TermChecks.value(term, i, x), within(1e-12));
            assertThat(column[i]).isEqualTo(TermChecks.value(term, i, x));
            assertThat(jacobian[rows.row(i)]).containsExactly(TermChecks.gradient(term, i, x), within(1e-12));
        }
    }

    @Test
    void aTermHasItsArithmeticValue() {
        Rows rows = Rows.all(2);
        Term a = rows.variable(new int[] {0, 1});
        Term term = a.times(rows.constant(new double[] {2, 3})).minus(1).over(a.sqrt());
        assertThat(TermChecks.value(term, 1, 9, 4)).isEqualTo(5.5);
    }

    @Test
    void modesConditionsAndProductsWithZeroHaveNoSlots() {
        Rows rows = Rows.all(1);
        Term kept = rows.variable(row -> 0).times(rows.mode(new int[] {1}));
        Term term = rows.variable(row -> 2)
                .ifNegative(kept, Term.ONE)
                .plus(rows.variable(row -> 3).times(rows.constant(row -> 0)));
        List<Integer> variables = new ArrayList<>();
        new LawBlock(rows, new int[] {0}, term).declare((equation, variable) -> variables.add(variable));
        assertThat(variables).containsExactly(0);
    }

    @Test
    void aLongChainOfTermsNeedsNoStack() {
        Term a = Rows.all(1).variable(row -> 0);
        Term sum = a;
        for (int i = 1; i < 50_000; i++) {
            sum = sum.plus(a);
        }
        assertThat(TermChecks.gradient(sum, 0, 1.0)).containsExactly(50_000);
    }

    @Test
    void aTermThatIsUsedTwiceIsTakenOnceHoweverLongTheFormula() {
        Term mean = Rows.all(1).variable(row -> 0);
        for (int i = 0; i < 500; i++) {
            mean = mean.plus(mean).over(2);
        }
        assertThat(mean.tape().terms).hasSize(1 + 3 * 500);
        assertThat(TermChecks.gradient(mean, 0, 3.0)).containsExactly(1);
    }
}

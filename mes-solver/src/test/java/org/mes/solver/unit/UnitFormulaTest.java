package org.mes.solver.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Fields;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.fields.GivenAnswers;
import org.mes.solver.formula.UnitFormula;

class UnitFormulaTest {
    private record Written(String type, Consumer<UnitDefinition> body) implements CouplingUnit {
        @Override
        public void define(UnitDefinition unit) {
            body.accept(unit);
        }
    }

    private static UnitModel define(Consumer<UnitDefinition> body) {
        return UnitRecorder.record(new Written("test", body), new GivenAnswers(Fields.EMPTY));
    }

    private static UnitFormula formula(BinaryOperator<Expression> body) {
        return define(unit ->
                        unit.result("r", Dimension.NUMBER, body.apply(unit.parameter("a"), unit.parameter("b")), ""))
                .results()
                .get(0);
    }

    private static void matches(BinaryOperator<Expression> body, DoubleBinaryOperator plain) {
        UnitFormula formula = formula(body);
        Random random = new Random(7);
        double step = 1e-6;
        for (int trial = 0; trial < 50; trial++) {
            double a = 0.2 + 2 * random.nextDouble();
            double b = 0.2 + 2 * random.nextDouble();
            double[] gradient = new double[2];
            assertThat(formula.evaluate(new double[] {a, b}, gradient))
                    .isCloseTo(plain.applyAsDouble(a, b), within(1e-12));
            assertSecondDerivatives(formula, a, b);
            assertThat(gradient[0])
                    .isCloseTo(
                            (plain.applyAsDouble(a + step, b) - plain.applyAsDouble(a - step, b)) / (2 * step),
                            within(1e-6));
            assertThat(gradient[1])
                    .isCloseTo(
                            (plain.applyAsDouble(a, b + step) - plain.applyAsDouble(a, b - step)) / (2 * step),
                            within(1e-6));
        }
    }

    private static void assertSecondDerivatives(UnitFormula formula, double a, double b) {
        double[][] exact = new double[2][2];
        formula.secondDerivatives(new double[] {a, b}, new double[2], (i, j, derivative) -> {
            exact[i][j] += derivative;
            exact[j][i] += i == j ? 0 : derivative;
        });
        for (int by = 0; by < 2; by++) {
            double[] above = new double[2];
            double[] below = new double[2];
            formula.evaluate(new double[] {a + (1 - by) * 1e-6, b + by * 1e-6}, above);
            formula.evaluate(new double[] {a - (1 - by) * 1e-6, b - by * 1e-6}, below);
            for (int of = 0; of < 2; of++) {
                assertThat(exact[of][by]).isCloseTo((above[of] - below[of]) / 2e-6, within(1e-5));
            }
        }
    }

    @Test
    void everyDerivativeEqualsItsFiniteDifference() {
        matches((a, b) -> a.plus(b).plus(2).times(a.minus(b).minus(3)), (a, b) -> (a + b + 2) * (a - b - 3));
        matches((a, b) -> a.times(3).dividedBy(b).dividedBy(4), (a, b) -> a * 3 / b / 4);
        matches((a, b) -> a.times(a).pow(1.3).plus(b.sqrt()), (a, b) -> Math.pow(a * a, 1.3) + Math.sqrt(b));
        matches((a, b) -> a.pow(b.times(a)), (a, b) -> Math.pow(a, b * a));
        matches((a, b) -> a.minus(b).pow(3), (a, b) -> Math.pow(a - b, 3));
        matches((a, b) -> a.exp().times(b.log()), (a, b) -> Math.exp(a) * Math.log(b));
        matches((a, b) -> a.minus(b).sin().abs().times(b.cos()), (a, b) -> Math.abs(Math.sin(a - b)) * Math.cos(b));
        matches((a, b) -> a.min(b).dividedBy(a.max(b)), (a, b) -> Math.min(a, b) / Math.max(a, b));
    }

    @Test
    void anInfiniteSlopeLeavesOtherDerivativesAlone() {
        double[] gradient = new double[2];
        formula((a, b) -> a.sqrt().plus(b)).evaluate(new double[] {0, 5}, gradient);
        assertThat(gradient).containsExactly(Double.POSITIVE_INFINITY, 1);
    }

    @Test
    void anEquationIsLeftMinusRightOverTheInputsItUses() {
        UnitFormula equation = define(unit -> {
                    Port fuel = unit.input("gas", "gas");
                    unit.parameter("unused");
                    unit.equation(
                            "conversion",
                            unit.output("power", "power"),
                            unit.parameter("efficiency").times(fuel));
                })
                .equations()
                .get(0)
                .law();
        double[] gradient = new double[4];
        assertThat(equation.evaluate(new double[] {10, 99, 7, 0.5}, gradient)).isEqualTo(2);
        assertThat(equation.inputs()).containsExactly(0, 2, 3);
        assertThat(gradient).containsExactly(-0.5, 0, 1, -10);
        assertThat(equation.field().dimension()).isSameAs(Dimension.POWER);
    }

    @Test
    void theDimensionOfAnEquationFollowsFromItsFactors() {
        UnitFormula equation = define(unit -> {
                    Expression flow = unit.input("heat", "heat").quantity("massFlow", Dimension.MASS_FLOW);
                    Expression gravity = unit.constant(9.81, Dimension.of("acceleration", "m/s2", 0, 1, -2, 0, 0));
                    unit.equation(
                            "lift",
                            flow.times(gravity).times(unit.parameter("head").dimension(Dimension.LENGTH)),
                            unit.parameter("bare"));
                })
                .equations()
                .get(0)
                .law();
        assertThat(equation.field().dimension()).isSameAs(Dimension.POWER);
    }

    @Test
    void anExpressionOfAnotherUnitIsRefused() {
        List<Expression> kept = new ArrayList<>();
        define(unit -> kept.add(unit.parameter("a")));
        assertThatThrownBy(() -> define(unit -> unit.parameter("a").plus(kept.get(0))))
                .hasMessageContaining("same unit");
    }

    @Test
    void aTypeIsDescribedInBothItsForms() {
        ElementType type = UnitTypes.describe(
                new Written("test", unit -> {
                    Port fuel = unit.input("gas", "gas");
                    Expression right = unit.has("curve")
                            ? unit.parameter("curve.slope").times(fuel.minus(2))
                            : unit.parameter("efficiency").times(fuel);
                    unit.equation("conversion", unit.output("power", "power"), right);
                }),
                Map.of());
        assertThat(type.fields()).extracting(Field::name).containsExactly("ports", "efficiency", "curve.slope");
        assertThat(type.equations())
                .containsExactly("conversion: power = efficiency * gas", "conversion: power = curve.slope * (gas - 2)");
    }
}

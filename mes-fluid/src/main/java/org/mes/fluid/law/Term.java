package org.mes.fluid.law;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Formula;
import org.mes.api.schema.Curve;

/**
 * A part of a formula that holds for many rows at once. Its variables and per-row constants come from one {@link Rows}.
 * Terms are put together during assembly and evaluated later. Whatever is constant is worked out at once, and a
 * product with zero vanishes, so a general law costs no more than the case needs. A term that is used twice is
 * evaluated once.
 */
public final class Term {
    private static final int[] NO_VARIABLES = {};

    public static final Term ZERO = of(0);
    public static final Term ONE = of(1);

    final Operation operation;
    final @Nullable Term left;
    final @Nullable Term right;
    final @Nullable Term condition;
    final @Nullable UnaryFunction function;
    /** Of a constant: one value per row, or one for all. */
    final double[] values;

    final int[] variables;

    /** Made on first use, since most results are never asked for. Its fields are final, so threads may race. */
    private @Nullable Tape recorded;

    private Term(Operation operation, double[] values, int[] variables) {
        this.operation = operation;
        this.values = values;
        this.variables = variables;
        left = null;
        right = null;
        condition = null;
        function = null;
    }

    private Term(
            Operation operation, Term left, Term right, @Nullable Term condition, @Nullable UnaryFunction function) {
        this.operation = operation;
        this.left = left;
        this.right = right;
        this.condition = condition;
        this.function = function;
        values = ZERO.values;
        variables = NO_VARIABLES;
    }

    /** The same constant for all rows. */
    public static Term of(double value) {
        return new Term(Operation.CONSTANT, new double[] {value}, NO_VARIABLES);
    }

    static Term constant(double[] perRow) {
        for (double value : perRow) {
            if (Double.compare(value, perRow[0]) != 0) {
                return new Term(Operation.CONSTANT, perRow, NO_VARIABLES);
            }
        }
        return perRow.length == 1
                ? new Term(Operation.CONSTANT, perRow, NO_VARIABLES)
                : of(perRow.length == 0 ? 0 : perRow[0]);
    }

    static Term read(Operation operation, int[] variables) {
        return new Term(operation, ZERO.values, variables);
    }

    public boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    /** Whether this is the given constant in every row. */
    public boolean is(double value) {
        return isScalar() && values[0] == value;
    }

    private boolean isScalar() {
        return isConstant() && values.length == 1;
    }

    public Term plus(Term other) {
        return is(0) ? other : other.is(0) ? this : combine(Operation.PLUS, other, null);
    }

    public Term plus(double other) {
        return plus(of(other));
    }

    public Term minus(Term other) {
        return other.is(0) ? this : combine(Operation.MINUS, other, null);
    }

    public Term minus(double other) {
        return minus(of(other));
    }

    public Term times(Term other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        return other.is(0) || is(1) ? other : combine(Operation.TIMES, other, null);
    }

    public Term times(double other) {
        return other == 0 ? ZERO : other == 1 ? this : times(of(other));
    }

    public Term over(Term other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        return other.isConstant() && !isConstant() ? times(ONE.over(other)) : combine(Operation.OVER, other, null);
    }

    public Term over(double other) {
        return over(of(other));
    }

    public Term negated() {
        return times(-1);
    }

    public Term squared() {
        return times(this);
    }

    public Term sqrt() {
        return combine(Operation.SQRT, ZERO, null);
    }

    public Term exp() {
        return apply(Elementary.EXP, ZERO);
    }

    public Term log() {
        return apply(Elementary.LOG, ZERO);
    }

    public Term abs() {
        return apply(Elementary.ABS, ZERO);
    }

    /** This term, which must be above zero, to a power. */
    public Term pow(Term exponent) {
        if (exponent.is(0.5)) {
            return sqrt();
        }
        return exponent.isConstant()
                ? apply(Elementary.POWER, exponent)
                : log().times(exponent).exp();
    }

    /** The lesser of the two; this one in a tie. */
    public Term min(Term other) {
        return other.minus(this).ifNegative(other, this);
    }

    /** The greater of the two; this one in a tie. */
    public Term max(Term other) {
        return minus(other).ifNegative(other, this);
    }

    /** A table's value at this term. */
    public Term lookUp(Curve table) {
        return table.size() == 1 ? of(table.y(0)) : apply(new CurveLookup(table), ZERO);
    }

    /** A function of this term, with a constant for its parameter. */
    public Term apply(UnaryFunction applied, Term parameter) {
        if (!parameter.isConstant()) {
            throw new IllegalArgumentException("The parameter of a function must be constant");
        }
        return combine(Operation.APPLY, parameter, applied);
    }

    /**
     * One term where this one is below zero, and another elsewhere. Both keep their slots, and both are evaluated, so
     * both must have finite derivatives.
     */
    public Term ifNegative(Term then, Term otherwise) {
        if (isScalar()) {
            return values[0] < 0 ? then : otherwise;
        }
        if (then.equals(otherwise) || (then.isScalar() && otherwise.is(then.values[0]))) {
            return then;
        }
        if (!isConstant() || !then.isConstant() || !otherwise.isConstant()) {
            return new Term(Operation.SELECT, then, otherwise, this, null);
        }
        double[] chosen = new double[values.length];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = (values[i] < 0 ? then : otherwise).valueAt(i);
        }
        return constant(chosen);
    }

    /** One term where this one is above zero, and another elsewhere; see {@link #ifNegative}. */
    public Term ifPositive(Term then, Term otherwise) {
        return negated().ifNegative(then, otherwise);
    }

    /** This absolute value as a formula that also offers the optimiser its argument, which has no kink. */
    public Formula magnitude() {
        return new TermFormula(this, function == Elementary.ABS && left != null ? List.of(left.formula()) : List.of());
    }

    /** This term row by row, with its derivatives. A row is a position in the {@link Rows} that the term was made of. */
    public Formula formula() {
        return new TermFormula(this, List.of());
    }

    Tape tape() {
        Tape tape = recorded;
        if (tape == null) {
            tape = new Tape(this);
            recorded = tape;
        }
        return tape;
    }

    double valueAt(int position) {
        return values[values.length == 1 ? 0 : position];
    }

    /** Fills a column with this constant's first values. */
    void write(double[] column) {
        if (values.length == 1) {
            Arrays.fill(column, values[0]);
        } else {
            System.arraycopy(values, 0, column, 0, column.length);
        }
    }

    private Term combine(Operation combining, Term other, @Nullable UnaryFunction applied) {
        if (!isConstant() || !other.isConstant()) {
            return new Term(combining, this, other, null, applied);
        }
        if (values.length == 1 && other.values.length == 1) {
            return of(value(combining, applied, values[0], other.values[0]));
        }
        int size = Math.max(values.length, other.values.length);
        double[] result = new double[size];
        write(result);
        double[] second = other.values;
        if (second.length < size) {
            second = new double[size];
            other.write(second);
        }
        Columns.combine(combining, applied, result, result, second, size);
        return constant(result);
    }

    static double value(Operation operation, @Nullable UnaryFunction function, double left, double right) {
        return switch (operation) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case OVER -> left / right;
            case SQRT -> Math.sqrt(left);
            case APPLY -> Objects.requireNonNull(function).value(left, right);
            default -> throw new IllegalArgumentException(operation + " is not arithmetic");
        };
    }
}

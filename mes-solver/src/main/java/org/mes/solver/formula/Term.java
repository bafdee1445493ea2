package org.mes.solver.formula;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;

/** A recorded step of a unit's formulas. */
public class Term implements Expression {
    final Differentiable function;
    final int position;
    /** The operands' positions on the tape; for an input, its index among the unit's inputs. */
    final int first;

    final int second;
    final double constant;

    private final Tape tape;
    private Dimension dimension = Dimension.NUMBER;

    /** The unit's input of this index, to be added to the tape next. */
    public Term(Tape tape, int input) {
        this(tape, Operation.INPUT, input, -1, 0);
    }

    Term(Tape tape, Differentiable function, int first, int second, double constant) {
        this.tape = tape;
        this.function = function;
        this.first = first;
        this.second = second;
        this.constant = constant;
        position = tape.size();
    }

    /** Declared for inputs and constants; for other steps it is inferred once the unit is defined. */
    public final Dimension dimension() {
        return dimension;
    }

    public final void measures(Dimension what) {
        dimension = what;
    }

    final boolean hasOperands() {
        return second >= 0;
    }

    private Term apply(Operation next, Expression other) {
        return tape.apply(next, this, other);
    }

    private Term number(double value) {
        return tape.constant(value, Dimension.NUMBER);
    }

    @Override
    public Expression plus(Expression other) {
        return apply(Operation.PLUS, other);
    }

    @Override
    public Expression plus(double number) {
        return plus(number(number));
    }

    @Override
    public Expression minus(Expression other) {
        return apply(Operation.MINUS, other);
    }

    @Override
    public Expression minus(double number) {
        return minus(number(number));
    }

    @Override
    public Expression times(Expression other) {
        return apply(Operation.TIMES, other);
    }

    @Override
    public Expression times(double number) {
        return times(number(number));
    }

    @Override
    public Expression dividedBy(Expression other) {
        return apply(Operation.DIVIDE, other);
    }

    @Override
    public Expression dividedBy(double number) {
        return dividedBy(number(number));
    }

    @Override
    public Expression pow(double exponent) {
        return pow(number(exponent));
    }

    @Override
    public Expression pow(Expression exponent) {
        return apply(Operation.POWER, exponent);
    }

    @Override
    public Expression sqrt() {
        return pow(0.5);
    }

    @Override
    public Expression exp() {
        return apply(Operation.EXP, this);
    }

    @Override
    public Expression log() {
        return apply(Operation.LOG, this);
    }

    @Override
    public Expression sin() {
        return apply(Operation.SIN, this);
    }

    @Override
    public Expression cos() {
        return apply(Operation.COS, this);
    }

    @Override
    public Expression abs() {
        return apply(Operation.ABS, this);
    }

    @Override
    public Expression min(Expression other) {
        return apply(Operation.MIN, other);
    }

    @Override
    public Expression max(Expression other) {
        return apply(Operation.MAX, other);
    }
}

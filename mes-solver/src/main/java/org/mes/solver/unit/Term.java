package org.mes.solver.unit;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;

/** A recorded step of a unit's formulas. All steps of a unit stand on one tape, each after its operands. */
class Term implements Expression {
    final Operation operation;
    final int position;
    /** The operands' positions on the tape; for an input, its index among the unit's inputs. */
    final int first;

    final int second;
    final double constant;
    /** Declared for inputs and constants; for other steps it is inferred once the unit is defined. */
    Dimension measures = Dimension.NUMBER;

    private final List<Term> tape;

    Term(List<Term> tape, Operation operation, int first, int second, double constant) {
        this.tape = tape;
        this.operation = operation;
        this.first = first;
        this.second = second;
        this.constant = constant;
        position = tape.size();
    }

    static Term constant(List<Term> tape, double value) {
        Term term = new Term(tape, Operation.CONSTANT, -1, -1, value);
        tape.add(term);
        return term;
    }

    static Term on(List<Term> tape, Expression expression) {
        if (expression instanceof Term term
                && term.position < tape.size()
                && tape.get(term.position).equals(term)) {
            return term;
        }
        throw new IllegalArgumentException("an expression must come from the definition of the same unit");
    }

    final boolean hasOperands() {
        return operation != Operation.INPUT && operation != Operation.CONSTANT;
    }

    private Term apply(Operation next, Expression other) {
        Term term = new Term(tape, next, position, on(tape, other).position, 0);
        tape.add(term);
        return term;
    }

    @Override
    public Expression plus(Expression other) {
        return apply(Operation.PLUS, other);
    }

    @Override
    public Expression plus(double number) {
        return plus(constant(tape, number));
    }

    @Override
    public Expression minus(Expression other) {
        return apply(Operation.MINUS, other);
    }

    @Override
    public Expression minus(double number) {
        return minus(constant(tape, number));
    }

    @Override
    public Expression times(Expression other) {
        return apply(Operation.TIMES, other);
    }

    @Override
    public Expression times(double number) {
        return times(constant(tape, number));
    }

    @Override
    public Expression dividedBy(Expression other) {
        return apply(Operation.DIVIDE, other);
    }

    @Override
    public Expression dividedBy(double number) {
        return dividedBy(constant(tape, number));
    }

    @Override
    public Expression pow(double exponent) {
        return apply(Operation.POWER, constant(tape, exponent));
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

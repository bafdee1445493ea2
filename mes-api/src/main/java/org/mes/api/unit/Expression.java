package org.mes.api.unit;

/** A formula over a unit's ports and parameters, in SI. Bare numbers have no dimension. Implemented by MES only. */
public interface Expression {
    /** The sum. */
    Expression plus(Expression other);

    /** The sum. */
    Expression plus(double number);

    /** The difference. */
    Expression minus(Expression other);

    /** The difference. */
    Expression minus(double number);

    /** The product. */
    Expression times(Expression other);

    /** The product. */
    Expression times(double number);

    /** The quotient. */
    Expression dividedBy(Expression other);

    /** The quotient. */
    Expression dividedBy(double number);

    /** This to a power. */
    Expression pow(double exponent);

    /** This to a power that may vary. Both are pure numbers, and this is not negative. */
    Expression pow(Expression exponent);

    /** The square root. */
    Expression sqrt();

    /** The exponential. */
    Expression exp();

    /** The natural logarithm. */
    Expression log();

    /** The sine. */
    Expression sin();

    /** The cosine. */
    Expression cos();

    /** The absolute value. */
    Expression abs();

    /** The smaller of the two. */
    Expression min(Expression other);

    /** The larger of the two. */
    Expression max(Expression other);
}

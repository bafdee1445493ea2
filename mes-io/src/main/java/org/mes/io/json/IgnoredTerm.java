package org.mes.io.json;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.Port;

/** Stands for every term of a unit whose equations are of no interest: each operation gives it again. */
enum IgnoredTerm implements Port, Parameter {
    ANY;

    @Override
    public Expression plus(Expression other) {
        return this;
    }

    @Override
    public Expression plus(double number) {
        return this;
    }

    @Override
    public Expression minus(Expression other) {
        return this;
    }

    @Override
    public Expression minus(double number) {
        return this;
    }

    @Override
    public Expression times(Expression other) {
        return this;
    }

    @Override
    public Expression times(double number) {
        return this;
    }

    @Override
    public Expression dividedBy(Expression other) {
        return this;
    }

    @Override
    public Expression dividedBy(double number) {
        return this;
    }

    @Override
    public Expression pow(double exponent) {
        return this;
    }

    @Override
    public Expression sqrt() {
        return this;
    }

    @Override
    public Expression exp() {
        return this;
    }

    @Override
    public Expression log() {
        return this;
    }

    @Override
    public Expression sin() {
        return this;
    }

    @Override
    public Expression cos() {
        return this;
    }

    @Override
    public Expression abs() {
        return this;
    }

    @Override
    public Expression min(Expression other) {
        return this;
    }

    @Override
    public Expression max(Expression other) {
        return this;
    }

    @Override
    public Expression quantity(String name, Dimension dimension) {
        return this;
    }

    @Override
    public Port reversible() {
        return this;
    }

    @Override
    public Parameter dimension(Dimension dimension) {
        return this;
    }

    @Override
    public Parameter between(double minimum, double maximum) {
        return this;
    }

    @Override
    public Parameter positive() {
        return this;
    }

    @Override
    public Parameter byDefault(double value) {
        return this;
    }

    @Override
    public Parameter help(String help) {
        return this;
    }
}

package org.mes.io.fields;

import org.mes.api.schema.Dimension;
import org.mes.api.unit.CurveParameter;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Parameter;
import org.mes.api.unit.Port;
import org.mes.api.unit.SetPoint;
import org.mes.api.unit.State;
import org.mes.api.unit.TableParameter;

/** Stands for every term of a unit whose equations are of no interest: each operation gives it again. */
enum IgnoredTerm implements Port, Parameter, State, SetPoint, CurveParameter, TableParameter {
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
    public IgnoredTerm reversible() {
        return this;
    }

    @Override
    public IgnoredTerm dimension(Dimension dimension) {
        return this;
    }

    @Override
    public IgnoredTerm between(double minimum, double maximum) {
        return this;
    }

    @Override
    public IgnoredTerm argumentsBetween(double minimum, double maximum) {
        return this;
    }

    @Override
    public IgnoredTerm rowsBetween(double minimum, double maximum) {
        return this;
    }

    @Override
    public IgnoredTerm columnsBetween(double minimum, double maximum) {
        return this;
    }

    @Override
    public IgnoredTerm positive() {
        return this;
    }

    @Override
    public IgnoredTerm byDefault(double value) {
        return this;
    }

    @Override
    public IgnoredTerm help(String help) {
        return this;
    }

    @Override
    public Expression pow(Expression exponent) {
        return this;
    }

    @Override
    public Expression node(String quantity, Dimension dimension) {
        return this;
    }

    @Override
    public IgnoredTerm byDefault(String field, Object value) {
        return this;
    }

    @Override
    public IgnoredTerm startAt(Expression energyFlow) {
        return this;
    }

    @Override
    public IgnoredTerm startAt(double value) {
        return this;
    }

    @Override
    public IgnoredTerm required() {
        return this;
    }

    @Override
    public IgnoredTerm atMost(String name, Expression energyFlow) {
        return this;
    }

    @Override
    public IgnoredTerm atMost(String name, Expression value, Expression bound) {
        return this;
    }

    @Override
    public IgnoredTerm atLeast(String name, Expression value, Expression bound) {
        return this;
    }

    @Override
    public Expression before() {
        return this;
    }

    @Override
    public IgnoredTerm rate(Expression perSecond) {
        return this;
    }

    @Override
    public IgnoredTerm between(Expression minimum, Expression maximum) {
        return this;
    }

    @Override
    public IgnoredTerm initially(double value) {
        return this;
    }

    @Override
    public Expression at(Expression argument) {
        return this;
    }

    @Override
    public Expression at(Expression row, Expression column) {
        return this;
    }

    @Override
    public IgnoredTerm usually(double minimum, double maximum, String ifBelow, String ifAbove) {
        return this;
    }

    @Override
    public IgnoredTerm blendOf(Port input) {
        return this;
    }

    @Override
    public IgnoredTerm blendOf(Port input, Expression freshShare) {
        return this;
    }

    @Override
    public IgnoredTerm usually(String field, String... texts) {
        return this;
    }

    @Override
    public Expression decides(String quantity, Dimension dimension, double typical) {
        return this;
    }
}

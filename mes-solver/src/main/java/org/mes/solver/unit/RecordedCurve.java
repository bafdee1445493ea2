package org.mes.solver.unit;

import java.util.List;
import java.util.Optional;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Curve;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.unit.CurveParameter;
import org.mes.api.unit.Expression;
import org.mes.solver.formula.Tape;

/** A curve as its unit declared it. */
final class RecordedCurve implements CurveParameter, RecordedLookUp {
    private static final Curve UNREAD = Curve.level(new double[][] {{0, 0}});

    private final Tape tape;
    private final String name;
    private final Dimension argument;
    private final Dimension dimension;
    private final String help;
    private Range range = Range.ANY;
    private Range argumentRange = Range.ANY;
    private Curve curve = UNREAD;

    RecordedCurve(Tape tape, String name, Dimension argument, Dimension dimension, String help) {
        this.tape = tape;
        this.name = name;
        this.argument = argument;
        this.dimension = dimension;
        this.help = help;
    }

    @Override
    public CurveParameter between(double minimum, double maximum) {
        range = range.between(minimum, maximum);
        return this;
    }

    @Override
    public CurveParameter positive() {
        range = range.positive();
        return this;
    }

    @Override
    public CurveParameter argumentsBetween(double minimum, double maximum) {
        argumentRange = argumentRange.between(minimum, maximum);
        return this;
    }

    @Override
    public Expression at(Expression x) {
        return tape.apply(this, x, x);
    }

    @Override
    public Field field() {
        return Field.of(Field.Kind.MATRIX, name, help)
                .holding(
                        argumentRange.restrict(Field.constant(
                                "x", argument, "The first value of a point. It rises from point to point.")),
                        range.restrict(Field.constant("y", dimension, "The second value of a point.")));
    }

    @Override
    public void read(Values unit) {
        curve = Curve.level(unit.matrix(field()));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Dimension> arguments() {
        return List.of(argument);
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public Optional<Curve> points() {
        return Optional.of(curve);
    }

    @Override
    public double value(double x, double unused) {
        return curve.at(x);
    }

    @Override
    public double byFirst(double x, double unused) {
        return curve.slope(x);
    }
}

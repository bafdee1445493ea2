package org.mes.solver.unit;

import java.util.function.UnaryOperator;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.unit.Parameter;
import org.mes.solver.formula.Tape;
import org.mes.solver.formula.Term;

/** A parameter as its unit declared it. */
final class RecordedParameter extends Term implements Parameter {
    private final String name;
    private String help = "";
    private Range range = Range.ANY;
    private UnaryOperator<Field> refinement = UnaryOperator.identity();
    private double fallback = Double.NaN;
    private boolean required;
    private double start = Double.NaN;

    RecordedParameter(Tape tape, int input, String name) {
        super(tape, input);
        this.name = name;
    }

    @Override
    public Parameter dimension(Dimension dimension) {
        measures(dimension);
        return this;
    }

    @Override
    public Parameter between(double lowest, double highest) {
        range = range.between(lowest, highest);
        return this;
    }

    @Override
    public Parameter positive() {
        range = range.positive();
        return this;
    }

    @Override
    public Parameter usually(double minimum, double maximum, String ifBelow, String ifAbove) {
        refinement = field -> field.usually(minimum, maximum, ifBelow, ifAbove);
        return this;
    }

    @Override
    public Parameter byDefault(double value) {
        fallback = value;
        return this;
    }

    @Override
    public Parameter required() {
        required = true;
        return this;
    }

    @Override
    public Parameter startAt(double value) {
        start = value;
        return this;
    }

    @Override
    public Parameter help(String text) {
        help = text;
        return this;
    }

    /** Gives its field a role that only MES hands out. */
    void refine(UnaryOperator<Field> role) {
        refinement = role;
    }

    boolean isRequired() {
        return required;
    }

    UnitModel.Variable variable() {
        Field field = range.restrict(Field.quantity(name, dimension(), help));
        double middle = (field.minimum() + field.maximum()) / 2;
        return new UnitModel.Variable(
                refinement.apply(Double.isNaN(fallback) ? field : field.byDefault(fallback)),
                Double.isFinite(start) ? start : Double.isFinite(middle) ? middle : 1);
    }
}

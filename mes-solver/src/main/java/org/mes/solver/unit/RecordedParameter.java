package org.mes.solver.unit;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.unit.Parameter;

/** A parameter as its unit declared it. */
final class RecordedParameter extends Term implements Parameter {
    private final String name;
    private String help = "";
    private double minimum = Double.NEGATIVE_INFINITY;
    private double maximum = Double.POSITIVE_INFINITY;
    private boolean positive;
    private double fallback = Double.NaN;

    RecordedParameter(List<Term> tape, int input, String name) {
        super(tape, Operation.INPUT, input, -1, 0);
        this.name = name;
    }

    @Override
    public Parameter dimension(Dimension dimension) {
        measures = dimension;
        return this;
    }

    @Override
    public Parameter between(double lowest, double highest) {
        minimum = lowest;
        maximum = highest;
        return this;
    }

    @Override
    public Parameter positive() {
        positive = true;
        return this;
    }

    @Override
    public Parameter byDefault(double value) {
        fallback = value;
        return this;
    }

    @Override
    public Parameter help(String text) {
        help = text;
        return this;
    }

    Field field() {
        Field field = Field.quantity(name, measures, help).between(minimum, maximum);
        if (positive && minimum <= 0) {
            field = field.positive();
        }
        return Double.isNaN(fallback) ? field : field.byDefault(fallback);
    }
}

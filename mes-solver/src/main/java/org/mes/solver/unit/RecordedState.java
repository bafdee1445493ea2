package org.mes.solver.unit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.unit.Expression;
import org.mes.api.unit.State;
import org.mes.solver.formula.Dimensions;
import org.mes.solver.formula.Term;
import org.mes.solver.formula.UnitFormula;

/** A state as its unit declared it. */
final class RecordedState extends Term implements State {
    private final UnitRecorder unit;
    private final String name;
    private String help = "";
    private boolean planned = true;
    private @Nullable Term minimum;
    private @Nullable Term maximum;

    RecordedState(UnitRecorder unit, int input, String name, Dimension dimension) {
        super(unit.tape, input);
        this.unit = unit;
        this.name = name;
        measures(dimension);
    }

    /** Declares the parameters that every state has. */
    void declareParameters() {
        before().dimension(dimension()).byDefault(0).help("The " + name + " before the first step.");
        before().refine(initial -> initial.carriedFrom(field()));
        unit.stepLength();
    }

    @Override
    public RecordedParameter before() {
        return unit.parameter(prefixed("initial"));
    }

    @Override
    public State rate(Expression perSecond) {
        unit.equation(name, this, before().plus(perSecond.times(unit.stepLength())));
        return this;
    }

    @Override
    public State between(Expression lowest, Expression highest) {
        minimum = unit.tape.own(lowest);
        maximum = unit.tape.own(highest);
        return this;
    }

    @Override
    public State initially(double value) {
        before().byDefault(value);
        return this;
    }

    @Override
    public State help(String text) {
        help = text;
        return this;
    }

    /** Makes it a share of a blend, for which a plan sets no target. */
    void asShare() {
        planned = false;
        before().between(0, 1);
        help("The share in what it holds at the end of the step.");
    }

    Field field() {
        return Field.result(name, dimension(), help.isEmpty() ? "At the end of the step." : help);
    }

    UnitModel.StateFields model(Dimensions dimensions) {
        Field last = Field.constant(
                prefixed("final"),
                dimension(),
                "The least that a plan may end with; " + prefixed("initial") + " if left out.");
        return new UnitModel.StateFields(
                field(),
                before().variable().field(),
                planned ? Optional.of(last) : Optional.empty(),
                bound(minimum, dimensions),
                bound(maximum, dimensions));
    }

    private Optional<UnitFormula> bound(@Nullable Term bound, Dimensions dimensions) {
        if (bound == null) {
            return Optional.empty();
        }
        dimensions.expect(bound, dimension(), "bounds " + name + " by");
        return Optional.of(new UnitFormula(field(), unit.tape, bound));
    }

    private String prefixed(String prefix) {
        return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}

package org.mes.solver.unit;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.schema.Field;
import org.mes.api.unit.Expression;
import org.mes.api.unit.SetPoint;
import org.mes.solver.formula.FormulaText;
import org.mes.solver.formula.Tape;
import org.mes.solver.formula.Term;
import org.mes.solver.formula.UnitFormula;
import org.mes.solver.lists.Lists;

/** The limits of an equation or a port, as their unit declared them. */
final class RecordedLimits implements SetPoint {
    private record Bound(String name, boolean upper, Term excess) {}

    private final Tape tape;
    private final List<Bound> bounds = new ArrayList<>();

    RecordedLimits(Tape tape) {
        this.tape = tape;
    }

    @Override
    public SetPoint atMost(String name, Expression value, Expression bound) {
        bounds.add(new Bound(name, true, tape.own(value.minus(bound))));
        return this;
    }

    @Override
    public SetPoint atLeast(String name, Expression value, Expression bound) {
        bounds.add(new Bound(name, false, tape.own(value.minus(bound))));
        return this;
    }

    /** Once the dimensions have been inferred. */
    List<UnitLimit> limits() {
        return Lists.map(
                bounds,
                bound -> new UnitLimit(
                        bound.name(),
                        bound.upper(),
                        new UnitFormula(
                                Field.result(bound.name(), bound.excess().dimension(), ""), tape, bound.excess())));
    }

    List<String> texts(FormulaText text) {
        return Lists.map(
                bounds, bound -> bound.name() + ": " + text.sides(bound.excess(), bound.upper() ? "<=" : ">="));
    }
}

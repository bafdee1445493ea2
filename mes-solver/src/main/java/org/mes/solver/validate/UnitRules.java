package org.mes.solver.validate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.carrier.Values;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.RowValues;
import org.mes.solver.fields.Spelling;
import org.mes.solver.fields.UnusualValues;
import org.mes.solver.formula.UnitFormula;
import org.mes.solver.unit.RecordedLookUp;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitModel;

/** Checks what a unit's fields must meet together, once each is right on its own. */
final class UnitRules {
    private UnitRules() {}

    static void check(UnitModel unit, RowValues values, Location place) {
        for (RecordedLookUp lookUp : unit.lookUps()) {
            try {
                lookUp.read(values);
            } catch (IllegalArgumentException e) {
                place.wrongValue(lookUp.name(), GivenValue.reason(e));
            }
        }
        for (UnitModel.StateFields state : unit.states()) {
            checkRange(unit, state, values, place);
        }
        for (UnitFormula formula : unit.usualValues()) {
            double[] given = givenInputs(unit, values);
            UnusualValues.check(formula.field(), formula.evaluate(given, new double[given.length]), place);
        }
    }

    /** A bound that rests on something unknown comes out as NaN, and is checked in the solution instead. */
    private static void checkRange(UnitModel unit, UnitModel.StateFields state, RowValues values, Location place) {
        if (state.minimum().isEmpty() || state.maximum().isEmpty()) {
            return;
        }
        double[] given = givenInputs(unit, values);
        double low = state.minimum().get().evaluate(given, new double[given.length]);
        double high = state.maximum().get().evaluate(given, new double[given.length]);
        for (Field field :
                Stream.concat(Stream.of(state.initial()), state.last().stream()).toList()) {
            double value = values.number(field);
            if (UnitModel.StateFields.isOutside(value, low, high)) {
                UnitFormula bound = (value > high ? state.maximum() : state.minimum()).get();
                String setBy = Arrays.stream(bound.inputs())
                        .mapToObj(input -> unit.inputs().get(input).text())
                        .collect(Collectors.joining(", "));
                place.wrongValue(
                        field.name(),
                        field.dimension().format(value) + " is " + (value > high ? "above" : "below") + " the "
                                + field.dimension().format(value > high ? high : low) + " that the unit can hold. "
                                + (value > high ? "Lower it" : "Raise it")
                                + (setBy.isEmpty() ? "." : ", or change " + setBy + "."));
            }
        }
    }

    private static double[] givenInputs(UnitModel unit, RowValues values) {
        double[] given = new double[unit.inputs().size()];
        for (int i = 0; i < given.length; i++) {
            UnitInput input = unit.inputs().get(i);
            given[i] = input.source() == UnitInput.Source.PARAMETER ? values.number(input.quantity()) : Double.NaN;
        }
        return given;
    }

    /** Warns of a text that a port leaves out, unless the default is what the unit usually has there. */
    static void checkPort(RecordedPort port, ElementType type, Values values, Location place) {
        port.usualTexts()
                .forEach((name, usual) -> type.field(name)
                        .filter(field ->
                                !DottedNames.gives(place.fields(), name) && !usual.contains(values.text(field)))
                        .ifPresent(field -> {
                            String taken =
                                    values.text(field).isEmpty() ? "its default" : Spelling.quote(values.text(field));
                            String meant = usual.stream().map(Spelling::quote).collect(Collectors.joining(" or "));
                            String message = "it is left out, and so is " + taken + ". Did you mean " + meant + "?";
                            place.warning(UnusualValues.CODE, name, message, List.of());
                        }));
    }
}

package org.mes.solver.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Scenario;
import org.mes.api.result.Result;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.validate.Validator;

/** The values that a case's elements carry from one step of a series to the next. */
public final class CarriedState {
    private static final double SECONDS_PER_HOUR = 3600;

    /** One state, and the field that takes its value before a step. */
    private record Slot(String element, String state, Field initial) {}

    private final List<Slot> slots = new ArrayList<>();
    /** The elements that are told how long a step lasts. */
    private final List<String> timed = new ArrayList<>();
    /** NaN while a value is left to the case. */
    private final double[] values;

    /** The state that a case starts with. */
    public CarriedState(Case given, Validator validator) {
        Map<String, List<Field>> declared = validator.declared(given).elements();
        DoubleStream.Builder initial = DoubleStream.builder();
        given.elements().forEach(element -> {
            for (Field field : declared.getOrDefault(element.id(), List.of())) {
                if (field.equals(ElementType.STEP_LENGTH)) {
                    timed.add(element.id());
                }
                field.state().ifPresent(state -> {
                    slots.add(new Slot(element.id(), state.name(), field));
                    initial.add(given(element, field));
                });
            }
        });
        values = initial.build().toArray();
    }

    private static double given(Element element, Field field) {
        Object value = DottedNames.find(element.fields(), field.name());
        try {
            return GivenValue.number(
                    field.dimension(),
                    value != null ? value : field.defaultValue().orElse(Fields.FREE));
        } catch (IllegalArgumentException e) {
            // It is solved for, or validation reports it.
            return Double.NaN;
        }
    }

    public boolean isHeldBy(String element) {
        return slots.stream().anyMatch(slot -> slot.element().equals(element));
    }

    /** The changes that start a case from this state. */
    public List<Change> asChanges() {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                changes.add(new Change(
                        slots.get(i).element(), slots.get(i).initial().name(), values[i]));
            }
        }
        return changes;
    }

    /** A step with this state and its length among its changes. Its own changes come last, and so prevail. */
    public Scenario addedTo(Scenario step) {
        if (slots.isEmpty() && timed.isEmpty()) {
            return step;
        }
        List<Change> changes = asChanges();
        for (String element : timed) {
            changes.add(new Change(element, ElementType.STEP_LENGTH.name(), SECONDS_PER_HOUR * step.hours()));
        }
        changes.addAll(step.changes());
        return new Scenario(step.name(), changes, step.hours());
    }

    /** Takes the values at the end of a solved step. An element that took no part keeps its own. */
    public void takeFrom(Result result) {
        for (int i = 0; i < values.length; i++) {
            Slot slot = slots.get(i);
            double value = result.find(slot.element(), slot.state()).orElse(values[i]);
            // Round-off must not take it out of the range that the next step checks.
            values[i] =
                    Math.max(slot.initial().minimum(), Math.min(slot.initial().maximum(), value));
        }
    }

    /** The present value of a state; NaN for any other quantity. */
    public double value(String element, String quantity) {
        for (int i = 0; i < values.length; i++) {
            if (slots.get(i).element().equals(element) && slots.get(i).state().equals(quantity)) {
                return values[i];
            }
        }
        return Double.NaN;
    }
}

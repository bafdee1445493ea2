package org.mes.solver.fields;

import java.util.List;
import java.util.Optional;
import org.mes.api.model.Fields;
import org.mes.api.schema.Field;
import org.mes.solver.unit.Answers;

/** Answers a unit's questions from the fields that a case gives it. */
public record GivenAnswers(Fields fields) implements Answers {
    /** A matrix grows with the square of this. */
    private static final int MOST_NAMES = 50;

    @Override
    public boolean has(String name) {
        return DottedNames.gives(fields, name);
    }

    @Override
    public List<String> names(String name) {
        if (!(DottedNames.find(fields, name) instanceof List<?> list)
                || list.isEmpty()
                || list.size() > MOST_NAMES
                || !list.stream().allMatch(item -> item instanceof String text && !text.isBlank())) {
            throw new IllegalArgumentException(
                    "give \"" + name + "\" as a list of 1 to " + MOST_NAMES + " names, as in [\"a\", \"b\"].");
        }
        return GivenValue.texts(list);
    }

    @Override
    public Optional<Object> value(Field field) {
        Object value = DottedNames.find(fields, field.name());
        if (value == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    field.kind() == Field.Kind.FLAG
                            ? GivenValue.flag(value)
                            : FieldReader.choice(field, GivenValue.text(value)));
        } catch (IllegalArgumentException e) {
            // It is reported when the unit's fields are read.
            return Optional.empty();
        }
    }
}

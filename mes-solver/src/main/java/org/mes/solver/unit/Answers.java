package org.mes.solver.unit;

import java.util.List;
import java.util.Optional;
import org.mes.api.carrier.BlendFields;
import org.mes.api.schema.Field;

/** What a unit may learn about its case while it defines itself. */
public interface Answers {
    /** Whether the case gives a field, a group or a member of one. */
    boolean has(String name);

    List<String> names(String name);

    /** The text, choice or flag that the case gives for a field; empty if it gives none that is valid. */
    Optional<Object> value(Field field);

    /** What describes the blend that can pass from an input to an output; empty if none can. */
    default Optional<BlendFields> blend(RecordedPort input, RecordedPort output) {
        return Optional.empty();
    }
}

package org.mes.solver.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Quantity;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.fields.GivenValue;

/** Takes quantities away from the controls that decide them. */
final class ControlEdits {
    private ControlEdits() {}

    /** A control passes these quantities over, and is taken out of service if it has no others. */
    static Case without(Case given, List<ValidControl> controls, Predicate<Quantity> taken) {
        Map<String, ValidControl> affected = controls.stream()
                .filter(control ->
                        control.inService() && control.decided().stream().anyMatch(taken))
                .collect(Collectors.toMap(ValidControl::id, control -> control));
        return affected.isEmpty()
                ? given
                : given.map(element -> {
                    ValidControl control =
                            element.type().equalsIgnoreCase(Element.CONTROL) ? affected.get(element.id()) : null;
                    return control == null ? element : edited(element, control, taken);
                });
    }

    private static Element edited(Element element, ValidControl control, Predicate<Quantity> taken) {
        if (control.decided().stream().allMatch(taken)) {
            return element.withFields(replaced(element.fields(), "inService", false));
        }
        List<?> moves = GivenValue.list(Objects.requireNonNull(GivenValue.find(element.fields(), "move")));
        List<Fields> kept = new ArrayList<>();
        boolean stageHasMove = false;
        for (int i = 0; i < moves.size(); i++) {
            ValidControl.Move move = control.moves().get(i);
            stageHasMove &= move.withPrevious();
            if (!taken.test(move.quantity())) {
                Fields fields = GivenValue.group(moves.get(i));
                kept.add(move.withPrevious() ? replaced(fields, "withPrevious", stageHasMove) : fields);
                stageHasMove = true;
            }
        }
        return element.withFields(replaced(element.fields(), "move", kept));
    }

    private static Fields replaced(Fields fields, String name, Object value) {
        String written = IntStream.range(0, fields.size())
                .mapToObj(fields::name)
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
        return fields.with(written, value);
    }
}

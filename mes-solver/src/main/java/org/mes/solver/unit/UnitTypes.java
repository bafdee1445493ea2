package org.mes.solver.unit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mes.api.carrier.BlendFields;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.UnitDefinition;

/** Describes a type of unit without a case, by having it define itself in each of its forms. */
public final class UnitTypes {
    /** Each answer is tried once, so only a unit that keeps finding new questions comes near this. */
    private static final int MOST_FORMS = 200;

    private final Deque<Trial> waiting = new ArrayDeque<>();
    private final Set<List<Object>> tried = new HashSet<>();
    private final Map<String, BlendFields> blends;
    private final List<UnitModel> forms = new ArrayList<>();

    private UnitTypes(CouplingUnit unit, Map<String, BlendFields> blends) {
        this.blends = blends;
        forms.add(UnitRecorder.record(unit, new Trial(Map.of(), false)));
        UnitModel withEverything = UnitRecorder.record(unit, new Trial(Map.of(), true));
        for (int count = 0; count < MOST_FORMS && !waiting.isEmpty(); count++) {
            tryForm(unit, waiting.remove()).ifPresent(forms::add);
        }
        forms.add(withEverything);
    }

    private static Optional<UnitModel> tryForm(CouplingUnit unit, Trial trial) {
        try {
            return Optional.of(UnitRecorder.record(unit, trial));
        } catch (UnitTooLargeException e) {
            throw e;
        } catch (RuntimeException e) {
            // A unit may refuse fields that do not go together, and then has no such form.
            return Optional.empty();
        }
    }

    /**
     * The fields and equations of all forms of a unit, laid out as a case writes them.
     *
     * @param blends by family, for the carriers that have them
     */
    public static ElementType describe(CouplingUnit unit, Map<String, BlendFields> blends) {
        return new UnitTypes(unit, blends).type(unit);
    }

    /** A warning if any form of a unit joins unlike dimensions. */
    public static Optional<Problem> check(CouplingUnit unit) {
        List<String> clashes = new UnitTypes(unit, Map.of())
                .forms.stream()
                        .flatMap(form -> form.dimensionClashes().stream())
                        .distinct()
                        .toList();
        return clashes.isEmpty() ? Optional.empty() : Optional.of(dimensionWarning(unit.type(), clashes, List.of()));
    }

    /** A clash is no error, since a formula that holds bare numbers in SI may well be right. */
    public static Problem dimensionWarning(String type, List<String> clashes, List<String> units) {
        return Problem.warning(
                "unit-dimensions",
                "The unit type \"" + type + "\" " + String.join("; ", clashes)
                        + ". Its results may be wrong. Its author should give each parameter and constant its dimension.",
                units);
    }

    private ElementType type(CouplingUnit unit) {
        Map<String, Field> fields = new LinkedHashMap<>();
        Map<String, Field> ports = new LinkedHashMap<>();
        Set<String> equations = new LinkedHashSet<>();
        for (UnitModel form : forms) {
            for (Field field : form.fields()) {
                if (form.matrices().stream().noneMatch(matrix -> field.name().startsWith(matrix.name() + "."))) {
                    fields.computeIfAbsent(field.name(), name -> isAlwaysRequired(name) ? field.required() : field);
                }
            }
            form.portFields().forEach(port -> ports.putIfAbsent(port.name(), port));
            equations.addAll(form.texts().get());
        }
        Field connections = Field.of(Field.Kind.GROUP, UnitModel.PORTS, "Where the unit is connected.")
                .holding(ports.values().toArray(Field[]::new))
                .required();
        ElementType type = ElementType.of(ElementType.Category.UNIT, unit.type(), unit.help())
                .with(connections)
                .with(fields.values().toArray(Field[]::new));
        for (String equation : equations) {
            type = type.withEquation(equation);
        }
        return type;
    }

    private boolean isAlwaysRequired(String field) {
        return forms.stream().allMatch(form -> form.required().contains(field));
    }

    /** A made-up case. For each question that is new, it queues the cases that answer otherwise. */
    private final class Trial implements Answers {
        private final Map<String, Object> answers;
        private final boolean givesEverything;

        Trial(Map<String, Object> answers, boolean givesEverything) {
            this.answers = answers;
            this.givesEverything = givesEverything;
        }

        @Override
        public boolean has(String name) {
            String question = "has " + name;
            queue(question, true);
            return givesEverything || answers.containsKey(question);
        }

        @Override
        public List<String> names(String name) {
            return List.of("<" + name + ">");
        }

        @Override
        public Optional<Object> value(Field field) {
            List<?> possible = field.kind() == Field.Kind.FLAG ? List.of(false, true) : field.choices();
            possible.stream()
                    .filter(answer -> !answer.equals(field.defaultValue().orElseThrow()))
                    .forEach(answer -> queue(field.name(), answer));
            return Optional.ofNullable(answers.get(field.name()));
        }

        @Override
        public Optional<BlendFields> blend(RecordedPort input, RecordedPort output) {
            return blends.entrySet().stream()
                    .filter(family -> Stream.of(input, output)
                            .allMatch(port -> port.carrier().equals(UnitDefinition.ANY_CARRIER)
                                    || port.carrier().equals(family.getKey())))
                    .map(Map.Entry::getValue)
                    .findFirst();
        }

        private void queue(String question, Object answer) {
            if (!givesEverything && waiting.size() < MOST_FORMS && tried.add(List.of(question, answer))) {
                Map<String, Object> next = new HashMap<>(answers);
                next.put(question, answer);
                waiting.add(new Trial(next, false));
            }
        }
    }
}

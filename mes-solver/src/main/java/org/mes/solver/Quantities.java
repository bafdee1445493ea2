package org.mes.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.Spelling;
import org.mes.solver.goal.PriceUnits;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.validate.Validator;

/**
 * Finds what {@code ID.QUANTITY} means in a case. Both parts may hold dots. Elements count whether they are in service
 * or not. Immutable.
 */
public final class Quantities {
    private static final Field IN_SERVICE = Field.of(Field.Kind.FLAG, "inService", "Whether it is switched on.");
    private static final Set<Field.Kind> SETTABLE = Set.of(Field.Kind.QUANTITY, Field.Kind.CONSTANT, Field.Kind.FLAG);

    private static final Pattern LIMIT = Pattern.compile("(?i)(.{1,1000})\\.limits\\.(.+)\\.(min|max)");

    private final Map<String, List<Field>> elements;
    private final Map<String, List<Field>> settings;
    private final Map<String, String> idsByLowerCase = new HashMap<>();
    private final Map<String, String> deciders = new HashMap<>();
    private final Map<String, Quantity> shortNames = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Quantities(Validator.Declared declared, List<ValidControl> controls) {
        elements = declared.elements();
        for (ValidControl control : controls) {
            elements.put(control.id(), control.fields());
            if (control.inService() && !control.band()) {
                control.decided().forEach(quantity -> deciders.put(quantity.name(), control.id()));
            }
            control.shortNames()
                    .forEach((name, field) ->
                            shortNames.put(control.id() + "." + name, new Quantity(control.id(), field)));
        }
        settings = declared.settings();
        // Ids that differ in case alone must be spelt exactly.
        Stream.concat(elements.keySet().stream(), settings.keySet().stream())
                .forEach(id -> idsByLowerCase.merge(id.toLowerCase(Locale.ROOT), id, (one, other) -> ""));
    }

    /**
     * A quantity, constant, unit parameter, flag, price ({@code ID.cost.QUANTITY}) or carrier's setting that a change
     * can set. So is the end of a limit: {@code ID.limits.QUANTITY.max}.
     *
     * @throws IllegalArgumentException with a message for the user if there is none
     */
    public Quantity settable(String name) {
        Matcher limit = LIMIT.matcher(name.strip());
        if (limit.matches()) {
            Quantity of = reported(limit.group(1) + "." + limit.group(2));
            String field = "limits." + of.field().name() + "." + limit.group(3).toLowerCase(Locale.ROOT);
            return new Quantity(of.element(), Field.constant(field, of.field().dimension(), "An end of a limit."));
        }
        return find(name, field -> SETTABLE.contains(field.kind()), "can be set");
    }

    /**
     * A quantity that the result of an optimum reports: those of any result, and the prices.
     *
     * @throws IllegalArgumentException with a message for the user if there is none
     */
    public Quantity reportedInOptimum(String name) {
        int dot = name.lastIndexOf('.');
        String id = asInTheCase(name.substring(0, Math.max(0, dot)).strip());
        return elements.containsKey(id) && name.substring(dot + 1).strip().equalsIgnoreCase(Optimum.PRICE.name())
                ? new Quantity(id, Optimum.PRICE)
                : reported(name);
    }

    /**
     * A quantity that results report.
     *
     * @throws IllegalArgumentException with a message for the user if there is none
     */
    public Quantity reported(String name) {
        return find(name, Field::isReported, "results report");
    }

    /** Every quantity that results report, element by element. */
    public List<Quantity> reported() {
        return elements.entrySet().stream()
                .flatMap(element -> element.getValue().stream()
                        .filter(Field::isReported)
                        .map(field -> new Quantity(element.getKey(), field)))
                .toList();
    }

    /** The id of the control that decides a quantity, so that a value given for it is only a start. */
    public Optional<String> controlOf(Quantity quantity) {
        return Optional.ofNullable(deciders.get(quantity.name()));
    }

    private Quantity find(String name, Predicate<Field> wanted, String use) {
        String mistake = "";
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            String id = asInTheCase(name.substring(0, dot).strip());
            String typed = name.substring(dot + 1).strip();
            boolean price =
                    typed.regionMatches(true, 0, CommonFields.PRICE_PREFIX, 0, CommonFields.PRICE_PREFIX.length());
            List<Field> fields =
                    (price ? pricesOf(id) : fieldsOf(id)).filter(wanted).toList();
            for (Field field : fields) {
                if (field.name().equalsIgnoreCase(typed)) {
                    return new Quantity(id, field);
                }
            }
            if (mistake.isEmpty() && !fields.isEmpty()) {
                mistake = id + " has no " + Spelling.quote(typed) + " that " + use + ". "
                        + Spelling.advice(
                                typed, fields.stream().map(Field::name).toList());
            }
        }
        Quantity meant = shortNames.get(name.strip());
        if (meant != null) {
            return meant;
        }
        throw new IllegalArgumentException(mistake.isEmpty() ? unknownElement(name) : mistake);
    }

    private String asInTheCase(String id) {
        return elements.containsKey(id) ? id : idsByLowerCase.getOrDefault(id.toLowerCase(Locale.ROOT), id);
    }

    private Stream<Field> fieldsOf(String id) {
        List<Field> own = elements.get(id);
        return own == null
                ? settings.getOrDefault(id, List.of()).stream()
                : Stream.concat(own.stream(), Stream.of(IN_SERVICE));
    }

    private Stream<Field> pricesOf(String id) {
        return elements.getOrDefault(id, List.of()).stream()
                .filter(Field::isReported)
                .map(field -> Field.constant(
                        CommonFields.PRICE_PREFIX + field.name(), PriceUnits.of(field.dimension()), "A linear cost."));
    }

    private String unknownElement(String name) {
        int dot = name.lastIndexOf('.');
        if (dot <= 0 || elements.containsKey(name)) {
            return "it names no quantity. Write ID.QUANTITY, as in home.activePower.";
        }
        String id = name.substring(0, dot);
        String nearest = Spelling.nearest(id, elements.keySet());
        return "the case has no element " + Spelling.quote(id) + ". "
                + (nearest == null ? "Write the id as in the case." : "Did you mean " + Spelling.quote(nearest) + "?");
    }
}

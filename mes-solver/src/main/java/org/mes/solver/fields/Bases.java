package org.mes.solver.fields;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.carrier.Values;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** Reads the base values by which a user has a section scaled. */
public final class Bases {
    public static final String NAME = "bases";

    private Bases() {}

    public static Map<Dimension, Double> read(Location settings, List<ElementType> types) {
        Object given = GivenValue.find(settings.fields(), NAME);
        if (given == null) {
            return Map.of();
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        Stream<Dimension> declared =
                types.stream().flatMap(type -> type.fields().stream()).map(Field::dimension);
        Stream.concat(Dimension.builtIn().stream(), declared)
                .map(Bases::field)
                .forEach(field -> fields.putIfAbsent(field.name(), field));
        Map<Dimension, Double> bases = new LinkedHashMap<>();
        try {
            Values values = FieldReader.group(
                    new FieldLayout(List.copyOf(fields.values())),
                    settings.inside(NAME, GivenValue.group(given)),
                    FieldReader.Context.NONE);
            fields.values().stream()
                    .filter(values::has)
                    .forEach(field -> bases.put(field.dimension(), values.number(field)));
        } catch (IllegalArgumentException e) {
            settings.wrongValue(NAME, GivenValue.reason(e));
        }
        return bases;
    }

    /** The base of "mass flow" is named massFlow. */
    private static Field field(Dimension dimension) {
        StringBuilder name = new StringBuilder(dimension.name().strip());
        for (int space = name.indexOf(" "); space >= 0; space = name.indexOf(" ")) {
            name.deleteCharAt(space).setCharAt(space, Character.toUpperCase(name.charAt(space)));
        }
        return Field.constant(name.toString(), dimension, "").positive();
    }
}

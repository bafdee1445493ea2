package org.mes.io.sheet;

import java.util.Optional;
import java.util.stream.Collectors;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.api.schema.Unit;

/** Looks up the unit of a column of numbers. */
public final class UnitNames {
    private UnitNames() {}

    public static boolean fits(Field field, String symbol) {
        return field.dimension().findUnit(symbol).isPresent()
                || (symbol.equalsIgnoreCase("pu") && field.perUnitBase().isPresent())
                || field.otherDimension()
                        .flatMap(other -> other.findUnit(symbol))
                        .isPresent();
    }

    /**
     * Empty for a unit that only validation can convert, such as per unit of the element's own base.
     *
     * @throws IllegalArgumentException with a message for the user if the field has no such unit
     */
    public static Optional<Unit> find(Field field, String typed) {
        Dimension dimension = field.dimension();
        if (typed.isEmpty()) {
            return Optional.of(dimension.units().get(0));
        } else if (!fits(field, typed)) {
            throw new IllegalArgumentException("\"" + typed + "\" is not a unit of " + dimension + ". Use one of: "
                    + dimension.units().stream()
                            .map(Unit::symbol)
                            .filter(known -> !known.isEmpty())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return dimension.findUnit(typed);
    }
}

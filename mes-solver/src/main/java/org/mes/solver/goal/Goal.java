package org.mes.solver.goal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Origin;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Bound;

/**
 * A case's costs and {@code optimize} block. The elements that it names may be out of service.
 *
 * @param waived the quantities whose own limits do not count
 * @param target the quantity to minimise or maximise; null for the sum of the costs
 */
public record Goal(
        List<ChosenRange> choices,
        List<Group> groups,
        List<Bound> bounds,
        Set<Quantity> waived,
        List<Cost> costs,
        @Nullable Quantity target,
        boolean maximize,
        Origin origin) {
    /** The quantity of a group. */
    public static final Field FACTOR =
            Field.result("factor", Dimension.NUMBER, "The factor on the values that the case gives.");

    /**
     * A fixed quantity that the optimiser varies.
     *
     * @param step the distance of its allowed values, counted from the least; 0 if it may take any
     */
    public record ChosenRange(Quantity quantity, double min, double max, double step) {}

    /** Fixed quantities that are multiplied by one chosen factor. */
    public record Group(ChosenRange factor, List<Quantity> members) {}

    /** The quantities whose values the optimiser sets. */
    public List<Quantity> decided() {
        return Stream.concat(
                        choices.stream().map(ChosenRange::quantity),
                        groups.stream().flatMap(group -> group.members().stream()))
                .toList();
    }
}

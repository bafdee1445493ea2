package org.mes.api.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Builds a control, which decides quantities that would otherwise be fixed. Quantities are named {@code ID.QUANTITY},
 * and values are in SI.
 *
 * <pre>{@code
 * ControlBuilder.of("merit-order")
 *         .move("chp.heat.heat", 0, 2e6)
 *         .move("heat-pump.heat.heat", 0, 1e6)
 *         .keepAtLeast("peak-boiler.heat.heat", 0)
 *         .build()
 * }</pre>
 */
public final class ControlBuilder extends ElementBuilder<ControlBuilder> {
    private ControlBuilder(String id) {
        super(Element.of(id, Element.CONTROL, Fields.EMPTY, Origin.NONE));
    }

    /** Starts a control. Give it moves and bounds, or a curve. */
    public static ControlBuilder of(String id) {
        return new ControlBuilder(id);
    }

    /** Adds a quantity that goes from one value to another once the earlier ones have arrived. */
    public ControlBuilder move(String quantity, double from, double to) {
        List<Object> moves = moves();
        moves.add(Fields.builder()
                .put("quantity", quantity)
                .put("from", from)
                .put("to", to)
                .build());
        return with("move", moves);
    }

    /** Has the latest move go in steps of this size. */
    public ControlBuilder inStepsOf(double step) {
        return withInLatestMove("step", step);
    }

    /** Has the latest move go at the same time as the one before it, each by the same share of its range. */
    public ControlBuilder withPrevious() {
        return withInLatestMove("withPrevious", true);
    }

    /** Stops the moves where a quantity would fall below a value. */
    public ControlBuilder keepAtLeast(String quantity, double min) {
        return withBound("keep", quantity, "min", min);
    }

    /** Stops the moves where a quantity would rise above a value. */
    public ControlBuilder keepAtMost(String quantity, double max) {
        return withBound("keep", quantity, "max", max);
    }

    /** In place of bounds to keep: takes steps from the value in the case until a quantity lies in this band. */
    public ControlBuilder band(String quantity, double min, double max) {
        return withBound("band", quantity, "min", min).withBound("band", quantity, "max", max);
    }

    /** Sets one quantity by another. Each point is a value of {@code by}, then the value to set there. */
    public ControlBuilder curve(String set, String by, double[]... points) {
        return with("set", set).with("by", by).with("curve", points);
    }

    private List<Object> moves() {
        return build().fields().get("move") instanceof List<?> moves ? new ArrayList<>(moves) : new ArrayList<>();
    }

    private ControlBuilder withInLatestMove(String field, Object value) {
        List<Object> moves = moves();
        if (moves.isEmpty() || !(moves.get(moves.size() - 1) instanceof Fields latest)) {
            throw new IllegalStateException("Add a move before its " + field);
        }
        moves.set(moves.size() - 1, latest.with(field, value));
        return with("move", moves);
    }

    private ControlBuilder withBound(String group, String quantity, String end, double value) {
        Fields bounds = build().fields().get(group) instanceof Fields given ? given : Fields.EMPTY;
        Fields ends = bounds.get(quantity) instanceof Fields given ? given : Fields.EMPTY;
        return with(group, bounds.with(quantity, ends.with(end, value)));
    }
}

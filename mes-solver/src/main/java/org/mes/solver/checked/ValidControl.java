package org.mes.solver.checked;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Curve;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/**
 * A control without mistakes, in SI. It has moves or a curve. The elements that it names may be out of service.
 *
 * @param band whether the bounds are a band to step into, and not bounds to keep
 */
public record ValidControl(
        String id,
        Origin origin,
        boolean inService,
        List<Move> moves,
        List<Bound> bounds,
        boolean band,
        @Nullable Following curve) {
    /** The result that says how far a control has gone. */
    public static final Field TRAVEL = Field.result(
            "travel",
            Dimension.NUMBER,
            "How far the control has gone: the moves that are complete, plus the share of the present one.");

    /**
     * One quantity's range.
     *
     * @param step 0 for none
     */
    public record Move(Quantity quantity, double from, double to, double step, boolean withPrevious) {}

    /**
     * One quantity as a function of another.
     *
     * @param setting the value of {@code by} where that is a section's setting; else NaN
     */
    public record Following(Quantity set, Quantity by, Curve points, double setting) {}

    /** The error of two controls on one quantity. */
    public static Problem decidedTwice(String first, String second, Quantity quantity) {
        return Problem.error(
                "controlled-twice",
                "The controls \"" + first + "\" and \"" + second + "\" both decide " + quantity.name()
                        + ". A quantity has one control: put all its bounds into one, or take the other out of service.",
                List.of(second, first));
    }

    /** The quantities that it decides. */
    public List<Quantity> decided() {
        return curve != null
                ? List.of(curve.set())
                : moves.stream().map(Move::quantity).distinct().toList();
    }

    /** The short names of its fields, each without the control's id. */
    public Map<String, Field> shortNames() {
        Map<String, List<Field>> meanings = new HashMap<>();
        BiConsumer<String, Field> add = (name, field) ->
                meanings.computeIfAbsent(name, any -> new ArrayList<>()).add(field);
        for (int move = 0; move < moves.size(); move++) {
            String quantity = moves.get(move).quantity().name();
            for (String end : List.of("from", "to")) {
                for (String name : List.of(end, quantity + "." + end, "move." + quantity + "." + end)) {
                    add.accept(name, moveField(move, end));
                }
            }
        }
        for (Bound bound : bounds) {
            for (String end : ends(bound)) {
                add.accept(end, boundField(bound, end));
                add.accept(bound.quantity().name() + "." + end, boundField(bound, end));
            }
        }
        Map<String, Field> names = new HashMap<>();
        meanings.forEach((name, fields) -> {
            if (fields.size() == 1) {
                names.put(name, fields.get(0));
            }
        });
        return names;
    }

    private static List<String> ends(Bound bound) {
        return Double.isInfinite(bound.min())
                ? List.of("max")
                : Double.isInfinite(bound.max()) ? List.of("min") : List.of("min", "max");
    }

    /** The {@code from} or {@code to} of a move, counted from 0, as the field that a change sets. */
    public Field moveField(int move, String end) {
        Quantity moved = moves.get(move).quantity();
        Field field = like(moved, "move." + (move + 1) + "." + end)
                .between(moved.field().minimum(), moved.field().maximum());
        return moved.field().isMinimumExcluded() ? field.positive() : field;
    }

    /** The {@code min} or {@code max} of a bound, as the field that a change sets. */
    public Field boundField(Bound bound, String end) {
        return like(
                bound.quantity(), (band ? "band." : "keep.") + bound.quantity().name() + "." + end);
    }

    private static Field like(Quantity quantity, String name) {
        Field field = Field.quantity(name, quantity.field().dimension(), "A value of " + quantity.name() + ".");
        return quantity.field().perUnitBase().map(field::perUnitOf).orElse(field);
    }

    /** All that can be set or watched. */
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(moves.isEmpty() ? List.of() : List.of(TRAVEL));
        for (int move = 0; move < moves.size(); move++) {
            fields.add(moveField(move, "from"));
            fields.add(moveField(move, "to"));
        }
        for (Bound bound : bounds) {
            ends(bound).forEach(end -> fields.add(boundField(bound, end)));
        }
        return fields;
    }
}

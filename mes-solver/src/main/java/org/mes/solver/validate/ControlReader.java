package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Curve;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Bound;
import org.mes.solver.checked.ValidControl;
import org.mes.solver.checked.ValidControl.Following;
import org.mes.solver.checked.ValidControl.Move;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;

/** Reads the controls of a case whose elements have been read. */
final class ControlReader {
    private static final List<String> NAMES =
            List.of("move", "keep", "band", "set", "by", "curve", "label", "inService", "position", "notes");
    private static final List<String> MOVE_NAMES = List.of("quantity", "from", "to", "step", "withPrevious");
    private static final int MOST_MOVES = 1000;
    private static final int MOST_STEPS = 10_000;

    private record Setting(Quantity quantity, double value) {}

    private final Directory directory;
    private final List<SectionDraft> sections;
    private final QuantityReader quantities;
    private final List<Problem> problems;
    private final Map<Quantity, String> deciders = new HashMap<>();

    ControlReader(Directory directory, List<SectionDraft> sections, List<Problem> problems) {
        this.sections = sections;
        this.directory = directory;
        this.problems = problems;
        quantities = new QuantityReader(directory);
    }

    /** The controls without mistakes, by id, so that their order in the case changes nothing. */
    List<ValidControl> read(List<Element> controls) {
        List<ValidControl> valid = new ArrayList<>();
        for (Element element : controls) {
            Location place = Location.of(problems, element, "");
            int before = problems.size();
            if (!element.type().equalsIgnoreCase(Element.CONTROL)) {
                place.mistake("unknown-field", "type", "a control has no type. Remove it.");
            }
            if (place.refusesSize() || !hasOnly(NAMES, place)) {
                continue;
            }
            value(place, "label", GivenValue::text);
            boolean inService = value(place, "inService", GivenValue::flag).orElse(true);
            Optional<ValidControl> control =
                    has(place, "move") ? moving(place, inService) : following(place, inService);
            if (control.isPresent() && problems.size() == before) {
                if (inService) {
                    control.get().decided().forEach(quantity -> claim(quantity, place));
                }
                valid.add(control.get());
            }
        }
        // After the reading, in which an id without a table stands for a mistake that was reported.
        controls.forEach(control -> directory.add(control, null, null, null));
        valid.sort(Comparator.comparing(ValidControl::id));
        return valid;
    }

    private void claim(Quantity quantity, Location place) {
        String id = place.owner().id();
        String other = deciders.putIfAbsent(quantity, id);
        if (other != null) {
            problems.add(ValidControl.decidedTwice(other, id, quantity)
                    .at(place.owner().origin()));
        }
    }

    private Optional<ValidControl> moving(Location place, boolean inService) {
        for (String name : List.of("set", "by", "curve")) {
            if (has(place, name)) {
                place.wrongValue(name, "it does not go with \"move\". Make the curve a control of its own.");
            }
        }
        List<Move> moves = value(place, "move", GivenValue::list)
                .map(entries -> moves(entries, place))
                .orElse(List.of());
        boolean band = has(place, "band");
        if (band && has(place, "keep")) {
            place.wrongValue("band", "it does not go with \"keep\". Give one of the two.");
        }
        String group = band ? "band" : "keep";
        List<Bound> bounds = value(place, group, GivenValue::group)
                .map(given -> quantities.bounds(place.inside(group, given)))
                .orElse(List.of());
        if (band && (bounds.size() > 1 || moves.stream().anyMatch(move -> move.step() == 0))) {
            place.wrongValue("band", "a band takes one quantity, and every move of its control needs a \"step\".");
        }
        return Optional.of(
                new ValidControl(place.owner().id(), place.owner().origin(), inService, moves, bounds, band, null));
    }

    private List<Move> moves(List<?> entries, Location place) {
        if (entries.isEmpty() || entries.size() > MOST_MOVES) {
            place.wrongValue("move", "list 1 to " + MOST_MOVES + " quantities, each with its from and to.");
            return List.of();
        }
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i) instanceof Fields entry) {
                Location inMove = place.inside("move." + (i + 1), entry);
                Optional<Move> move = hasOnly(MOVE_NAMES, inMove) ? move(inMove) : Optional.empty();
                if (move.isPresent() && moves.size() == i) {
                    checkSequence(move.get(), moves, inMove);
                    moves.add(move.get());
                }
            } else {
                place.wrongValue("move", "write each entry as {\"quantity\": ..., \"from\": ..., \"to\": ...}.");
            }
        }
        return moves;
    }

    private Optional<Move> move(Location place) {
        Quantity quantity = quantity(place, "quantity").orElse(null);
        if (quantity == null) {
            return Optional.empty();
        }
        Optional<Double> from = required(place, "from", value -> quantities.setting(quantity, value));
        Optional<Double> to = required(place, "to", value -> quantities.setting(quantity, value));
        Optional<Double> step = value(place, "step", value -> step(quantity, value));
        boolean withPrevious = value(place, "withPrevious", GivenValue::flag).orElse(false);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        double range = Math.abs(to.get() - from.get());
        // A change may close a range, as night does that of a solar park. Written so in a file, it is a slip.
        if (range == 0 && isWritten(place, "from") && isWritten(place, "to")) {
            place.wrongValue("to", "the range is empty, as from and to are equal. Give the value to which it may go.");
        } else if (step.isPresent() && range > MOST_STEPS * step.get()) {
            place.wrongValue("step", "it makes over " + MOST_STEPS + " steps. Check its unit, or leave it out.");
        } else if (step.isPresent()
                && step.get() > range * (1 + 1e-9)
                && isWritten(place, "from")
                && isWritten(place, "to")) {
            place.wrongValue("step", "it is larger than the whole range. Check its unit.");
        }
        return Optional.of(new Move(quantity, from.get(), to.get(), step.orElse(0.0), withPrevious));
    }

    private static boolean isWritten(Location place, String name) {
        return place.fields().line(name) > 0;
    }

    private double step(Quantity quantity, Object value) {
        double size = QuantityReader.difference(value, given -> quantities.number(quantity, given));
        if (size == 0) {
            throw new IllegalArgumentException("it is zero. Leave it out for a quantity that moves smoothly.");
        }
        return Math.abs(size);
    }

    private static void checkSequence(Move move, List<Move> earlier, Location place) {
        if (move.withPrevious() && earlier.isEmpty()) {
            place.wrongValue("withPrevious", "the first move has none before it. Remove it.");
        } else if (move.withPrevious() && !stepsAlike(move, earlier.get(earlier.size() - 1))) {
            place.wrongValue(
                    "step",
                    "moves that go together take their steps together. Give each the same number of steps, or none.");
        }
        boolean together = move.withPrevious();
        for (int i = earlier.size() - 1; i >= 0; i--) {
            Move before = earlier.get(i);
            if (before.quantity().equals(move.quantity())) {
                if (together) {
                    place.wrongValue("quantity", "it would make two moves at once. Remove one.");
                } else if (Math.abs(move.from() - before.to()) > 1e-9 * Math.abs(before.to())) {
                    place.wrongValue(
                            "from",
                            "move " + (i + 1) + " leaves this quantity at "
                                    + move.quantity().field().dimension().format(before.to()) + ". Go on from there.");
                }
                return;
            }
            together &= before.withPrevious();
        }
    }

    private static boolean stepsAlike(Move one, Move other) {
        if (one.step() == 0 || other.step() == 0) {
            return one.step() == other.step();
        }
        return Math.abs(Math.abs(one.to() - one.from()) / one.step()
                        - Math.abs(other.to() - other.from()) / other.step())
                < 1e-6;
    }

    private Optional<ValidControl> following(Location place, boolean inService) {
        if (!has(place, "set") && !has(place, "by") && !has(place, "curve")) {
            place.mistake("missing-field", "move", "it is missing. Give \"move\", or \"set\", \"by\" and \"curve\".");
            return Optional.empty();
        }
        for (String name : List.of("keep", "band")) {
            if (has(place, name)) {
                place.wrongValue(
                        name, "it does not go with a curve. Remove it, or give \"move\" in place of the curve.");
            }
        }
        Quantity set = quantity(place, "set").orElse(null);
        Optional<Setting> setting =
                GivenValue.find(place.fields(), "by") instanceof String name ? setting(name.strip()) : Optional.empty();
        Quantity by =
                setting.map(Setting::quantity).or(() -> quantity(place, "by")).orElse(null);
        if (set == null || by == null) {
            return Optional.empty();
        } else if (set.equals(by)) {
            place.wrongValue("by", "a quantity cannot follow itself. Name the quantity that it depends on.");
        }
        ToDoubleFunction<Object> byValue = value ->
                setting.isPresent() ? GivenValue.number(by.field().dimension(), value) : quantities.number(by, value);
        return required(place, "curve", points -> curve(GivenValue.list(points), set, by, byValue))
                .map(curve -> new ValidControl(
                        place.owner().id(),
                        place.owner().origin(),
                        inService,
                        List.of(),
                        List.of(),
                        false,
                        new Following(
                                set, by, curve, setting.map(Setting::value).orElse(Double.NaN))));
    }

    /** A number among a section's settings, such as the temperature that a heating curve goes by. */
    private Optional<Setting> setting(String name) {
        for (SectionDraft section : sections) {
            String carrier = section.carrier.name();
            for (Field field : directory.find(carrier) == null ? section.carrier.settings() : List.<Field>of()) {
                if (name.equalsIgnoreCase(carrier + "." + field.name())
                        && field.kind() == Field.Kind.CONSTANT
                        && Double.isFinite(section.settings.number(field))) {
                    return Optional.of(new Setting(new Quantity(carrier, field), section.settings.number(field)));
                }
            }
        }
        return Optional.empty();
    }

    private Curve curve(List<?> points, Quantity set, Quantity by, ToDoubleFunction<Object> byValue) {
        double[][] numbers = new double[points.size()][];
        for (int i = 0; i < numbers.length; i++) {
            if (!(points.get(i) instanceof List<?> pair) || pair.size() != 2) {
                throw new IllegalArgumentException(
                        "write point " + (i + 1) + " as a pair: [" + by.name() + ", " + set.name() + "]");
            }
            numbers[i] = new double[] {byValue.applyAsDouble(pair.get(0)), quantities.setting(set, pair.get(1))};
        }
        return Curve.level(numbers);
    }

    private Optional<Quantity> quantity(Location place, String field) {
        return required(place, field, GivenValue::text).map(name -> quantities.quantity(name, place, field));
    }

    private static boolean hasOnly(List<String> names, Location place) {
        boolean known = true;
        for (int i = 0; i < place.fields().size() && !place.refusesSize(); i++) {
            if (Spelling.match(place.fields().name(i), names) == null) {
                place.unknownField(place.fields().name(i), names);
                known = false;
            }
        }
        return known;
    }

    private static boolean has(Location place, String name) {
        return GivenValue.find(place.fields(), name) != null;
    }

    private static <T> Optional<T> required(Location place, String name, Function<Object, T> convert) {
        if (!has(place, name)) {
            place.mistake("missing-field", name, "it is missing. Add it.");
        }
        return value(place, name, convert);
    }

    /** Empty if the field is absent, or has a mistake, which is reported. */
    private static <T> Optional<T> value(Location place, String name, Function<Object, T> convert) {
        try {
            return Optional.ofNullable(GivenValue.find(place.fields(), name)).map(convert);
        } catch (IllegalArgumentException e) {
            place.wrongValue(name, GivenValue.reason(e));
            return Optional.empty();
        }
    }
}

package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.OptimizeBuilder;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.solver.checked.Bound;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;
import org.mes.solver.goal.Cost;
import org.mes.solver.goal.CostReader;
import org.mes.solver.goal.Goal;

/** Reads the costs and the {@code optimize} block of a case whose elements have been read. */
final class GoalReader {
    private static final List<String> NAMES = List.of("choose", "grow", "keep", "maximize", "minimize");
    private static final List<String> CHOICE_NAMES = List.of("min", "max", "step");
    private static final List<String> GROUP_NAMES = List.of("quantities", "min", "max", "step");

    private final Directory directory;
    private final QuantityReader quantities;
    private final List<Problem> problems;
    private final List<Goal.ChosenRange> choices = new ArrayList<>();
    private final List<Goal.Group> groups = new ArrayList<>();
    private final List<Bound> bounds = new ArrayList<>();
    private final List<Cost> costs = new ArrayList<>();
    private final Set<Quantity> waived = new HashSet<>();
    private final Set<String> decided = new HashSet<>();

    GoalReader(Directory directory, List<Problem> problems) {
        this.directory = directory;
        this.problems = problems;
        quantities = new QuantityReader(directory);
    }

    Goal read(Case given, Stream<TableDraft> tables) {
        tables.filter(table -> table.type.field("cost").isEmpty())
                .forEach(table ->
                        IntStream.range(0, table.size()).forEach(row -> readCosts(table.place(problems, row))));
        Element block =
                given.optimize().orElseGet(() -> OptimizeBuilder.create().build());
        Location place = Location.of(problems, block, "");
        if (!hasOnly(NAMES, place)) {
            place = place.holding(Fields.EMPTY);
        }
        eachEntry(place, "choose", this::readChoice);
        eachEntry(place, "grow", this::readGroup);
        eachEntry(place, "keep", this::readBound);
        boolean maximize = GivenValue.find(place.fields(), "maximize") != null;
        if (maximize && GivenValue.find(place.fields(), "minimize") != null) {
            place.wrongValue("minimize", "it does not go with \"maximize\". Give one objective.");
        }
        Quantity target = target(place, maximize ? "maximize" : "minimize");
        return new Goal(choices, groups, bounds, waived, costs, target, maximize, block.origin());
    }

    private void readCosts(Location element) {
        Object value = GivenValue.find(element.fields(), "cost");
        if (value == null) {
            return;
        } else if (!(value instanceof Fields)) {
            element.wrongValue("cost", "say what it is the cost of, as in {\"activePower\": \"60 /MWh\"}.");
            return;
        }
        eachEntry(element, "cost", entry -> {
            String name = entry.fields().name(0);
            Quantity quantity = quantities.quantity(element.owner().id() + "." + name, entry, name);
            if (quantity != null) {
                new CostReader(quantity, entry)
                        .read(name, entry.fields().value(0))
                        .ifPresent(costs::add);
            }
        });
    }

    /** Hands over each entry of a group alone, since a grid's thousands are too many to search. */
    private static void eachEntry(Location place, String group, Consumer<Location> read) {
        Object value = GivenValue.find(place.fields(), group);
        if (value instanceof Fields entries) {
            Location inside = place.inside(group, Fields.EMPTY);
            for (int i = 0; i < entries.size(); i++) {
                Location entry = inside.holding(Fields.builder()
                        .put(entries.name(i), entries.value(i), entries.line(i))
                        .build());
                try {
                    if (group.equals("keep") || !entries.value(i).equals(false)) {
                        read.accept(entry);
                    }
                } catch (IllegalArgumentException e) {
                    entry.wrongValue(entries.name(i), GivenValue.reason(e));
                }
            }
        } else if (value != null) {
            place.wrongValue(group, "give its entries in { }, as in {\"chp.heat.heat\": {\"min\": 0}}.");
        }
    }

    private void readBound(Location entry) {
        String name = entry.fields().name(0);
        if (entry.fields().value(0).equals(false)) {
            Optional.ofNullable(quantities.quantity(name, entry, name)).ifPresent(waived::add);
        } else {
            bounds.addAll(quantities.bounds(entry));
        }
    }

    private void readChoice(Location entry) {
        String name = entry.fields().name(0);
        Quantity quantity = quantities.quantity(name, entry, name);
        Location range = entry.inside(name, GivenValue.group(entry.fields().value(0)));
        if (quantity != null && hasOnly(CHOICE_NAMES, range)) {
            claim(quantity);
            choices.add(range(quantity, range.fields(), quantity.field().minimum(), quantities::number));
        }
    }

    private void claim(Quantity quantity) {
        if (!decided.add(quantity.name())) {
            throw new IllegalArgumentException(quantity.name() + " is chosen twice. Remove one.");
        }
    }

    private static Goal.ChosenRange range(
            Quantity quantity, Fields given, double least, BiFunction<Quantity, Object, Double> read) {
        Object low = GivenValue.find(given, "min");
        Object high = GivenValue.find(given, "max");
        Object step = GivenValue.find(given, "step");
        Field field = quantity.field();
        double min = low == null ? least : read.apply(quantity, low);
        double max = high == null ? field.maximum() : read.apply(quantity, high);
        if (min > max) {
            throw new IllegalArgumentException(
                    "the range is empty, as its min of " + field.dimension().format(min) + " is above its max of "
                            + field.dimension().format(max) + ". Swap or correct them.");
        } else if (max < field.minimum() || min > field.maximum()) {
            GivenValue.inRange(field, field.dimension(), max < field.minimum() ? max : min, "the whole range");
        }
        double size = step == null ? 0 : QuantityReader.difference(step, value -> read.apply(quantity, value));
        if (step != null && !(size > 0 && Double.isFinite(min))) {
            throw new IllegalArgumentException("steps are counted from min. Give a min, and a step above zero.");
        }
        min = Math.max(min, field.minimum());
        max = Math.min(max, field.maximum());
        return new Goal.ChosenRange(quantity, min, max, size);
    }

    private void readGroup(Location entry) {
        String id = entry.fields().name(0).strip();
        Location group = entry.inside(id, GivenValue.group(entry.fields().value(0)));
        Object names = GivenValue.find(group.fields(), "quantities");
        if (!hasOnly(GROUP_NAMES, group)) {
            return;
        } else if (directory.find(id) != null) {
            throw new IllegalArgumentException("an element has this id too. Give the group an id of its own.");
        } else if (names == null || GivenValue.list(names).isEmpty()) {
            throw new IllegalArgumentException("list what grows, as in \"quantities\": [\"roof-1.activePower\"].");
        }
        List<Quantity> members = new ArrayList<>();
        for (String name : GivenValue.texts(names)) {
            Quantity member = quantities.quantity(name, group, "quantities");
            if (member != null) {
                claim(member);
                members.add(member);
            }
        }
        Goal.ChosenRange factor = range(
                new Quantity(id, Goal.FACTOR),
                group.fields(),
                0,
                (quantity, value) -> GivenValue.number(Dimension.NUMBER, value));
        groups.add(new Goal.Group(factor, members));
    }

    private @Nullable Quantity target(Location place, String field) {
        Object value = GivenValue.find(place.fields(), field);
        if (value == null) {
            return null;
        } else if (!(value instanceof String name)) {
            place.wrongValue(field, "name one quantity in quotes, as in \"electrolyser.power.activePower\".");
            return null;
        } else if (field.equals("minimize") && name.strip().equalsIgnoreCase("cost")) {
            return null;
        } else {
            return groups.stream()
                    .map(group -> group.factor().quantity())
                    .filter(factor -> factor.name().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseGet(() -> quantities.quantity(name, place, field));
        }
    }

    private static boolean hasOnly(List<String> names, Location place) {
        for (int i = 0; i < place.fields().size(); i++) {
            if (Spelling.match(place.fields().name(i), names) == null) {
                place.unknownField(place.fields().name(i), names);
                return false;
            }
        }
        return true;
    }
}

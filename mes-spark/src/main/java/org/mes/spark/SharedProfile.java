package org.mes.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.mes.api.model.Change;
import org.mes.api.model.Scenario;
import org.mes.io.Profile;

/**
 * A profile, broadcast in blocks of steps. An executor fetches only the blocks of its partitions, and Spark moves the
 * driver's blocks to disk when its memory runs short.
 */
record SharedProfile(String name, long size, int stepsPerBlock, List<Broadcast<Parcel<List<PackedStep>>>> blocks)
        implements Serializable {
    private static final int VALUES_PER_BLOCK = 500_000;
    // A step's own name and objects take about as much memory as this many values.
    private static final int VALUES_PER_STEP = 20;

    /** Broadcasts the steps in order, each as a function completes it. */
    static SharedProfile broadcast(
            String name, Profile profile, UnaryOperator<Scenario> complete, JavaSparkContext spark) {
        List<Broadcast<Parcel<List<PackedStep>>>> blocks = new ArrayList<>();
        List<Target> targets = List.of();
        int stepsPerBlock = 1;
        try (Stream<Scenario> stream = profile.steps()) {
            List<PackedStep> block = new ArrayList<>();
            for (Iterator<Scenario> steps = stream.iterator(); steps.hasNext(); ) {
                Scenario step = complete.apply(steps.next());
                if (blocks.isEmpty() && block.isEmpty()) {
                    stepsPerBlock = 1
                            + VALUES_PER_BLOCK
                                    / (VALUES_PER_STEP + step.changes().size());
                }
                targets = targetsOf(step, targets);
                block.add(new PackedStep(step, targets));
                if (block.size() == stepsPerBlock || !steps.hasNext()) {
                    blocks.add(Parcel.broadcast(block, spark));
                    block = new ArrayList<>();
                }
            }
        }
        return new SharedProfile(name, profile.size(), stepsPerBlock, blocks);
    }

    /** Steps that share the list have it serialised once. */
    private static List<Target> targetsOf(Scenario step, List<Target> previous) {
        List<Target> own = step.changes().stream()
                .map(change -> new Target(change.element(), change.field()))
                .toList();
        return own.equals(previous) ? previous : own;
    }

    /** Reads steps for one task, holding one block at a time. */
    LongFunction<Scenario> reader() {
        Map<Integer, List<PackedStep>> held = new HashMap<>();
        return index -> {
            int block = (int) (index / stepsPerBlock);
            held.keySet().retainAll(Set.of(block));
            return held.computeIfAbsent(block, key -> blocks.get(key).value().open())
                    .get((int) (index % stepsPerBlock))
                    .unpack();
        };
    }

    private record Target(String element, String field) implements Serializable {}

    @SuppressWarnings("serial") // the JDK's lists and maps are serialisable, and so are the values of a change
    static final class PackedStep implements Serializable {
        private static final long serialVersionUID = 1L;

        private final String name;
        private final double hours;
        private final List<Target> targets;
        private final double[] numbers;
        private final Map<Integer, Object> otherValues;

        private PackedStep(Scenario step, List<Target> targets) {
            name = step.name();
            hours = step.hours();
            this.targets = targets;
            numbers = new double[targets.size()];
            Map<Integer, Object> others = new HashMap<>();
            for (int i = 0; i < numbers.length; i++) {
                Object value = step.changes().get(i).value();
                if (value instanceof Double number) {
                    numbers[i] = number;
                } else {
                    others.put(i, value);
                }
            }
            otherValues = Map.copyOf(others);
        }

        static PackedStep of(Scenario step) {
            return new PackedStep(step, targetsOf(step, List.of()));
        }

        Scenario unpack() {
            List<Change> changes = new ArrayList<>(numbers.length);
            for (int i = 0; i < numbers.length; i++) {
                Target target = targets.get(i);
                changes.add(new Change(target.element(), target.field(), otherValues.getOrDefault(i, numbers[i])));
            }
            return new Scenario(name, changes, hours);
        }
    }
}

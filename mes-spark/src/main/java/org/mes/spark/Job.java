package org.mes.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;

/**
 * What each task is sent. Scenarios exist only as positions in the order of solving: variant after variant, within that
 * profile after profile, and within that step after step. A partition is a range of positions.
 *
 * @param profiles none if the case is taken as it stands
 * @param whole whether a sequence, which is one profile on one variant, must stay in one partition
 */
record Job(
        Broadcast<Parcel<Study>> study,
        List<SharedProfile> profiles,
        int variants,
        long scenarios,
        int partitions,
        boolean whole)
        implements Serializable {
    /**
     * The part that is broadcast once.
     *
     * @param variants none if there is only the case itself
     * @param horizon the number of steps of a case with state that are optimised together
     * @param advance how many of those are kept
     */
    record Study(
            PackedCase base,
            List<SharedProfile.PackedStep> variants,
            List<String> outages,
            Columns.Layout layout,
            int horizon,
            int advance)
            implements Serializable {}

    /**
     * Neighbouring steps of one sequence.
     *
     * @param end the step after its last
     */
    record Stretch(int variant, SharedProfile profile, long first, long end) {}

    /** The position of a partition's first scenario. Sizes differ by one scenario, or one sequence, at most. */
    long start(int partition) {
        if (!whole) {
            return share(scenarios, partition);
        }
        long sequence = share((long) variants * profiles.size(), partition);
        return sequence / profiles.size() * (scenarios / variants)
                + profiles.stream()
                        .limit(sequence % profiles.size())
                        .mapToLong(SharedProfile::size)
                        .sum();
    }

    private long share(long count, int partition) {
        return partition * (count / partitions) + Math.min(partition, count % partitions);
    }

    /** The steps of a series from a position on, as far as their sequence goes and at most to another position. */
    Stretch stretch(long position, long limit) {
        long perVariant = scenarios / variants;
        long step = position % perVariant;
        int profile = 0;
        while (step >= profiles.get(profile).size()) {
            step -= profiles.get(profile++).size();
        }
        long end = Math.min(profiles.get(profile).size(), step + limit - position);
        return new Stretch((int) (position / perVariant), profiles.get(profile), step, end);
    }
}

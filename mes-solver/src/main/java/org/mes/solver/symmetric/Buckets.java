package org.mes.solver.symmetric;

/** The positions of an array, grouped by their values. Within a group they keep their order. */
final class Buckets {
    /** Where each group begins in {@link #members}, followed by the end of the last. */
    final int[] start;

    final int[] members;

    /** Groups by keys from 0 to {@code groups - 1}; a negative key leaves its position out. */
    Buckets(int[] keys, int groups) {
        start = new int[groups + 2];
        for (int key : keys) {
            if (key >= 0) {
                start[key + 2]++;
            }
        }
        for (int group = 0; group < groups; group++) {
            start[group + 2] += start[group + 1];
        }
        members = new int[start[groups + 1]];
        for (int position = 0; position < keys.length; position++) {
            if (keys[position] >= 0) {
                members[start[keys[position] + 1]++] = position;
            }
        }
    }
}

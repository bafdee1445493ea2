package org.mes.solver.sparse.frontal;

import java.util.Arrays;

/** The stack of what eliminated fronts leave to their parents. Each update begins with the pivots that were put off. */
final class Updates {
    private final int[] sizes;
    private final int[] postponed;
    private int count;
    private int[] indices = new int[64];
    private int indicesUsed;
    private double[] values = new double[64];
    private int valuesUsed;

    Updates(int fronts) {
        sizes = new int[fronts];
        postponed = new int[fronts];
    }

    void clear() {
        count = 0;
        indicesUsed = 0;
        valuesUsed = 0;
    }

    void push(DenseFront front, int complete) {
        int size = front.size - front.pivots;
        if (indicesUsed + 2 * size > indices.length) {
            indices = Arrays.copyOf(indices, 2 * (indicesUsed + size));
        }
        if (valuesUsed + size * size > values.length) {
            values = Arrays.copyOf(values, 2 * (valuesUsed + size * size));
        }
        System.arraycopy(front.rows, front.pivots, indices, indicesUsed, size);
        System.arraycopy(front.columns, front.pivots, indices, indicesUsed + size, size);
        indicesUsed += 2 * size;
        for (int column = front.pivots; column < front.size; column++) {
            System.arraycopy(front.values[column], front.pivots, values, valuesUsed, size);
            valuesUsed += size;
        }
        sizes[count] = size;
        postponed[count++] = complete - front.pivots;
    }

    /** The number of pivots that the topmost updates put off. */
    int postponed(int updates) {
        int sum = 0;
        for (int update = count - updates; update < count; update++) {
            sum += postponed[update];
        }
        return sum;
    }

    /** Takes off the topmost update and adds it to a front. Its postponed pivots go in from a place on; returns the next. */
    int popInto(DenseFront front, int place, int[] placeOfRow, int[] placeOfColumn) {
        int size = sizes[--count];
        indicesUsed -= 2 * size;
        valuesUsed -= size * size;
        int[] index = indices;
        int rows = indicesUsed;
        for (int i = 0; i < postponed[count]; i++) {
            front.rows[place + i] = index[rows + i];
            front.columns[place + i] = index[rows + size + i];
            placeOfRow[index[rows + i]] = place + i;
            placeOfColumn[index[rows + size + i]] = place + i;
        }
        for (int i = 0; i < size; i++) {
            index[rows + i] = placeOfRow[index[rows + i]];
        }
        double[] from = values;
        for (int column = 0; column < size; column++) {
            double[] target = front.values[placeOfColumn[index[rows + size + column]]];
            int first = valuesUsed + column * size;
            for (int i = 0; i < size; i++) {
                target[index[rows + i]] += from[first + i];
            }
        }
        return place + postponed[count];
    }
}

package org.mes.solver.system;

import java.util.Arrays;
import java.util.Map;
import org.mes.api.schema.Dimension;

/** The variables or the equations of a system, each with its element, name and owner. */
public final class Symbols {
    private int size;
    private Place[] places = new Place[64];
    private int[] rows = new int[64];
    private String[] names = new String[64];
    private Dimension[] dimensions = new Dimension[64];
    private double[] bases = new double[64];

    int add(Place place, int row, String name, Dimension dimension) {
        if (size == rows.length) {
            places = Arrays.copyOf(places, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
            names = Arrays.copyOf(names, 2 * size);
            dimensions = Arrays.copyOf(dimensions, 2 * size);
            bases = Arrays.copyOf(bases, 2 * size);
        }
        places[size] = place;
        rows[size] = row;
        names[size] = name;
        dimensions[size] = dimension;
        return size++;
    }

    void setBase(int index, double base) {
        bases[index] = Double.isFinite(base) ? Math.abs(base) : 0;
    }

    /** Gives the symbols from {@code first} on their final base: the user's, else their own, else the section's. */
    void settleBases(int first, Map<Dimension, Double> users, Map<Dimension, Double> sections) {
        for (int i = first; i < size; i++) {
            Double user = users.get(dimensions[i]);
            if (user != null) {
                bases[i] = user;
            } else if (bases[i] == 0) {
                bases[i] = sections.getOrDefault(dimensions[i], 1.0);
            }
        }
    }

    public int size() {
        return size;
    }

    public Place place(int index) {
        return places[index];
    }

    public int row(int index) {
        return rows[index];
    }

    public String element(int index) {
        return places[index].id(rows[index]);
    }

    public String name(int index) {
        return names[index];
    }

    public Dimension dimension(int index) {
        return dimensions[index];
    }

    public double base(int index) {
        return bases[index];
    }

    /** A section's index, or the number of sections plus a unit's index. */
    public int owner(int index) {
        return places[index].owner(rows[index]);
    }

    public String label(int index) {
        return element(index) + " " + names[index];
    }
}

package org.mes.solver.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.schema.Dimension;

/** The variables or the equations of a system, each with its element, name and owner. */
public final class Symbols {
    /** Carriers add a few kinds by turns, row after row. */
    private static final int KINDS_IN_TURN = 8;

    private record Kind(Place place, String name, Dimension dimension) {}

    private final List<Kind> kinds = new ArrayList<>();
    private int size;
    private int[] kindOf;
    private int[] rows;
    private double[] bases;

    Symbols(int expected) {
        kindOf = new int[expected];
        rows = new int[expected];
        bases = new double[expected];
    }

    int add(Place place, int row, String name, Dimension dimension) {
        makeRoom(1);
        kindOf[size] = kind(place, name, dimension);
        rows[size] = row;
        return size++;
    }

    /** Adds one for each row of a place, and returns the first. */
    int addAll(Place place, String name, Dimension dimension) {
        makeRoom(place.size());
        int first = size;
        size += place.size();
        Arrays.fill(kindOf, first, size, kinds.size());
        kinds.add(new Kind(place, name, dimension));
        for (int index = first; index < size; index++) {
            rows[index] = index - first;
        }
        return first;
    }

    private void makeRoom(int more) {
        if (size + more > rows.length) {
            int room = Math.max(2 * size, size + more);
            kindOf = Arrays.copyOf(kindOf, room);
            rows = Arrays.copyOf(rows, room);
            bases = Arrays.copyOf(bases, room);
        }
    }

    private int kind(Place place, String name, Dimension dimension) {
        for (int i = kinds.size() - 1; i >= Math.max(0, kinds.size() - KINDS_IN_TURN); i--) {
            Kind kind = kinds.get(i);
            if (kind.place.equals(place) && kind.name.equals(name) && kind.dimension.equals(dimension)) {
                return i;
            }
        }
        kinds.add(new Kind(place, name, dimension));
        return kinds.size() - 1;
    }

    void setBase(int index, double base) {
        bases[index] = Double.isFinite(base) ? Math.abs(base) : 0;
    }

    /** Gives the symbols from {@code first} on their final base: the user's, else their own, else the section's. */
    void settleBases(int first, Map<Dimension, Double> users, Map<Dimension, Double> sections) {
        double[] user = new double[kinds.size()];
        double[] section = new double[user.length];
        // The kinds before that of the first symbol belong to earlier sections.
        for (int kind = first < size ? kindOf[first] : user.length; kind < user.length; kind++) {
            user[kind] = users.getOrDefault(kinds.get(kind).dimension, 0.0);
            section[kind] = sections.getOrDefault(kinds.get(kind).dimension, 1.0);
        }
        for (int i = first; i < size; i++) {
            if (user[kindOf[i]] != 0) {
                bases[i] = user[kindOf[i]];
            } else if (bases[i] == 0) {
                bases[i] = section[kindOf[i]];
            }
        }
    }

    /** The symbols of some rows of some places. */
    public BitSet of(IdentityHashMap<Place, BitSet> rowsByPlace) {
        BitSet none = new BitSet();
        BitSet[] rowsOfKind = kinds.stream()
                .map(kind -> rowsByPlace.getOrDefault(kind.place, none))
                .toArray(BitSet[]::new);
        BitSet found = new BitSet();
        for (int i = 0; i < size; i++) {
            if (rowsOfKind[kindOf[i]].get(rows[i])) {
                found.set(i);
            }
        }
        return found;
    }

    public int size() {
        return size;
    }

    public Place place(int index) {
        return kinds.get(kindOf[index]).place;
    }

    public int row(int index) {
        return rows[index];
    }

    public String element(int index) {
        return place(index).id(rows[index]);
    }

    public String name(int index) {
        return kinds.get(kindOf[index]).name;
    }

    public Dimension dimension(int index) {
        return kinds.get(kindOf[index]).dimension;
    }

    public double base(int index) {
        return bases[index];
    }

    /** A section's index, or the number of sections plus a unit's index. */
    public int owner(int index) {
        return place(index).owner(rows[index]);
    }

    public String label(int index) {
        return element(index) + " " + name(index);
    }
}

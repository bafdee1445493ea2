package org.mes.solver.symmetric;

import java.util.Arrays;

/** A sparse symmetric matrix that is the sum of terms. A term off the diagonal stands for both of its places. */
public final class SymmetricMatrix {
    final int size;

    /** The distinct places, each with its row at or above its column. */
    final int[] rows;

    final int[] columns;
    final double[] values;
    private final int[] entryOfTerm;

    public SymmetricMatrix(int size, int[] termRows, int[] termColumns) {
        this.size = size;
        int[] smaller = new int[termRows.length];
        Arrays.setAll(smaller, term -> Math.min(termRows[term], termColumns[term]));
        Buckets byRow = new Buckets(smaller, size);
        entryOfTerm = new int[smaller.length];
        int[] entryRows = new int[smaller.length];
        int[] entryColumns = new int[smaller.length];
        int[] entryOfColumn = new int[size];
        Arrays.fill(entryOfColumn, -1);
        int entries = 0;
        for (int row = 0; row < size; row++) {
            int first = entries;
            for (int i = byRow.start[row]; i < byRow.start[row + 1]; i++) {
                int term = byRow.members[i];
                int column = termRows[term] + termColumns[term] - row;
                if (entryOfColumn[column] < first) {
                    entryOfColumn[column] = entries;
                    entryRows[entries] = row;
                    entryColumns[entries++] = column;
                }
                entryOfTerm[term] = entryOfColumn[column];
            }
        }
        rows = Arrays.copyOf(entryRows, entries);
        columns = Arrays.copyOf(entryColumns, entries);
        values = new double[entries];
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    /** Adds the values of consecutive terms. */
    public void add(int firstTerm, double[] terms) {
        for (int i = 0; i < terms.length; i++) {
            values[entryOfTerm[firstTerm + i]] += terms[i];
        }
    }

    /** Subtracts the product with a vector. */
    public void subtractProduct(double[] x, double[] from) {
        for (int entry = 0; entry < values.length; entry++) {
            int row = rows[entry];
            int column = columns[entry];
            from[row] -= values[entry] * x[column];
            if (row != column) {
                from[column] -= values[entry] * x[row];
            }
        }
    }
}

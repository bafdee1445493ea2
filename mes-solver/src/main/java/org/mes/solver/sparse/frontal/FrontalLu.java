package org.mes.solver.sparse.frontal;

import java.util.Arrays;
import org.mes.solver.linear.SparsePattern;

/**
 * Multifrontal LU of the diagonal blocks (Duff and Reid, 1984). Every factorisation chooses its pivots anew within each
 * front, and leaves those that are too small to the parent. It allocates only when that needs more room than before.
 */
public final class FrontalLu {
    private final FrontTree tree;
    private final DenseFront front = new DenseFront();
    private final Updates updates;
    private final StoredFronts stored;
    private final int[] placeOfRow;
    private final int[] placeOfColumn;
    private final double[] byRow;
    private final double[] byColumn;

    /** The first front of each block, followed by the number of fronts. */
    private final int[] firstFront;

    /** Per block, the entries above it. */
    private final int[] aboveStart;

    private final int[] aboveEntry;
    private final int[] aboveRow;
    private final int[] aboveColumn;
    private final double[] above;

    /** Plans for a block triangular ordering, whose diagonal may lack entries that fill in later. */
    public FrontalLu(SparsePattern pattern, int[] rowAt, int[] columnAt, int[] blockStart) {
        int size = columnAt.length;
        int[] blockOfRow = new int[size];
        int[] blockOfColumn = new int[size];
        for (int block = 0; block + 1 < blockStart.length; block++) {
            for (int position = blockStart[block]; position < blockStart[block + 1]; position++) {
                blockOfRow[rowAt[position]] = block;
                blockOfColumn[columnAt[position]] = block;
            }
        }
        tree = new FrontTree(pattern, rowAt, columnAt, blockOfColumn, blockOfRow);
        updates = new Updates(tree.fronts);
        stored = new StoredFronts(tree);
        placeOfRow = new int[size];
        placeOfColumn = new int[size];
        byRow = new double[size];
        byColumn = new double[size];
        firstFront = new int[blockStart.length];
        aboveStart = new int[blockStart.length];
        aboveEntry = new int[pattern.entries() - tree.givenStart[size]];
        aboveRow = new int[aboveEntry.length];
        aboveColumn = new int[aboveEntry.length];
        above = new double[aboveEntry.length];
        for (int block = 0, count = 0; block + 1 < blockStart.length; block++) {
            for (int position = blockStart[block]; position < blockStart[block + 1]; position++) {
                int column = columnAt[position];
                for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                    if (blockOfRow[pattern.rowIndex()[entry]] != block) {
                        aboveEntry[count] = entry;
                        aboveRow[count] = tree.positionOfRow[pattern.rowIndex()[entry]];
                        aboveColumn[count++] = tree.positionOfColumn[column];
                    }
                }
            }
            aboveStart[block + 1] = count;
            firstFront[block + 1] =
                    Arrays.binarySearch(tree.firstPivot, firstFront[block], tree.fronts + 1, blockStart[block + 1]);
        }
    }

    /** Factorises with pivots of at least a share of their column's largest entry; false if a column has none. */
    public boolean factor(double[] values, double threshold) {
        for (int i = 0; i < above.length; i++) {
            above[i] = values[aboveEntry[i]];
        }
        updates.clear();
        for (int number = 0; number < tree.fronts; number++) {
            int complete = assemble(number, values);
            front.eliminate(complete, threshold);
            stored.store(number, front);
            if (complete < front.size) {
                updates.push(front, complete);
            } else if (front.pivots < complete) {
                return false;
            }
        }
        return true;
    }

    /** Fills the front with its own pivots, those put off by its children, and its border; returns the first two's count. */
    private int assemble(int number, double[] values) {
        int first = tree.firstPivot[number];
        int own = tree.firstPivot[number + 1] - first;
        int complete = own + updates.postponed(tree.children[number]);
        int border = tree.borderStart[number];
        front.reset(complete + tree.borderStart[number + 1] - border);
        for (int place = 0; place < own; place++) {
            place(first + place, place);
        }
        for (int place = complete; place < front.size; place++) {
            place(tree.border[border++], place);
        }
        double[][] columns = front.values;
        for (int place = 0; place < own; place++) {
            for (int i = tree.givenStart[first + place]; i < tree.givenStart[first + place + 1]; i++) {
                int partner = tree.givenPartner[i];
                if (partner >= 0) {
                    columns[place][placeOfRow[partner]] += values[tree.givenEntry[i]];
                } else {
                    columns[placeOfColumn[~partner]][place] += values[tree.givenEntry[i]];
                }
            }
        }
        for (int child = 0, place = own; child < tree.children[number]; child++) {
            place = updates.popInto(front, place, placeOfRow, placeOfColumn);
        }
        return complete;
    }

    private void place(int position, int place) {
        front.rows[place] = position;
        front.columns[place] = position;
        placeOfRow[position] = place;
        placeOfColumn[position] = place;
    }

    public void solve(double[] b) {
        load(b, tree.positionOfRow, byRow);
        for (int block = firstFront.length - 2; block >= 0; block--) {
            for (int number = firstFront[block]; number < firstFront[block + 1]; number++) {
                stored.forward(number, byRow);
            }
            for (int number = firstFront[block + 1] - 1; number >= firstFront[block]; number--) {
                stored.backward(number, byRow, byColumn);
            }
            for (int i = aboveStart[block]; i < aboveStart[block + 1]; i++) {
                byRow[aboveRow[i]] -= above[i] * byColumn[aboveColumn[i]];
            }
        }
        store(byColumn, tree.positionOfColumn, b);
    }

    public void solveTransposed(double[] b) {
        load(b, tree.positionOfColumn, byColumn);
        for (int block = 0; block + 1 < firstFront.length; block++) {
            for (int i = aboveStart[block]; i < aboveStart[block + 1]; i++) {
                byColumn[aboveColumn[i]] -= above[i] * byRow[aboveRow[i]];
            }
            for (int number = firstFront[block]; number < firstFront[block + 1]; number++) {
                stored.forwardTransposed(number, byColumn);
            }
            for (int number = firstFront[block + 1] - 1; number >= firstFront[block]; number--) {
                stored.backwardTransposed(number, byColumn, byRow);
            }
        }
        store(byRow, tree.positionOfRow, b);
    }

    private static void load(double[] b, int[] positionOf, double[] into) {
        for (int i = 0; i < positionOf.length; i++) {
            into[positionOf[i]] = b[i];
        }
    }

    private static void store(double[] from, int[] positionOf, double[] b) {
        for (int i = 0; i < positionOf.length; i++) {
            b[i] = from[positionOf[i]];
        }
    }

    /** The entries of L and U at the last factorisation. */
    public int entries() {
        return stored.entries();
    }
}

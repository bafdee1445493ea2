package org.mes.solver.symmetric;

import java.util.Arrays;

/**
 * The factors L D L' of a symmetric indefinite matrix, by the multifrontal method (Duff and Reid, 1983). D has blocks
 * of one and two rows. A row without a stable pivot in its front is delayed to the parent.
 */
public final class SymmetricFactors {
    private static final double HOPEFUL_GROWTH = 1e8;
    private static final double SAFEST_GROWTH = 100;

    private final SymmetricMatrix matrix;
    private final AssemblyTree tree;
    private final Front front = new Front();
    private double mostGrowth = HOPEFUL_GROWTH;

    /** Per front, its pivots and rows, and where those rows' positions and its multipliers begin. */
    private final int[] pivots;

    private final int[] firstPosition;
    private final int[] firstMultiplier;
    private int[] positions = new int[0];
    private double[] multipliers = new double[0];

    /** The inverse of D, by position. */
    private final double[] inverse;

    private final double[] beside;

    /** The fronts whose remainders wait for their parents, and those remainders' upper triangles. */
    private final int[] waiting;

    private int waitingCount;
    private double[] remainders = new double[0];
    private int remaindersEnd;
    private int[] places = new int[0];
    private final double[] permuted;

    /** @param partner per row, the row with which it may need a 2 by 2 pivot, or -1; both name each other */
    public SymmetricFactors(SymmetricMatrix matrix, int[] partner) {
        this.matrix = matrix;
        tree = new AssemblyTree(matrix, partner);
        pivots = new int[tree.fronts];
        firstPosition = new int[tree.fronts + 1];
        firstMultiplier = new int[tree.fronts + 1];
        waiting = new int[tree.fronts];
        inverse = new double[matrix.size];
        beside = new double[matrix.size];
        permuted = new double[matrix.size];
    }

    /** Has later factorisations choose more stable pivots, at the price of more fill; false if none are left. */
    public boolean pivotMoreCarefully() {
        boolean possible = mostGrowth > SAFEST_GROWTH;
        mostGrowth = Math.max(SAFEST_GROWTH, mostGrowth / 100);
        return possible;
    }

    /** Factorises the matrix's present values. Returns the number of negative eigenvalues, or -1 if it is singular. */
    public int factor() {
        front.negatives = 0;
        waitingCount = 0;
        remaindersEnd = 0;
        for (int index = 0; index < tree.fronts; index++) {
            if (eliminateLeaf(index)) {
                continue;
            }
            int candidates = assemble(index);
            pivots[index] = front.eliminate(candidates, mostGrowth);
            if (pivots[index] < candidates && tree.later[index].length == 0) {
                return -1;
            }
            keep(index);
        }
        return front.negatives;
    }

    /** Most fronts are a single bound with no children. They need no dense matrix, if their own pivot is stable. */
    private boolean eliminateLeaf(int index) {
        int[] later = tree.later[index];
        int first = tree.entries.start[index];
        if (tree.children[index] > 0
                || tree.firstPivot[index + 1] - tree.firstPivot[index] > 1
                || tree.entries.start[index + 1] - first != later.length + 1) {
            return false;
        }
        reserve(index, later.length + 1, 1);
        int at = firstMultiplier[index];
        double pivot = 0;
        double largest = 0;
        for (int i = first; i <= first + later.length; i++) {
            double entry = matrix.values[tree.entries.members[i]];
            if (tree.localColumn[i] == 0) {
                pivot = entry;
            } else {
                multipliers[at + tree.localColumn[i] - 1] = entry;
                largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
            }
        }
        if (!(largest / Math.abs(pivot) <= mostGrowth)) {
            return false;
        }
        positions[firstPosition[index]] = tree.firstPivot[index];
        inverse[tree.firstPivot[index]] = 1 / pivot;
        beside[tree.firstPivot[index]] = 0;
        front.negatives += pivot < 0 ? 1 : 0;
        for (int i = 0; i < later.length; i++) {
            double multiplier = multipliers[at + i] / pivot;
            for (int j = i; j < later.length; j++) {
                remainders[remaindersEnd++] = -multiplier * multipliers[at + j];
            }
            multipliers[at + i] = multiplier;
            positions[firstPosition[index] + 1 + i] = later[i];
        }
        if (later.length > 0) {
            waiting[waitingCount++] = index;
        }
        return true;
    }

    private int remainderSize(int index) {
        return firstPosition[index + 1] - firstPosition[index] - pivots[index];
    }

    /** Returns the number of rows that are fully summed. */
    private int assemble(int index) {
        int delayed = 0;
        for (int i = waitingCount - tree.children[index]; i < waitingCount; i++) {
            delayed += remainderSize(waiting[i]) - tree.later[waiting[i]].length;
        }
        int own = tree.firstPivot[index + 1] - tree.firstPivot[index];
        int[] later = tree.later[index];
        front.reset(delayed + own + later.length);
        if (places.length < front.size) {
            places = new int[2 * front.size];
        }
        for (int i = 0; i < own; i++) {
            front.positions[delayed + i] = tree.firstPivot[index] + i;
        }
        System.arraycopy(later, 0, front.positions, delayed + own, later.length);
        double[][] rows = front.rows;
        for (int i = tree.entries.start[index]; i < tree.entries.start[index + 1]; i++) {
            rows[delayed + tree.localRow[i]][delayed + tree.localColumn[i]] = matrix.values[tree.entries.members[i]];
        }
        int placed = 0;
        for (int child = 0; child < tree.children[index]; child++) {
            placed = addRemainder(waiting[--waitingCount], placed, delayed);
        }
        return delayed + own;
    }

    private int addRemainder(int child, int placedBefore, int delayed) {
        int size = remainderSize(child);
        int[] inParent = tree.placeInParent[child];
        int own = size - inParent.length;
        for (int i = 0; i < own; i++) {
            places[i] = placedBefore + i;
            front.positions[placedBefore + i] = positions[firstPosition[child] + pivots[child] + i];
        }
        for (int i = 0; i < inParent.length; i++) {
            places[own + i] = delayed + inParent[i];
        }
        remaindersEnd -= size * (size + 1) / 2;
        int at = remaindersEnd;
        for (int i = 0; i < size; i++) {
            double[] target = front.rows[places[i]];
            for (int j = i; j < size; j++) {
                target[places[j]] += remainders[at++];
            }
        }
        return placedBefore + own;
    }

    /** Makes room for a front's rows, its multipliers and its remainder. */
    private void reserve(int index, int size, int done) {
        int left = size - done;
        pivots[index] = done;
        firstPosition[index + 1] = firstPosition[index] + size;
        firstMultiplier[index + 1] = firstMultiplier[index] + done * left + done * (done - 1) / 2;
        if (positions.length < firstPosition[index + 1]) {
            positions = Arrays.copyOf(positions, 2 * firstPosition[index + 1]);
        }
        multipliers = withRoom(multipliers, firstMultiplier[index + 1]);
        remainders = withRoom(remainders, remaindersEnd + left * (left + 1) / 2);
    }

    private void keep(int index) {
        int size = front.size;
        int done = pivots[index];
        reserve(index, size, done);
        System.arraycopy(front.positions, 0, positions, firstPosition[index], size);
        int at = firstMultiplier[index];
        for (int i = 0; i < done; i++) {
            inverse[front.positions[i]] = front.inverse[i];
            beside[front.positions[i]] = front.beside[i];
            System.arraycopy(front.rows[i], i + 1, multipliers, at, size - i - 1);
            at += size - i - 1;
        }
        for (int i = done; i < size; i++) {
            System.arraycopy(front.rows[i], i, remainders, remaindersEnd, size - i);
            remaindersEnd += size - i;
        }
        if (done < size) {
            waiting[waitingCount++] = index;
        }
    }

    private static double[] withRoom(double[] array, int length) {
        return array.length < length ? Arrays.copyOf(array, length + length / 2) : array;
    }

    /** Overwrites a right-hand side with the solution. */
    public void solve(double[] b) {
        for (int position = 0; position < permuted.length; position++) {
            permuted[position] = b[tree.rowAt[position]];
        }
        for (int index = 0; index < tree.fronts; index++) {
            forward(index);
        }
        for (int index = tree.fronts - 1; index >= 0; index--) {
            backward(index);
        }
        for (int position = 0; position < permuted.length; position++) {
            b[tree.rowAt[position]] = permuted[position];
        }
    }

    private void forward(int index) {
        int first = firstPosition[index];
        int end = firstPosition[index + 1];
        int at = firstMultiplier[index];
        double carried = 0;
        for (int i = first; i < first + pivots[index]; i++) {
            int position = positions[i];
            double value = permuted[position];
            for (int j = i + 1; j < end; j++) {
                permuted[positions[j]] -= multipliers[at++] * value;
            }
            double cross = beside[position];
            permuted[position] =
                    inverse[position] * value + carried + (cross == 0 ? 0 : cross * permuted[positions[i + 1]]);
            carried = cross * value;
        }
    }

    private void backward(int index) {
        int first = firstPosition[index];
        int end = firstPosition[index + 1];
        int at = firstMultiplier[index + 1];
        for (int i = first + pivots[index] - 1; i >= first; i--) {
            double sum = 0;
            for (int j = end - 1; j > i; j--) {
                sum += multipliers[--at] * permuted[positions[j]];
            }
            permuted[positions[i]] -= sum;
        }
    }
}

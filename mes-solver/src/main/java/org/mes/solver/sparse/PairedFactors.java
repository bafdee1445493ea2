package org.mes.solver.sparse;

/**
 * Diagonal factors whose entries are 2 by 2 blocks, stored by rows: a quarter of the indices for a power grid. The
 * pivots are kept inverted.
 */
final class PairedFactors extends DiagonalFactors {
    PairedFactors(NodeEntries entries, Lanes lanes) {
        super(entries, lanes);
    }

    @Override
    double eliminate(int node) {
        double size = 0;
        for (int i = fill.earlierStart[node]; i < fill.earlierStart[node + 1]; i++) {
            size += eliminate(fill.earlier[i], node);
        }
        return size + invertPivot(node);
    }

    private double eliminate(int earlier, int node) {
        double[] w = work;
        double[] f = factors;
        int last = end[earlier]++;
        int at = 8 * earlier;
        int inU = fill.upper + 4 * last;
        int inL = fill.lower + 4 * last;
        double u0 = f[inU] + w[at];
        double u1 = f[inU + 1] + w[at + 1];
        double u2 = f[inU + 2] + w[at + 2];
        double u3 = f[inU + 3] + w[at + 3];
        double l0 = f[inL] + w[at + 4];
        double l1 = f[inL + 1] + w[at + 5];
        double l2 = f[inL + 2] + w[at + 6];
        double l3 = f[inL + 3] + w[at + 7];
        put(w, at, 0, 0, 0, 0);
        put(w, at + 4, 0, 0, 0, 0);
        for (int entry = fill.laterStart[earlier]; entry < last; entry++) {
            int target = 8 * fill.later[entry];
            int l = fill.lower + 4 * entry;
            int u = fill.upper + 4 * entry;
            subtractProduct(w, target, f[l], f[l + 1], f[l + 2], f[l + 3], u0, u1, u2, u3);
            subtractProduct(w, target + 4, l0, l1, l2, l3, f[u], f[u + 1], f[u + 2], f[u + 3]);
        }
        double a = f[4 * earlier];
        double b = f[4 * earlier + 1];
        double c = f[4 * earlier + 2];
        double d = f[4 * earlier + 3];
        put(f, inU, a * u0 + b * u2, a * u1 + b * u3, c * u0 + d * u2, c * u1 + d * u3);
        double m0 = l0 * a + l1 * c;
        double m1 = l0 * b + l1 * d;
        double m2 = l2 * a + l3 * c;
        double m3 = l2 * b + l3 * d;
        put(f, inL, m0, m1, m2, m3);
        subtractProduct(f, 4 * node, m0, m1, m2, m3, u0, u1, u2, u3);
        return size(m0, m1, m2, m3) + size(u0, u1, u2, u3);
    }

    private double invertPivot(int node) {
        double a = factors[4 * node];
        double b = factors[4 * node + 1];
        double c = factors[4 * node + 2];
        double d = lanes.hasTwoColumns(node) ? factors[4 * node + 3] : 1;
        double scale = 1 / (a * d - b * c);
        put(factors, 4 * node, d * scale, -b * scale, -c * scale, a * scale);
        // Cancellation in the determinant costs digits just as growth does.
        return size(a, b, c, d) + Math.abs(a * d * scale);
    }

    @Override
    void solveBlock(int from, int to) {
        solve(from, to, fill.lower, fill.upper, 1, 2);
    }

    @Override
    void solveBlockTransposed(int from, int to) {
        solve(from, to, fill.upper, fill.lower, 2, 1);
    }

    /** A block's values right of and below the first are at 1 and 2, or at 2 and 1 to transpose it. */
    private void solve(int from, int to, int forward, int backward, int right, int below) {
        double[] x = solution;
        double[] f = factors;
        for (int entry = fill.laterStart[from]; entry < fill.laterStart[to]; entry++) {
            subtract(2 * fill.later[entry], forward + 4 * entry, right, below, 2 * fill.owner[entry]);
        }
        for (int node = from; node < to; node++) {
            double first = x[2 * node];
            double second = x[2 * node + 1];
            x[2 * node] = f[4 * node] * first + f[4 * node + right] * second;
            x[2 * node + 1] = f[4 * node + below] * first + f[4 * node + 3] * second;
        }
        for (int entry = fill.laterStart[to] - 1; entry >= fill.laterStart[from]; entry--) {
            subtract(2 * fill.owner[entry], backward + 4 * entry, right, below, 2 * fill.later[entry]);
        }
    }

    private void subtract(int lane, int block, int right, int below, int known) {
        double first = solution[known];
        double second = solution[known + 1];
        solution[lane] -= factors[block] * first + factors[block + right] * second;
        solution[lane + 1] -= factors[block + below] * first + factors[block + 3] * second;
    }

    /** Takes the block (p, q; r, s) times the block (a, b; c, d) from another. */
    private static void subtractProduct(
            double[] w, int at, double p, double q, double r, double s, double a, double b, double c, double d) {
        w[at] -= p * a + q * c;
        w[at + 1] -= p * b + q * d;
        w[at + 2] -= r * a + s * c;
        w[at + 3] -= r * b + s * d;
    }

    private static void put(double[] into, int at, double a, double b, double c, double d) {
        into[at] = a;
        into[at + 1] = b;
        into[at + 2] = c;
        into[at + 3] = d;
    }

    private static double size(double a, double b, double c, double d) {
        return Math.abs(a) + Math.abs(b) + (Math.abs(c) + Math.abs(d));
    }
}

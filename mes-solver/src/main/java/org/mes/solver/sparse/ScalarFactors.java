package org.mes.solver.sparse;

/** Diagonal factors whose entries are numbers. */
final class ScalarFactors extends DiagonalFactors {
    ScalarFactors(NodeEntries entries, Lanes lanes) {
        super(entries, lanes);
    }

    @Override
    double eliminate(int node) {
        double[] w = work;
        double[] f = factors;
        int[] later = fill.later;
        int lower = fill.lower;
        int upper = fill.upper;
        double pivot = f[node];
        double size = 0;
        for (int i = fill.earlierStart[node]; i < fill.earlierStart[node + 1]; i++) {
            int earlier = fill.earlier[i];
            int last = end[earlier]++;
            double u = f[upper + last] + w[2 * earlier];
            double l = f[lower + last] + w[2 * earlier + 1];
            w[2 * earlier] = 0;
            w[2 * earlier + 1] = 0;
            for (int entry = fill.laterStart[earlier]; entry < last; entry++) {
                int target = 2 * later[entry];
                w[target] -= f[lower + entry] * u;
                w[target + 1] -= f[upper + entry] * l;
            }
            double multiple = l / f[earlier];
            f[lower + last] = multiple;
            f[upper + last] = u / f[earlier];
            pivot -= multiple * u;
            size += Math.abs(multiple) + Math.abs(u);
        }
        f[node] = pivot;
        return Math.abs(pivot) >= Double.MIN_NORMAL ? size + Math.abs(pivot) : Double.NaN;
    }

    @Override
    void solveBlock(int from, int to) {
        solve(from, to, fill.lower, fill.upper);
    }

    @Override
    void solveBlockTransposed(int from, int to) {
        solve(from, to, fill.upper, fill.lower);
    }

    private void solve(int from, int to, int forward, int backward) {
        double[] x = solution;
        if (to - from == 1) {
            x[from] /= factors[from];
            return;
        }
        for (int entry = fill.laterStart[from]; entry < fill.laterStart[to]; entry++) {
            x[fill.later[entry]] -= factors[forward + entry] * x[fill.owner[entry]];
        }
        for (int node = from; node < to; node++) {
            x[node] /= factors[node];
        }
        for (int entry = fill.laterStart[to] - 1; entry >= fill.laterStart[from]; entry--) {
            x[fill.owner[entry]] -= factors[backward + entry] * x[fill.later[entry]];
        }
    }
}

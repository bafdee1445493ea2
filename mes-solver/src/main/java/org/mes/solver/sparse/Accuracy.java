package org.mes.solver.sparse;

/**
 * Judges whether factors are good enough. Large entries in them only warn, since they often come from scaling alone.
 * What decides is the backward error of a trial solve (Oettli and Prager, 1964), which no scaling changes.
 */
final class Accuracy {
    private static final double HARMLESS_GROWTH = 1e3;
    private static final double MOST_TRUSTED_GROWTH = 1e6;
    private static final double RISK_OF_OVERFLOW = 1e100;
    private static final double ERROR_PER_ROW = 1e-14;
    private static final double LARGEST_ERROR = 1e-8;

    private final ScaledMatrix matrix;
    private final double[] trial;
    private final double[] residual;
    private final double[] size;
    private double trustedGrowth = HARMLESS_GROWTH;

    Accuracy(ScaledMatrix matrix) {
        this.matrix = matrix;
        trial = new double[matrix.pattern.rows()];
        residual = new double[trial.length];
        size = new double[trial.length];
    }

    void forgetPivots() {
        trustedGrowth = HARMLESS_GROWTH;
    }

    boolean suffices(Factors factors, double growth) {
        if (growth <= trustedGrowth) {
            return true;
        }
        if (!(growth < RISK_OF_OVERFLOW) || !solvesTrial(factors)) {
            return false;
        }
        trustedGrowth = Math.min(MOST_TRUSTED_GROWTH, 4 * growth);
        return true;
    }

    boolean solvesTrial(Factors factors) {
        for (int row = 0; row < trial.length; row++) {
            trial[row] = 1 + ((row * 0x9E3779B9) >>> 8) * 0x1p-24;
            residual[row] = trial[row];
            size[row] = trial[row];
        }
        factors.solve(trial);
        int[] start = matrix.pattern.columnStart();
        int[] rowIndex = matrix.pattern.rowIndex();
        for (int column = 0; column < trial.length; column++) {
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                double term = matrix.values[entry] * trial[column];
                residual[rowIndex[entry]] -= term;
                size[rowIndex[entry]] += Math.abs(term);
            }
        }
        // The worst of many rows is worse than the worst of a few.
        double allowed = Math.min(LARGEST_ERROR, ERROR_PER_ROW * trial.length);
        for (int row = 0; row < trial.length; row++) {
            if (!(Math.abs(residual[row]) / size[row] <= allowed)) {
                return false;
            }
        }
        return true;
    }
}

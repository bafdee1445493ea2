package org.mes.benchmarks.jmh;

import com.powsybl.math.matrix.LUDecomposition;
import com.powsybl.math.matrix.SparseMatrix;
import java.nio.file.Path;
import org.mes.benchmarks.work.ReferenceCase;
import org.mes.solver.LinearSolvers;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.SparsePattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** New factors for the last Jacobian of case9241pegase, on the ordering and pivots found for its first. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up
public class RefactorBenchmark {
    @Benchmark
    public boolean mes(Ours ours) {
        return ours.factors.factor(ours.values);
    }

    @Benchmark
    public void klu(Klu klu) {
        klu.factors.update(true);
    }

    /** Our standard LU, on the matrix as the solver hands it over. */
    @State(Scope.Benchmark)
    public static class Ours {
        @Param("")
        public String folder;

        private Factorisation factors;
        private double[] values;

        @Setup
        public void factor() {
            Jacobians jacobians = Jacobians.capture(ReferenceCase.PEGASE_9241.read(Path.of(folder)));
            values = jacobians.last();
            factors = LinearSolvers.sparseLu().analyse(jacobians.pattern(), jacobians.columnOfRow());
            if (!factors.factor(jacobians.first()) || !factors.factor(values)) {
                throw new IllegalStateException("The Jacobian is singular");
            }
            jacobians.checkSolvesLast(factors::solve);
        }
    }

    /** Native KLU, on the reduced matrix. */
    @State(Scope.Benchmark)
    public static class Klu {
        @Param("")
        public String folder;

        private LUDecomposition factors;

        @Setup
        public void factor() {
            Jacobians jacobians = Jacobians.capture(ReferenceCase.PEGASE_9241.read(Path.of(folder)))
                    .reduced();
            SparsePattern pattern = jacobians.pattern();
            SparseMatrix matrix = new SparseMatrix(
                    pattern.rows(),
                    pattern.columns(),
                    pattern.columnStart(),
                    pattern.rowIndex(),
                    jacobians.first().clone());
            factors = matrix.decomposeLU();
            for (int entry = 0; entry < pattern.entries(); entry++) {
                matrix.setAtIndex(entry, jacobians.last()[entry]);
            }
            factors.update(true);
            jacobians.checkSolvesLast(factors::solve);
        }

        @TearDown
        public void release() {
            factors.close();
        }
    }
}

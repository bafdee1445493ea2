package example.customsolver;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.solver.linear.Factorisation;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationLimit;
import org.mes.solver.method.MethodPlugin;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.NonlinearSystem;

/** Broyden's method: one factorisation, corrected by the steps since, and a new one when progress stops. */
public final class Broyden implements NonlinearMethod {
    private final LinearSolver linearSolver;
    private final int limit;

    /** Guice passes what the build has bound. */
    @Inject
    public Broyden(LinearSolver linearSolver, @IterationLimit int limit) {
        this.linearSolver = linearSolver;
        this.limit = limit;
    }

    @Override
    public String name() {
        return "broyden";
    }

    @Override
    public void solve(NonlinearSystem system) {
        Factorisation factors = linearSolver.analyse(system.pattern(), system.preferredColumns());
        List<double[]> steps = new ArrayList<>();
        for (int iteration = 0; iteration < limit && !system.isSolved(); iteration++) {
            if (steps.isEmpty() && !factors.factor(system.jacobian())) {
                return;
            }
            double[] step = system.residuals();
            double before = dot(step, step);
            factors.solve(step);
            step = plus(step, -2, step);
            // The Sherman-Morrison formula, applied to each update in turn.
            for (int k = 0; k < steps.size(); k++) {
                double[] earlier = steps.get(k);
                double overlap = dot(earlier, step) / dot(earlier, earlier);
                step = k + 1 < steps.size()
                        ? plus(step, overlap, steps.get(k + 1))
                        : plus(step, overlap / (1 - overlap), step);
            }
            double share = system.moveBy(step);
            system.countIteration(share);
            steps.add(step);
            if (share < 1 || !(dot(system.residuals(), system.residuals()) < before / 4)) {
                steps.clear();
            }
        }
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] + factor * b[i])
                .toArray();
    }

    /** Offers the method to {@code mes solve --method broyden}. */
    public static final class Plugin implements MethodPlugin {
        @Override
        public Class<Broyden> method() {
            return Broyden.class;
        }
    }
}

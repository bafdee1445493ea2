package example.customsolver;

import java.nio.file.Path;
import java.util.Map;
import org.mes.api.result.Result;
import org.mes.io.CaseFiles;
import org.mes.solver.Catalog;
import org.mes.solver.LinearSolvers;
import org.mes.solver.Solver;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationLimit;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.StartStrategy;
import org.mes.solver.method.Unknowns;

/** Solves a case file with another method, linear solver and start, and prints each step. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Solver solver = Solver.custom(Catalog.load(), binder -> {
            binder.bind(NonlinearMethod.class).to(Broyden.class);
            binder.bindConstant().annotatedWith(IterationLimit.class).to(100);
            binder.bind(LinearSolver.class).toInstance(LinearSolvers.blockByBlock(LinearSolvers.ejml()));
            binder.bind(StartStrategy.class).toInstance(Main::flatAngles);
            binder.bind(IterationListener.class)
                    .toInstance(step -> System.out.println("step " + step.step() + ": " + step.residual()));
        });
        Result result = solver.solve(CaseFiles.read(Path.of(args[0]), Map.of()));
        System.out.println(result.status().word());
    }

    private static void flatAngles(Unknowns unknowns) {
        unknowns.estimateInStages();
        for (int i = 0; i < unknowns.size(); i++) {
            if (unknowns.quantity(i).equals("angle")) {
                unknowns.set(i, 0);
            }
        }
    }
}

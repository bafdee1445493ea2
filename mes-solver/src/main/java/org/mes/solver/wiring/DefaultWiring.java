package org.mes.solver.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provides;
import org.mes.solver.interior.InteriorPointMethod;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationLimit;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.Method;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.ScalingRule;
import org.mes.solver.method.StartStrategy;
import org.mes.solver.method.Tolerance;
import org.mes.solver.newton.Settings;
import org.mes.solver.program.Optimizer;

/** The bindings of the standard solver, which a custom build overrides. */
public final class DefaultWiring extends AbstractModule {
    @Override
    protected void configure() {
        Settings standard = Wiring.STANDARD;
        bind(LinearSolver.class).toInstance(standard.linearSolver());
        bind(Method.class).toInstance(Method.LADDER);
        bind(StartStrategy.class).toInstance(standard.start());
        bind(IterationListener.class).toInstance(standard.listener());
        bind(Optimizer.class).toInstance(new InteriorPointMethod());
        bindConstant().annotatedWith(Tolerance.class).to(standard.tolerance());
        bindConstant().annotatedWith(IterationLimit.class).to(standard.iterationLimit());
    }

    @Provides
    static NonlinearMethod method(Method preset, Injector injector) {
        return injector.getInstance(Wiring.classOf(preset));
    }

    @Provides
    static Settings settings(
            LinearSolver linearSolver,
            ScalingRule scaling,
            NonlinearMethod method,
            StartStrategy start,
            IterationListener listener,
            @Tolerance double tolerance,
            @IterationLimit int iterationLimit) {
        return new Settings(linearSolver, scaling, method, start, listener, tolerance, iterationLimit);
    }
}

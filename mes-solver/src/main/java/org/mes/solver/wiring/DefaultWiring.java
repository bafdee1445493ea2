package org.mes.solver.wiring;

import com.google.inject.AbstractModule;
import org.mes.solver.linear.LinearSolver;
import org.mes.solver.method.IterationListener;
import org.mes.solver.method.Method;
import org.mes.solver.method.StartStrategy;
import org.mes.solver.sparse.SparseLuSolver;

/** The bindings of the standard solver. Instances are bound, which spares Guice generating classes at start-up. */
public final class DefaultWiring extends AbstractModule {
    @Override
    protected void configure() {
        bind(LinearSolver.class).toInstance(new SparseLuSolver());
        bind(Method.class).toInstance(Method.LADDER);
        bind(StartStrategy.class).toInstance(StartStrategy.STAGED);
        bind(IterationListener.class).toInstance(IterationListener.NONE);
    }
}

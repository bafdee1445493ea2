package org.mes.solver.preset;

import jakarta.inject.Inject;
import org.mes.solver.method.IterationLimit;
import org.mes.solver.method.NonlinearMethod;
import org.mes.solver.method.NonlinearSystem;
import org.mes.solver.newton.Damping;
import org.mes.solver.newton.SystemView;

/** Newton's method on the whole system. The system runs it, because its factors outlast a run and serve the checks. */
public abstract class NewtonMethod implements NonlinearMethod {
    private final String name;
    private final Damping damping;
    private final int iterationLimit;

    private NewtonMethod(String name, Damping damping, int iterationLimit) {
        this.name = name;
        this.damping = damping;
        this.iterationLimit = iterationLimit;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void solve(NonlinearSystem system) {
        ((SystemView) system).runNewton(damping, iterationLimit);
    }

    /** Takes full steps. */
    public static final class Plain extends NewtonMethod {
        @Inject
        public Plain(@IterationLimit int iterationLimit) {
            super("newton", Damping.NONE, iterationLimit);
        }
    }

    /** Shortens its steps to stay physical and to lower the residual. */
    public static class Damped extends NewtonMethod {
        @Inject
        public Damped(@IterationLimit int iterationLimit) {
            super("damped-newton", Damping.LINE_SEARCH, iterationLimit);
        }
    }

    /** Damped steps, and the fallbacks where they fail. */
    public static final class Standard extends Damped {
        @Inject
        public Standard(@IterationLimit int iterationLimit) {
            super(iterationLimit);
        }

        @Override
        public boolean hasFallbacks() {
            return true;
        }
    }
}

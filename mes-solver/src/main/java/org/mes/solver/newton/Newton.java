package org.mes.solver.newton;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.mes.api.carrier.CarrierModel;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.system.EquationSystem;

/** Newton-Raphson on one Jacobian pattern, whose ordering and pivots it keeps from run to run. */
public final class Newton {
    /** A run from a nearby solution that needs more than these has lost it. */
    public static final int NEARBY_ITERATIONS = 15;

    /** A step is negligible below this multiple of the tolerance. */
    private static final double SETTLED_STEP = 100;

    private static final int POLISHING_STEPS = 8;

    /** A residual as large as its own base. */
    private static final double FAR = 1;

    /** The residual is falling fast while each step leaves no more than this share of it. */
    private static final double GOOD_CONTRACTION = 0.03;

    /** When a step may use the factors of an earlier one. */
    private enum Reuse {
        NEVER,
        IF_IT_WILL_FINISH,
        WHILE_FALLING_FAST
    }

    /** How one run proceeds. */
    private record Plan(Damping damping, Reuse reuse, int iterations, double loadShare) {}

    private final List<CarrierModel> models;
    private final Jacobian jacobian;
    private final History history;
    private final double tolerance;
    private final RegularisedFactors factors;
    private final NewtonStep step;
    private final BranchRule branches;
    private final BranchSearch branchSearch;
    private final LineSearch lineSearch;
    private final Convergence convergence;

    /** The count of the factors whose last step left little of the residual, or -1. */
    private int servingFactors = -1;

    public Newton(EquationSystem system, Settings settings, Jacobian jacobian, History history) {
        this.jacobian = jacobian;
        this.history = history;
        tolerance = settings.tolerance();
        models = system.models();
        factors = new RegularisedFactors(
                jacobian, settings.linearSolver().analyse(jacobian.pattern(), jacobian.preferredColumns()));
        step = new NewtonStep(system.variables(), jacobian, factors);
        branches = new BranchRule(jacobian.limits());
        branchSearch = new BranchSearch(jacobian, branches, factors, step);
        lineSearch = new LineSearch(models, jacobian, system.variables().size());
        convergence = new Convergence(jacobian, tolerance);
    }

    /** Improves {@code x} in place; true if it is then a solution. */
    public boolean run(double[] x, Damping damping, int iterations, double loadShare) {
        Reuse reuse = damping == Damping.NONE ? Reuse.NEVER : Reuse.IF_IT_WILL_FINISH;
        return solve(x, new Plan(damping, reuse, iterations, loadShare), Double.POSITIVE_INFINITY);
    }

    /** Solves without the limits first, and from there with them; false also if there are none. */
    public boolean runLawsFirst(double[] x, int iterations, double loadShare) {
        Plan plan = new Plan(Damping.LINE_SEARCH, Reuse.IF_IT_WILL_FINISH, iterations, loadShare);
        branches.waiveLimits(x);
        return jacobian.limits().size() > 0
                && iterate(x, plan, Double.POSITIVE_INFINITY)
                && solve(x, plan, Double.POSITIVE_INFINITY);
    }

    /** Runs from near a solution, and uses factors for as long as they serve, those of the last run too if asked. */
    boolean resume(double[] x, boolean oldFactors, int iterations) {
        Plan plan = new Plan(Damping.LINE_SEARCH, Reuse.WHILE_FALLING_FAST, iterations, 1);
        return solve(x, plan, oldFactors ? 0 : Double.POSITIVE_INFINITY);
    }

    private boolean solve(double[] x, Plan plan, double contraction) {
        branches.restoreWaived();
        boolean solved = iterate(x, plan, contraction);
        // A branch may have been waived for a poor linearisation. It stays so only if it cannot be met from a solution.
        if (solved && branches.restoreWaived()) {
            solved = iterate(x, plan, Double.POSITIVE_INFINITY);
        }
        if (solved) {
            landOnLimits(x);
        }
        return solved;
    }

    /** Takes the last, negligible step too, so that a shut valve passes nothing rather than what the droop left. */
    void landOnLimits(double[] x) {
        if (jacobian.limits().isAnyHeld()) {
            if (factors.isUsable() && step.find(false) && isNegligible()) {
                lineSearch.advance(x, step.values(), Damping.NONE);
            }
            branches.settleTies(x);
        }
        jacobian.snapToLimits(x);
    }

    /** The contraction is the share of the residual that a step with the present factors is expected to leave. */
    private boolean iterate(double[] x, Plan plan, double firstContraction) {
        boolean mostlyOldFactors = plan.reuse() == Reuse.WHILE_FALLING_FAST;
        refresh(x);
        jacobian.evaluate(x, !mostlyOldFactors || firstContraction >= GOOD_CONTRACTION);
        lineSearch.begin(!mostlyOldFactors);
        branchSearch.begin();
        history.add(0, residual(), 0, plan.loadShare());
        double contraction = firstContraction;
        double length = 1;
        int polishingLeft = POLISHING_STEPS;
        for (int iteration = 1; Double.isFinite(jacobian.merit()); iteration++) {
            stopIfInterrupted();
            boolean balanced = isBalanced(x, contraction < GOOD_CONTRACTION);
            if (balanced && iteration > 1 && (isSettled(polishingLeft < POLISHING_STEPS) || polishingLeft-- == 0)) {
                return true;
            }
            if (iteration > plan.iterations() || lineSearch.isStuck()) {
                return balanced;
            }
            double before = residual();
            if (mayReuse(plan.reuse(), contraction) && stepWithOldFactors(x, balanced)) {
                length = 1;
                contraction = residual() / before;
            } else if (!findStep(x, balanced, length) || (balanced && factors.wasSingular())) {
                return balanced && isBalanced(x, false);
            } else {
                length = lineSearch.advance(x, step.values(), dampingOf(plan, balanced));
                // The same factors would shrink the residual about half as well again.
                contraction = 2 * residual() / before;
            }
            servingFactors = contraction < GOOD_CONTRACTION ? factors.count() : -1;
            history.add(iteration, residual(), length, plan.loadShare());
        }
        return false;
    }

    /**
     * Far from any solution the linearised system says little about the limits. So the branches stay as they are there,
     * for as long as whole steps can be taken on them.
     */
    private boolean findStep(double[] x, boolean balanced, double lastLength) {
        boolean keepsBranches = jacobian.limits().size() > 0
                && jacobian.hasStandardScaling()
                && residual() > FAR
                && lastLength == 1
                && branchSearch.findStepOnActiveBranches()
                && lineSearch.allowedShare(x, step.values()) == 1;
        return keepsBranches || branchSearch.findStep(x, balanced);
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The solve was interrupted");
        }
    }

    boolean isBalanced(double[] x, boolean falling) {
        return convergence.isBalanced(x, falling)
                && branches.agrees(jacobian.limits().values());
    }

    /**
     * A small residual can hide a wrong flow in a loop of wide pipes, so the next step must be small too, unless it
     * is no smaller than a last one that already had only round-off to remove.
     */
    private boolean isSettled(boolean polished) {
        double last = step.size();
        return factors.isUsable()
                && (factors.wasSingular()
                        || (step.find(true) && (isNegligible() || (polished && step.size() >= last))));
    }

    private boolean isNegligible() {
        return step.size() < SETTLED_STEP * tolerance;
    }

    private boolean mayReuse(Reuse reuse, double contraction) {
        return switch (reuse) {
            case NEVER -> false;
            case IF_IT_WILL_FINISH -> residual() * contraction < tolerance / 100;
            case WHILE_FALLING_FAST -> contraction < GOOD_CONTRACTION;
        };
    }

    private boolean stepWithOldFactors(double[] x, boolean share) {
        return factors.isUsable()
                && !factors.wasSingular()
                && step.find(share)
                && branches.agrees(step.branchValues())
                && lineSearch.advanceIfClearlyBetter(x, step.values());
    }

    /** Residuals at round-off cannot guide a line search. */
    private static Damping dampingOf(Plan plan, boolean balanced) {
        return balanced && plan.damping() == Damping.LINE_SEARCH ? Damping.STEP_LIMITS : plan.damping();
    }

    /** Evaluates the system where fixed values may have changed. */
    public void evaluate(double[] x) {
        refresh(x);
        jacobian.evaluate(x);
    }

    private void refresh(double[] x) {
        for (int i = 0; i < models.size(); i++) {
            models.get(i).refresh(x);
        }
    }

    /** Evaluates an iterate of another method on the branches that apply there; true if it is a solution. */
    public boolean visit(double[] x, int iteration, double loadShare) {
        stopIfInterrupted();
        evaluate(x);
        followBranches(x);
        history.add(iteration, residual(), iteration == 0 ? 0 : 1, loadShare);
        return Double.isFinite(jacobian.merit()) && isBalanced(x, false);
    }

    void followBranches(double[] x) {
        if (branches.apply(jacobian.limits().values(), x) > 0) {
            jacobian.evaluate(x);
        }
    }

    double advance(double[] x, double[] change) {
        return lineSearch.advance(x, change, Damping.STEP_LIMITS);
    }

    void record(int iteration, double length) {
        history.add(iteration, residual(), length, 1);
    }

    /** Whether the present factors took the last step, and describe the system so well that it left little. */
    public boolean hasServingFactors() {
        return factors.count() == servingFactors && factors.isUsable();
    }

    public double residual() {
        return jacobian.largestResidual();
    }

    public Jacobian jacobian() {
        return jacobian;
    }

    public RegularisedFactors factors() {
        return factors;
    }

    public BranchRule branches() {
        return branches;
    }
}

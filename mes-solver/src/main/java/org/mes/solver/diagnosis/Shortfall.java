package org.mes.solver.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.FixedFlows;
import org.mes.solver.system.Symbols;

/** Says how far the solver came when it found no solution. */
public final class Shortfall {
    private static final int NAMED = 3;

    private Shortfall() {}

    /** A network has reached its limit at these variables, and some flows can be carried up to a share. */
    public static Problem beyondCapacity(
            EquationSystem system, List<Integer> weakest, FixedFlows flows, double share, List<Problem> warnings) {
        List<String> nodes = nodes(system, weakest);
        List<String> causes =
                flows.elements(system.variables().place(weakest.get(0)).section());
        String cure = switch (flows.kind()) {
            case DEMAND ->
                "Lower the demand there or on the way to it, raise the supply's level, or strengthen the links.";
            case FEED_IN ->
                flows.areLoads()
                        ? "Make them smaller, or strengthen the links there."
                        : "Feed in less, let a control curtail it, or strengthen the links that lead away from there.";
            case PORTS, ALL -> "Lower those flows, or strengthen the links there.";
        };
        Stream<String> named = flows.kind() == FixedFlows.Kind.DEMAND
                ? Stream.of()
                : causes.stream().limit(NAMED);
        return Problem.error(
                "beyond-capacity",
                served(flows, causes, share) + ". " + limit(system, weakest) + " " + cure + caution(warnings),
                Stream.concat(nodes.stream(), named).toList());
    }

    /** The equations can hold well past the point at which a network is of use. */
    private static String caution(List<Problem> warnings) {
        List<String> codes = warnings.stream().map(Problem::code).distinct().toList();
        return codes.isEmpty()
                ? ""
                : " That share already has warnings (" + Problem.listed(codes, NAMED) + "), so less may be usable.";
    }

    /** The same where no share of the flows gave a physical solution. */
    public static Problem beyondCapacity(EquationSystem system, List<Integer> weakest) {
        return Problem.error(
                "beyond-capacity",
                "The fixed flows cannot be carried. " + limit(system, weakest)
                        + " Check the values and units of the links there, and the flows through them.",
                nodes(system, weakest));
    }

    private static List<String> nodes(EquationSystem system, List<Integer> variables) {
        return variables.stream().map(system.variables()::element).distinct().toList();
    }

    private static String limit(EquationSystem system, List<Integer> weakest) {
        Symbols variables = system.variables();
        return "The " + variables.place(weakest.get(0)).section() + " network reaches its limit first at "
                + variables.element(weakest.get(0)) + ".";
    }

    /** Adds to what is unphysical in a solution the share of some flows up to which it does not happen. */
    public static Problem withShare(Problem cause, FixedFlows flows, double share) {
        String message = cause.message() + " " + served(flows, flows.elements(""), share) + " without this.";
        return Problem.error(cause.code(), message, cause.elements())
                .at(cause.origin())
                .inField(cause.field())
                .suggesting(cause.suggestions());
    }

    private static String served(FixedFlows flows, List<String> elements, double share) {
        String only = "Only " + percent(share) + " % of ";
        return switch (flows.kind()) {
            case DEMAND -> only + "the demand can be served";
            case FEED_IN ->
                only + (flows.areLoads() ? "the negative loads (" : "the fixed feed-in (")
                        + Problem.listed(elements, NAMED) + ") can be taken up";
            case PORTS -> only + "the units' fixed flows (" + Problem.listed(elements, NAMED) + ") can be carried";
            case ALL -> only + "all fixed flows, demand and feed-in alike, can be carried";
        };
    }

    /** The equations hold, but at no operating point. What the checks find there shows where to look. */
    public static Problem spuriousRoot(List<Problem> findings) {
        List<String> elements = findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .flatMap(finding -> finding.elements().stream())
                .distinct()
                .toList();
        String where = elements.isEmpty() ? "" : ", around " + Problem.listed(elements, NAMED);
        return Problem.error(
                "not-converged",
                "No operating point was found: the equations held only in a state that no network runs at" + where
                        + ". Check the values and units there, or give start values.",
                elements);
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(100 * share)
                .round(new MathContext(3, RoundingMode.DOWN))
                .toPlainString();
    }

    public static Problem worstEquations(EquationSystem system, double[] residuals) {
        List<Integer> worst = IntStream.range(0, residuals.length)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer row) -> Math.abs(residuals[row]))
                        .reversed())
                .limit(NAMED)
                .toList();
        String message = "No solution was found. Furthest from holding: "
                + Wording.list(worst.stream().map(system.equations()::label).toList())
                + ". Check the values and units there, or give start values.";
        return Problem.error(
                "not-converged",
                message,
                worst.stream().map(system.equations()::element).distinct().toList());
    }
}

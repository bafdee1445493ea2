package org.mes.solver.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/** Says how far the solver came when it found no solution. */
public final class Shortfall {
    private static final int NAMED = 3;

    private Shortfall() {}

    /** Near the limit of a network, the state of its weakest nodes changes fastest with the load. */
    public static Problem beyondCapacity(EquationSystem system, double[] before, double[] reached, double share) {
        Symbols variables = system.variables();
        List<Integer> weakest = IntStream.range(0, reached.length)
                .filter(variable -> variables.place(variable).type().category() == ElementType.Category.NODE
                        && reached[variable] != before[variable])
                .boxed()
                .sorted(Comparator.comparingDouble(
                        variable -> -Math.abs(reached[variable] - before[variable]) / variables.base(variable)))
                .limit(NAMED)
                .toList();
        List<String> nodes = weakest.stream().map(variables::element).distinct().toList();

        String where = weakest.isEmpty()
                ? ""
                : " The " + variables.place(weakest.get(0)).section() + " network reaches its limit first at "
                        + nodes.get(0) + ".";
        return Problem.error(
                "beyond-capacity",
                "Only " + percent(share) + " % of the demand can be served." + where
                        + " Lower the demand there, raise the supply's level, or strengthen the links that lead to it.",
                nodes);
    }

    public static Problem physicalUpTo(double share) {
        return Problem.error(
                "beyond-capacity",
                "Only " + percent(share) + " % of the demand can be served without this.",
                List.of());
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

package org.mes.solver.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.schema.ElementType;
import org.mes.solver.cures.Cures;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/** Judges from the Jacobian's weakest direction whether a solution is the only one near by. */
public final class Uniqueness {
    private static final double UNDETERMINED = 1e-12;
    private static final double WEAK = 1e-4;
    private static final double INVOLVED = 1e-3;

    private Uniqueness() {}

    /** The effect below which a direction is worth judging. A large network has soft directions merely by its size. */
    public static double weakEffect(int unknowns) {
        return Math.max(UNDETERMINED, WEAK / ((double) unknowns * unknowns));
    }

    public static Optional<Problem> judge(EquationSystem system, Jacobian jacobian, WeakDirection direction) {
        double[] change = direction.change();
        Symbols variables = system.variables();
        int[] involved = IntStream.range(0, change.length)
                .filter(column -> Math.abs(change[column]) > INVOLVED)
                .map(jacobian::unknown)
                .toArray();
        List<String> traders = Arrays.stream(involved)
                .filter(variable -> variables.place(variable).type().category() == ElementType.Category.TERMINAL
                        || variables.owner(variable) >= system.carriers().size())
                .mapToObj(variable ->
                        variables.owner(variable) >= system.carriers().size()
                                ? system.ownerName(variables.owner(variable))
                                : variables.element(variable))
                .distinct()
                .toList();
        // Standing water and flow around a loop of wide pipes are soft, but no terminal takes part and they are sound.
        if (direction.effect() > 0 && traders.size() < 2) {
            return Optional.empty();
        }
        List<Suggestion> cures = new Cures(system).rank(Suggestion.Action.FIX, Arrays.stream(involved));
        List<String> elements = traders.isEmpty()
                ? Arrays.stream(involved)
                        .mapToObj(variables::element)
                        .distinct()
                        .toList()
                : traders;
        if (direction.effect() > UNDETERMINED) {
            String message = "The conditions barely decide how " + Wording.list(elements)
                    + " share their flows: a small change of the input can shift them a lot.";
            return Optional.of(
                    Problem.warning("weakly-determined", message, elements).suggesting(cures));
        }
        String message = "The conditions do not single out one solution: " + Wording.list(elements)
                + " can trade off against each other without changing anything that is fixed. One fixed value, such as a temperature or pressure that they have in common, says nothing here. Leave it out, and fix one of: ";
        return Optional.of(Wording.withCures("not-unique", message, elements, cures));
    }
}

package org.mes.solver.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mes.api.schema.Dimension;

/**
 * Infers what the steps of a formula measure, so that an equation can be scaled without its author saying how, and
 * finds where unlike dimensions meet.
 */
public final class Dimensions {
    private static final double[] PURE = powers(Dimension.NUMBER);

    /** The first of the built-in dimensions with these powers. */
    private static final Map<List<Integer>, Dimension> NAMED = Dimension.builtIn().stream()
            .collect(Collectors.toMap(Dimension::exponents, known -> known, (first, later) -> first));

    private final Tape tape;
    /** Per step, its powers of the base units. A root leaves fractions, which a {@link Dimension} cannot hold. */
    private final double[][] powers;

    private final Set<String> clashes = new LinkedHashSet<>();

    public Dimensions(Tape tape) {
        this.tape = tape;
        powers = new double[tape.size()][];
        for (int position = 0; position < powers.length; position++) {
            Term term = tape.get(position);
            if (!term.hasOperands()) {
                measure(term, term.dimension());
            } else if (term.function instanceof LookUp lookUp) {
                inferLookUp(term, lookUp);
            } else {
                infer(term, tape.get(term.first), tape.get(term.second));
            }
        }
    }

    /** Each place where the formulas join unlike dimensions, in words. */
    public List<String> clashes() {
        return List.copyOf(clashes);
    }

    /** Notes a clash, in words that go before the two dimensions, unless a step measures what is expected. */
    public void expect(Term term, Dimension expected, String where) {
        if (!isZero(term) && !alike(powers[term.position], powers(expected))) {
            clashes.add(where + " " + term.dimension() + " in place of " + expected);
        }
    }

    private void inferLookUp(Term term, LookUp lookUp) {
        for (int i = 0; i < lookUp.arguments().size(); i++) {
            expect(
                    tape.get(i == 0 ? term.first : term.second),
                    lookUp.arguments().get(i),
                    "gives " + lookUp.name());
        }
        measure(term, lookUp.dimension());
    }

    private void infer(Term term, Term a, Term b) {
        switch ((Operation) term.function) {
            case PLUS, MINUS, MIN, MAX, ABS -> {
                if (!alike(powers[a.position], powers[b.position]) && !isZero(a) && !isZero(b)) {
                    clashes.add("adds, compares or equates " + a.dimension() + " and " + b.dimension());
                }
                measureAs(term, isPure(a) ? b : a);
            }
            case TIMES -> multiply(term, isPure(a) ? b : a, 1, isPure(a) ? a : b, 1);
            case DIVIDE -> multiply(term, a, 1, b, -1);
            default -> {
                if (term.function == Operation.POWER && b.function == Operation.CONSTANT) {
                    multiply(term, a, b.constant, b, 0);
                    return;
                }
                for (Term operand : List.of(a, b)) {
                    if (!isPure(operand)) {
                        clashes.add("puts " + operand.dimension() + " into a function that takes a pure number");
                    }
                }
                measure(term, Dimension.NUMBER);
            }
        }
    }

    private void multiply(Term term, Term a, double powerOfA, Term b, double powerOfB) {
        if (powerOfA == 1 && isPure(b)) {
            measureAs(term, a);
            return;
        }
        double[] product = new double[PURE.length];
        Integer[] whole = new Integer[PURE.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = powers[a.position][i] * powerOfA + powers[b.position][i] * powerOfB;
            whole[i] = (int) Math.round(product[i]);
        }
        powers[term.position] = product;
        term.measures(named(List.of(whole)));
    }

    private static Dimension named(List<Integer> powers) {
        Dimension known = NAMED.get(powers);
        return known != null
                ? known
                : Dimension.of(
                        "derived quantity",
                        "SI",
                        powers.get(0),
                        powers.get(1),
                        powers.get(2),
                        powers.get(3),
                        powers.get(4));
    }

    private void measure(Term term, Dimension dimension) {
        term.measures(dimension);
        powers[term.position] = powers(dimension);
    }

    private void measureAs(Term term, Term other) {
        term.measures(other.dimension());
        powers[term.position] = powers[other.position];
    }

    private boolean isPure(Term term) {
        return alike(powers[term.position], PURE);
    }

    private static boolean isZero(Term term) {
        return term.function == Operation.CONSTANT && term.constant == 0;
    }

    private static boolean alike(double[] first, double[] second) {
        for (int i = 0; i < first.length; i++) {
            if (Math.abs(first[i] - second[i]) > 1e-9) {
                return false;
            }
        }
        return true;
    }

    private static double[] powers(Dimension dimension) {
        double[] powers = new double[dimension.exponents().size()];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = dimension.exponents().get(i);
        }
        return powers;
    }
}

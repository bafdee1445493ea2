package org.mes.solver.unit;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.schema.Dimension;

/** Infers what the steps of a formula measure, so that an equation can be scaled without its author saying how. */
final class Dimensions {
    private Dimensions() {}

    static void infer(List<Term> tape) {
        for (Term term : tape) {
            if (term.hasOperands()) {
                Dimension a = tape.get(term.first).measures;
                Dimension b = tape.get(term.second).measures;
                term.measures = switch (term.operation) {
                    case PLUS, MINUS, MIN, MAX, ABS -> isPure(a) ? b : a;
                    case TIMES -> isPure(a) ? b : isPure(b) ? a : product(a, 1, b, 1);
                    case DIVIDE -> isPure(b) ? a : product(a, 1, b, -1);
                    case POWER -> product(a, tape.get(term.second).constant, b, 0);
                    default -> Dimension.NUMBER;
                };
            }
        }
    }

    static List<String> clashes(List<Term> tape) {
        List<String> clashes = new ArrayList<>();
        for (Term term : tape) {
            if (term.hasOperands()) {
                Term a = tape.get(term.first);
                Term b = tape.get(term.second);
                switch (term.operation) {
                    case PLUS, MINUS, MIN, MAX -> {
                        if (!a.measures.exponents().equals(b.measures.exponents()) && !isZero(a) && !isZero(b)) {
                            clashes.add("adds, compares or equates " + a.measures + " and " + b.measures);
                        }
                    }
                    case EXP, LOG, SIN, COS -> {
                        if (!isPure(a.measures)) {
                            clashes.add("puts " + a.measures + " into a function that takes a pure number");
                        }
                    }
                    default -> {}
                }
            }
        }
        return clashes;
    }

    private static boolean isZero(Term term) {
        return term.operation == Operation.CONSTANT && term.constant == 0;
    }

    private static boolean isPure(Dimension dimension) {
        return dimension.exponents().equals(Dimension.NUMBER.exponents());
    }

    private static Dimension product(Dimension a, double powerOfA, Dimension b, int powerOfB) {
        List<Integer> powers = new ArrayList<>();
        for (int i = 0; i < a.exponents().size(); i++) {
            powers.add((int) Math.round(a.exponents().get(i) * powerOfA)
                    + b.exponents().get(i) * powerOfB);
        }
        for (Dimension known : Dimension.builtIn()) {
            if (known.exponents().equals(powers)) {
                return known;
            }
        }
        return Dimension.of(
                "derived quantity", "SI", powers.get(0), powers.get(1), powers.get(2), powers.get(3), powers.get(4));
    }
}

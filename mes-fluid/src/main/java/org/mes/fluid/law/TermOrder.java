package org.mes.fluid.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct terms of a formula, each after its operands. */
final class TermOrder {
    private static final int OPERANDS = 3;

    /** Most formulas have fewer terms, and searching so few costs less than hashing them. */
    private static final int MOST_SEARCHED = 128;

    private Term[] terms = new Term[16];

    /** Per term, the positions of its left and right operand and of its condition; 0 where it has none. */
    private int[] operands = new int[OPERANDS * terms.length];

    private int size;

    /** The positions of the terms that come after the searched ones. */
    private final Map<Term, Integer> later = new HashMap<>();

    // Without recursion, since a pipe of many sections makes a deep formula.
    TermOrder(Term result) {
        Term[] open = new Term[8];
        open[0] = result;
        for (int top = 0; top >= 0; ) {
            Term term = open[top];
            int left = position(term.left);
            int right = left < 0 ? 0 : position(term.right);
            int condition = position(term.condition);
            Term missing = left < 0 ? term.left : right < 0 ? term.right : condition < 0 ? term.condition : null;
            if (missing != null) {
                open = ++top < open.length ? open : Arrays.copyOf(open, 2 * top);
                open[top] = missing;
            } else {
                add(term, left, right, condition);
                top--;
            }
        }
    }

    Term[] terms() {
        return Arrays.copyOf(terms, size);
    }

    /** Per term, the position of its left operand for 0, of its right one for 1, and of its condition for 2. */
    int[] operands(int which) {
        int[] positions = new int[size];
        for (int position = 0; position < size; position++) {
            positions[position] = operands[OPERANDS * position + which];
        }
        return positions;
    }

    /** The position of a term; 0 for none, and -1 if it has not been added. */
    private int position(@Nullable Term term) {
        if (term == null) {
            return 0;
        }
        for (int position = Math.min(size, MOST_SEARCHED) - 1; position >= 0; position--) {
            if (terms[position] == term) {
                return position;
            }
        }
        return later.isEmpty() ? -1 : later.getOrDefault(term, -1);
    }

    private void add(Term term, int left, int right, int condition) {
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size);
            operands = Arrays.copyOf(operands, 2 * operands.length);
        }
        if (size >= MOST_SEARCHED) {
            later.put(term, size);
        }
        terms[size] = term;
        operands[OPERANDS * size] = left;
        operands[OPERANDS * size + 1] = right;
        operands[OPERANDS * size + 2] = condition;
        size++;
    }
}

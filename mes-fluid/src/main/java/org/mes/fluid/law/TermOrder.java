package org.mes.fluid.law;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The distinct terms of a formula, each after its operands. It keeps its own table of them, since a general map made
 * this the larger part of assembling a small law.
 */
final class TermOrder {
    private static final int OPERANDS = 3;

    private Term[] terms = new Term[16];

    /** Per term, the positions of its left and right operand and of its condition; 0 where it has none. */
    private int[] operands = new int[OPERANDS * terms.length];

    private int size;

    /** Open addressing, at most half full: a term's position plus 1, or 0. */
    private int[] table = new int[2 * terms.length];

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
        return term == null ? 0 : table[slot(term)] - 1;
    }

    private int slot(Term term) {
        int slot = term.hash & (table.length - 1);
        while (table[slot] > 0 && !terms[table[slot] - 1].equals(term)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void add(Term term, int left, int right, int condition) {
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size);
            operands = Arrays.copyOf(operands, 2 * operands.length);
            table = new int[4 * size];
            for (int position = 0; position < size; position++) {
                table[slot(terms[position])] = position + 1;
            }
        }
        terms[size] = term;
        operands[OPERANDS * size] = left;
        operands[OPERANDS * size + 1] = right;
        operands[OPERANDS * size + 2] = condition;
        table[slot(term)] = ++size;
    }
}

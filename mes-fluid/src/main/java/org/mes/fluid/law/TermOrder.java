package org.mes.fluid.law;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The distinct terms of a formula, each after its operands. It keeps its own table of them, since a general map made
 * this the larger part of assembling a small law.
 */
final class TermOrder {
    private Term[] terms = new Term[32];
    private int size;
    /** Open addressing, at most half full: a term's position plus 1, or 0. */
    private int[] table = new int[64];

    // Without recursion, since a pipe of many sections makes a deep formula.
    TermOrder(Term result) {
        Term[] open = new Term[16];
        open[0] = result;
        for (int top = 0; top >= 0; ) {
            Term term = open[top];
            Term next = isMissing(term.left) ? term.left : isMissing(term.right) ? term.right : term.condition;
            if (next != null && isMissing(next)) {
                open = ++top < open.length ? open : Arrays.copyOf(open, 2 * top);
                open[top] = next;
            } else {
                add(term);
                top--;
            }
        }
    }

    Term[] terms() {
        return Arrays.copyOf(terms, size);
    }

    /** The position of one of the terms; 0 for none. */
    int position(@Nullable Term term) {
        return term == null ? 0 : table[slot(term)] - 1;
    }

    private boolean isMissing(@Nullable Term term) {
        return position(term) < 0;
    }

    private int slot(Term term) {
        int slot = term.hash & (table.length - 1);
        while (table[slot] > 0 && !terms[table[slot] - 1].equals(term)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void add(Term term) {
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size);
            table = new int[4 * size];
            for (int position = 0; position < size; position++) {
                table[slot(terms[position])] = position + 1;
            }
        }
        terms[size] = term;
        table[slot(term)] = ++size;
    }
}

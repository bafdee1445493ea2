package org.mes.fluid.law;

import java.util.Arrays;

/** The terms of a formula as steps, each after its operands. The last step gives the result. Immutable. */
final class Tape {
    final Term[] terms;
    /** The steps that give each step's operands; 0 where it has none. */
    final int[] left;

    final int[] right;
    final int[] condition;
    /** Whether a derivative passes through a step on its way from a variable to the result. */
    final boolean[] active;
    /** The steps that read a variable by which the result has a derivative: one slot each. */
    final int[] inputs;

    Tape(Term result) {
        TermOrder order = new TermOrder(result);
        terms = order.terms();
        left = order.operands(0);
        right = order.operands(1);
        condition = order.operands(2);
        boolean[] varies = new boolean[terms.length];
        for (int step = 0; step < terms.length; step++) {
            Term term = terms[step];

            varies[step] = term.left == null
                    ? term.operation == Operation.VARIABLE
                    : varies[left[step]] || varies[right[step]];
        }
        active = new boolean[terms.length];
        active[last()] = varies[last()];
        int[] found = new int[terms.length];
        int count = 0;
        for (int step = last(); step >= 0; step--) {
            if (active[step] && terms[step].left != null) {
                active[left[step]] = varies[left[step]];
                active[right[step]] = varies[right[step]];
            } else if (active[step]) {
                found[count++] = step;
            }
        }
        inputs = Arrays.copyOf(found, count);
    }

    int last() {
        return terms.length - 1;
    }
}

package org.mes.fluid.law;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
        Map<Term, Integer> steps = new HashMap<>(64);
        terms = inOrder(result, steps);
        left = new int[terms.length];
        right = new int[terms.length];
        condition = new int[terms.length];
        boolean[] varies = new boolean[terms.length];
        for (int step = 0; step < terms.length; step++) {
            Term term = terms[step];
            left[step] = steps.getOrDefault(term.left, 0);
            right[step] = steps.getOrDefault(term.right, 0);
            condition[step] = steps.getOrDefault(term.condition, 0);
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

    // Without recursion, since a pipe of many sections makes a deep formula.
    private static Term[] inOrder(Term result, Map<Term, Integer> steps) {
        List<Term> order = new ArrayList<>();
        Deque<Term> open = new ArrayDeque<>();
        open.push(result);
        while (!open.isEmpty()) {
            Term term = open.element();
            if (isPlaced(term.left, steps, open)
                    && isPlaced(term.right, steps, open)
                    && isPlaced(term.condition, steps, open)) {
                steps.put(open.pop(), order.size());
                order.add(term);
            }
        }
        return order.toArray(Term[]::new);
    }

    private static boolean isPlaced(@Nullable Term operand, Map<Term, Integer> steps, Deque<Term> open) {
        if (operand == null || steps.containsKey(operand)) {
            return true;
        }
        open.push(operand);
        return false;
    }
}

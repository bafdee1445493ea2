package org.mes.solver.formulation;

import java.util.Arrays;
import org.mes.api.carrier.Block;
import org.mes.solver.program.NonlinearProgram;

/** Records pairs of numbers in order: the row and variable of each slot, or the variables of second derivatives. */
final class Pairs implements Block.Slots {
    int count;
    int[] first = new int[16];
    int[] second = new int[16];

    @Override
    public void add(int one, int other) {
        if (count == first.length) {
            first = Arrays.copyOf(first, 2 * count);
            second = Arrays.copyOf(second, 2 * count);
        }
        first[count] = one;
        second[count++] = other;
    }

    NonlinearProgram.Terms terms() {
        return new NonlinearProgram.Terms(Arrays.copyOf(first, count), Arrays.copyOf(second, count));
    }
}

package org.mes.solver.unit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mes.api.schema.Field;

/** An equation or result of a unit, differentiated in forward mode: each step carries its value and its gradient. */
public final class UnitFormula {
    private final Field field;
    private final Term[] steps;
    private final int[] first;
    private final int[] second;
    private final int[] inputs;
    private final double[] values;
    private final double[][] gradients;

    UnitFormula(Field field, List<Term> tape, Term root) {
        this.field = field;
        BitSet used = new BitSet();
        used.set(root.position);
        for (int i = root.position; i >= 0; i = used.previousSetBit(i - 1)) {
            Term term = tape.get(i);
            if (term.hasOperands()) {
                used.set(term.first);
                used.set(term.second);
            }
        }
        int[] positions = used.stream().toArray();
        steps = new Term[positions.length];
        first = new int[positions.length];
        second = new int[positions.length];
        int[] found = new int[positions.length];
        int count = 0;
        for (int i = 0; i < steps.length; i++) {
            Term term = tape.get(positions[i]);
            steps[i] = term;
            if (term.hasOperands()) {
                first[i] = Arrays.binarySearch(positions, term.first);
                second[i] = Arrays.binarySearch(positions, term.second);
            } else if (term.operation == Operation.INPUT) {
                first[i] = count;
                found[count++] = term.first;
            }
        }
        inputs = Arrays.copyOf(found, count);
        values = new double[steps.length];
        gradients = new double[steps.length][count];
    }

    /** Its name and dimension. */
    public Field field() {
        return field;
    }

    /** The indices of the unit's inputs that it uses, ascending. The array is shared: do not change it. */
    public int[] inputs() {
        return inputs;
    }

    /**
     * The value; for an equation, left minus right. Allocates nothing.
     *
     * @param inputValues the values of all the unit's inputs
     * @param gradientOut takes the derivatives by the inputs that it uses, at the same indices
     */
    public synchronized double evaluate(double[] inputValues, double[] gradientOut) {
        for (int i = 0; i < steps.length; i++) {
            Term step = steps[i];
            if (step.hasOperands()) {
                chain(i, step.operation);
            } else if (step.operation == Operation.INPUT) {
                values[i] = inputValues[step.first];
                gradients[i][first[i]] = 1;
            } else {
                values[i] = step.constant;
            }
        }
        int last = steps.length - 1;
        for (int k = 0; k < inputs.length; k++) {
            gradientOut[inputs[k]] = gradients[last][k];
        }
        return values[last];
    }

    private void chain(int step, Operation operation) {
        double a = values[first[step]];
        double b = values[second[step]];
        values[step] = operation.value(a, b);
        double byFirst = operation.byFirst(a, b);
        double bySecond = operation.bySecond(a, b);
        for (int k = 0; k < inputs.length; k++) {
            gradients[step][k] =
                    product(byFirst, gradients[first[step]][k]) + product(bySecond, gradients[second[step]][k]);
        }
    }

    /** An infinite slope, as of a root at zero, must not spoil the derivatives by inputs that it does not involve. */
    private static double product(double outer, double inner) {
        return outer == 0 || inner == 0 ? 0 : outer * inner;
    }
}

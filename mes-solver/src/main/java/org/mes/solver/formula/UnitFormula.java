package org.mes.solver.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Hessian;
import org.mes.api.schema.Field;

/** An equation, limit or result of a unit. One pass gives the values of its steps, and one back its gradient. */
public final class UnitFormula {
    final Term[] steps;
    final Differentiable[] functions;
    /** Per step, the steps that are its operands. */
    final int[] first;

    final int[] second;
    final double[] values;
    /** Per step, the derivative of the whole formula by it. */
    final double[] adjoints;

    private final Field field;
    private final int[] inputs;
    private @Nullable Curvature curvature;

    public UnitFormula(Field field, Tape tape, Term root) {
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
        int[] positions = new int[used.cardinality()];
        for (int i = 0, position = -1; i < positions.length; i++) {
            position = used.nextSetBit(position + 1);
            positions[i] = position;
        }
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
            } else if (term.function == Operation.INPUT) {
                found[count++] = term.first;
            }
        }
        inputs = Arrays.copyOf(found, count);
        functions = new Differentiable[steps.length];
        Arrays.setAll(functions, i -> steps[i].function);
        values = new double[steps.length];
        adjoints = new double[steps.length];
    }

    private UnitFormula(UnitFormula original, Differentiable[] functions) {
        this.functions = functions;
        field = original.field;
        steps = original.steps;
        first = original.first;
        second = original.second;
        inputs = original.inputs;
        values = new double[steps.length];
        adjoints = new double[steps.length];
    }

    /**
     * A copy with its kinks rounded off; empty if it has none.
     *
     * @param inputValues typical values of the unit's inputs
     * @param share the width of the rounding, as a share of the operands' size or of a curve's range
     */
    public synchronized Optional<UnitFormula> rounded(double[] inputValues, DoubleSupplier share) {
        double[] sizes = new double[steps.length];
        // An operand may happen to be near zero at the values themselves.
        for (double factor : new double[] {0.9, 1, 1.1}) {
            evaluate(Arrays.stream(inputValues).map(value -> factor * value).toArray(), new double[inputValues.length]);
            for (int i = 0; i < sizes.length; i++) {
                double size = Math.max(Math.abs(values[first[i]]), Math.abs(values[second[i]]));
                sizes[i] = size > sizes[i] && Double.isFinite(size) ? size : sizes[i];
            }
        }
        Differentiable[] smooth = new Differentiable[steps.length];
        Arrays.setAll(smooth, i -> RoundedKinks.of(functions[i], sizes[i], share));
        return Arrays.equals(smooth, functions) ? Optional.empty() : Optional.of(new UnitFormula(this, smooth));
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
            adjoints[i] = 0;
            if (step.hasOperands()) {
                values[i] = functions[i].value(values[first[i]], values[second[i]]);
            } else {
                values[i] = step.function == Operation.INPUT ? inputValues[step.first] : step.constant;
            }
        }
        int last = steps.length - 1;
        adjoints[last] = 1;
        for (int i = last; i >= 0; i--) {
            Term step = steps[i];
            if (step.hasOperands()) {
                double a = values[first[i]];
                double b = values[second[i]];
                adjoints[first[i]] += product(adjoints[i], functions[i].byFirst(a, b));
                adjoints[second[i]] += product(adjoints[i], functions[i].bySecond(a, b));
            } else if (step.function == Operation.INPUT) {
                gradientOut[step.first] = adjoints[i];
            }
        }
        return values[last];
    }

    /** Evaluates, and hands over the second derivatives by pairs of the unit's inputs: the same pairs at each call. */
    public synchronized void secondDerivatives(double[] inputValues, double[] gradientOut, Hessian byInputs) {
        evaluate(inputValues, gradientOut);
        if (curvature == null) {
            curvature = new Curvature(this);
        }
        curvature.handOver(byInputs);
    }

    /** An infinite slope, as of a root at zero, must not spoil the derivatives by inputs that it does not involve. */
    static double product(double outer, double inner) {
        return outer == 0 || inner == 0 ? 0 : outer * inner;
    }
}

package org.mes.fluid.law;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.mes.api.carrier.Hessian;

/**
 * The exact second derivatives of a tape: the sum, over its steps, of each step's own curvature, carried to the
 * variables by its operands' gradients and to the result by its adjoint.
 */
final class SecondDerivatives {
    private final Tape tape;
    private final int inputs;
    /** Per step, its derivatives by the inputs. */
    private final double[][] gradient;

    private final double[][] sum;
    /** Per input, those with which it has a second derivative that can differ from zero. */
    private final BitSet[] partners;

    SecondDerivatives(Tape tape) {
        this.tape = tape;
        inputs = tape.inputs.length;
        gradient = new double[tape.terms.length][inputs];
        sum = new double[inputs][inputs];
        partners = new BitSet[inputs];
        BitSet[] reads = new BitSet[tape.terms.length];
        Arrays.setAll(reads, step -> new BitSet());
        for (int input = 0; input < inputs; input++) {
            partners[input] = new BitSet();
            gradient[tape.inputs[input]][input] = 1;
            reads[tape.inputs[input]].set(input);
        }
        for (int step = 0; step < reads.length; step++) {
            if (isComputed(step)) {
                BitSet left = reads[tape.left[step]];
                BitSet right = reads[tape.right[step]];
                reads[step].or(left);
                reads[step].or(right);
                switch (tape.terms[step].operation) {
                    case TIMES -> pair(left, right);
                    case OVER -> pair(reads[step], right);
                    case SQRT, APPLY -> pair(left, left);
                    default -> {}
                }
            }
        }
    }

    private boolean isComputed(int step) {
        return tape.active[step] && tape.terms[step].left != null;
    }

    private void pair(BitSet some, BitSet others) {
        some.stream().forEach(input -> partners[input].or(others));
        others.stream().forEach(input -> partners[input].or(some));
    }

    void add(int position, double[] x, double weight, Hessian hessian) {
        RowEvaluator row = RowEvaluator.at(tape, position, x);
        row.differentiate(tape);
        for (double[] line : sum) {
            Arrays.fill(line, 0);
        }
        for (int step = 0; step < gradient.length; step++) {
            if (isComputed(step)) {
                addStep(step, row);
            }
        }
        for (int one = 0; one < inputs; one++) {
            int first = tape.terms[tape.inputs[one]].variables[position];
            for (int other = partners[one].nextSetBit(one); other >= 0; other = partners[one].nextSetBit(other + 1)) {
                int second = tape.terms[tape.inputs[other]].variables[position];
                // Two inputs that read one variable meet on the diagonal, once in each order.
                hessian.add(first, second, (one != other && first == second ? 2 : 1) * weight * sum[one][other]);
            }
        }
    }

    private void addStep(int step, RowEvaluator row) {
        Term term = tape.terms[step];
        double[] left = gradient[tape.left[step]];
        double[] right = gradient[tape.right[step]];
        boolean rightVaries = tape.active[tape.right[step]];
        for (int input = 0; input < inputs; input++) {
            gradient[step][input] =
                    row.byLeft[step] * left[input] + (rightVaries ? row.byRight[step] * right[input] : 0);
        }
        double leftValue = row.value[tape.left[step]];
        double rightValue = row.value[tape.right[step]];
        double adjoint = row.adjoint[step];
        switch (term.operation) {
            case TIMES -> addProduct(adjoint, left, right);
            case OVER -> addProduct(-adjoint / rightValue, gradient[step], right);
            case SQRT -> addProduct(-adjoint * row.byLeft[step] / (4 * leftValue), left, left);
            case APPLY -> {
                double curvature =
                        Objects.requireNonNull(term.function).curvature(leftValue, rightValue, row.value[step]);
                addProduct(adjoint * curvature / 2, left, left);
            }
            default -> {}
        }
    }

    /** Adds factor (a bᵀ + b aᵀ) to the upper triangle. */
    private void addProduct(double factor, double[] a, double[] b) {
        for (int one = 0; one < inputs; one++) {
            for (int other = one; other < inputs; other++) {
                sum[one][other] += factor * (a[one] * b[other] + b[one] * a[other]);
            }
        }
    }
}

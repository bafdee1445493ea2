package org.mes.solver.formula;

import static org.mes.solver.formula.UnitFormula.product;

import java.util.BitSet;
import org.mes.api.carrier.Hessian;

/** The second derivatives of a formula: its backward pass, differentiated by one input after another. */
final class Curvature {
    private final UnitFormula formula;
    /** Per step that is an input, the inputs up to it with which it may have a second derivative. */
    private final BitSet[] partners;

    private final double[] valueSlopes;
    private final double[] adjointSlopes;

    Curvature(UnitFormula formula) {
        this.formula = formula;
        int size = formula.steps.length;
        valueSlopes = new double[size];
        adjointSlopes = new double[size];
        partners = new BitSet[size];
        BitSet[] reads = new BitSet[size];
        for (int i = 0; i < size; i++) {
            Term step = formula.steps[i];
            partners[i] = new BitSet();
            reads[i] = new BitSet();
            if (step.function == Operation.INPUT) {
                reads[i].set(i);
            } else if (step.hasOperands()) {
                reads[i].or(reads[formula.first[i]]);
                reads[i].or(reads[formula.second[i]]);
                if (step.function == Operation.TIMES) {
                    pair(reads[formula.first[i]], reads[formula.second[i]]);
                } else if (step.function == Operation.DIVIDE) {
                    pair(reads[i], reads[formula.second[i]]);
                } else if (!(formula.functions[i] instanceof Operation operation && operation.isStraight())) {
                    pair(reads[i], reads[i]);
                }
            }
        }
    }

    private void pair(BitSet some, BitSet others) {
        some.stream().forEach(input -> partners[input].or(others.get(0, input + 1)));
        others.stream().forEach(input -> partners[input].or(some.get(0, input + 1)));
    }

    /** At the point where the formula was evaluated last. */
    void handOver(Hessian byInputs) {
        for (int input = 0; input < partners.length; input++) {
            BitSet others = partners[input];
            if (!others.isEmpty()) {
                differentiateValues(input);
                differentiateAdjoints();
                for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
                    byInputs.add(formula.steps[input].first, formula.steps[other].first, adjointSlopes[other]);
                }
            }
        }
    }

    private void differentiateValues(int input) {
        for (int i = 0; i < valueSlopes.length; i++) {
            Term step = formula.steps[i];
            adjointSlopes[i] = 0;
            valueSlopes[i] = i == input ? 1 : 0;
            if (step.hasOperands()) {
                double a = formula.values[formula.first[i]];
                double b = formula.values[formula.second[i]];
                valueSlopes[i] = product(formula.functions[i].byFirst(a, b), valueSlopes[formula.first[i]])
                        + product(formula.functions[i].bySecond(a, b), valueSlopes[formula.second[i]]);
            }
        }
    }

    private void differentiateAdjoints() {
        for (int i = valueSlopes.length - 1; i >= 0; i--) {
            if (formula.steps[i].hasOperands()) {
                Differentiable function = formula.functions[i];
                int first = formula.first[i];
                int second = formula.second[i];
                double a = formula.values[first];
                double b = formula.values[second];
                double mixed = function.byBoth(a, b);
                double ofFirst =
                        product(function.byFirstTwice(a, b), valueSlopes[first]) + product(mixed, valueSlopes[second]);
                double ofSecond =
                        product(mixed, valueSlopes[first]) + product(function.bySecondTwice(a, b), valueSlopes[second]);
                adjointSlopes[first] +=
                        product(adjointSlopes[i], function.byFirst(a, b)) + product(formula.adjoints[i], ofFirst);
                adjointSlopes[second] +=
                        product(adjointSlopes[i], function.bySecond(a, b)) + product(formula.adjoints[i], ofSecond);
            }
        }
    }
}

package org.mes.solver.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Hessian;
import org.mes.solver.outline.OutlinedProgram;

/** A formulation as a nonlinear program: without its constants, and with each variable and row divided by its base. */
final class BlockProgram implements OutlinedProgram {
    private final Formulation formulation;
    private final Block[] blocks;
    private final int[] firstSlot;
    private final Pairs slots = new Pairs();
    private final double[] x;
    private final double[] values;
    private final double[] derivatives;
    private final double[] weights;
    private final double[] variableBase;
    private final double[] rowBase;

    /** The free variables and the constraints; and per variable its column, or -1. */
    private final int[] free;

    private final int[] constrained;
    private final int[] columnOf;

    /** The slots of the objective, and those of the Jacobian's terms with their scale. */
    private final int[] objectiveSlots;

    private final int[] jacobianSlots;
    private final double[] jacobianScale;
    private final Outline outline;
    private double[] secondDerivatives = new double[0];
    private int term;

    BlockProgram(Formulation formulation) {
        this.formulation = formulation;
        x = formulation.start().clone();
        variableBase = formulation.variables.base;
        rowBase = formulation.rows.base;
        values = new double[formulation.rows.size];
        weights = new double[values.length];
        free = IntStream.range(0, formulation.variables.size)
                .filter(formulation::isFree)
                .toArray();
        columnOf = positions(free, formulation.variables.size);
        blocks = formulation.blocks.toArray(Block[]::new);
        firstSlot = new int[blocks.length];
        for (int block = 0; block < blocks.length; block++) {
            firstSlot[block] = slots.count;
            blocks[block].declare(slots);
        }
        derivatives = new double[slots.count];
        objectiveSlots = freeSlots(true);
        jacobianSlots = freeSlots(false);
        constrained = constrainedRows();
        int[] constraintOf = positions(constrained, values.length);
        Terms jacobianTerms = new Terms(new int[jacobianSlots.length], new int[jacobianSlots.length]);
        jacobianScale = new double[jacobianSlots.length];
        for (int i = 0; i < jacobianSlots.length; i++) {
            int row = slots.first[jacobianSlots[i]];
            int variable = slots.second[jacobianSlots[i]];
            jacobianTerms.rows()[i] = constraintOf[row];
            jacobianTerms.columns()[i] = columnOf[variable];
            jacobianScale[i] = variableBase[variable] / rowBase[row];
        }
        outline = new Outline(
                scaled(formulation.variables, free),
                scaled(formulation.rows, constrained),
                scaled(x, variableBase, free),
                jacobianTerms,
                findHessianTerms());
    }

    private static int[] positions(int[] members, int size) {
        int[] positions = new int[size];
        Arrays.fill(positions, -1);
        for (int i = 0; i < members.length; i++) {
            positions[members[i]] = i;
        }
        return positions;
    }

    private int[] freeSlots(boolean ofObjective) {
        return IntStream.range(0, slots.count)
                .filter(slot -> columnOf[slots.second[slot]] >= 0
                        && formulation.objective.get(slots.first[slot]) == ofObjective)
                .toArray();
    }

    /** A row of constants is left out if it holds, since it would make the system singular. */
    private int[] constrainedRows() {
        BitSet varying = new BitSet();
        Arrays.stream(jacobianSlots).forEach(slot -> varying.set(slots.first[slot]));
        evaluateBlocks();
        return IntStream.range(0, values.length)
                .filter(row -> varying.get(row)
                        || Math.max(
                                        formulation.rows.lower[row] - values[row],
                                        values[row] - formulation.rows.upper[row])
                                > 1e-9 * rowBase[row])
                .toArray();
    }

    private static Ranges scaled(Formulation.Ranges all, int[] members) {
        return new Ranges(scaled(all.lower, all.base, members), scaled(all.upper, all.base, members));
    }

    private static double[] scaled(double[] all, double[] bases, int[] members) {
        return Arrays.stream(members).mapToDouble(i -> all[i] / bases[i]).toArray();
    }

    private Terms findHessianTerms() {
        Pairs pairs = new Pairs();
        Hessian recorder = (first, second, derivative) -> {
            if (columnOf[first] >= 0 && columnOf[second] >= 0) {
                pairs.add(columnOf[first], columnOf[second]);
            }
        };
        double[][] probes = DifferencedBlock.probes(formulation);
        Arrays.fill(weights, 1);
        for (int block = 0; block < blocks.length; block++) {
            int before = pairs.count;
            if (!blocks[block].secondDerivatives(x, weights, recorder)) {
                pairs.count = before;
                blocks[block] = new DifferencedBlock(blocks[block], formulation, probes, values);
                blocks[block].secondDerivatives(x, weights, recorder);
            }
        }
        return pairs.terms();
    }

    private void load(double[] scaled) {
        for (int column = 0; column < free.length; column++) {
            x[free[column]] = scaled[column] * variableBase[free[column]];
        }
    }

    private void evaluateBlocks() {
        Arrays.fill(values, 0);
        for (int block = 0; block < blocks.length; block++) {
            blocks[block].evaluate(x, values, derivatives, firstSlot[block]);
        }
    }

    @Override
    public double evaluate(double[] scaled, double[] gradient, double[] constraintValues, double[] jacobian) {
        load(scaled);
        evaluateBlocks();
        for (int i = 0; i < constrained.length; i++) {
            constraintValues[i] = values[constrained[i]] / rowBase[constrained[i]];
        }
        for (int i = 0; i < jacobianSlots.length; i++) {
            jacobian[i] = derivatives[jacobianSlots[i]] * jacobianScale[i];
        }
        Arrays.fill(gradient, 0);
        for (int slot : objectiveSlots) {
            gradient[columnOf[slots.second[slot]]] += derivatives[slot] * variableBase[slots.second[slot]];
        }
        return formulation.objective.stream().mapToDouble(row -> values[row]).sum();
    }

    private void weigh(double objectiveWeight, double[] constraintWeights) {
        Arrays.fill(weights, 0);
        formulation.objective.stream().forEach(row -> weights[row] = objectiveWeight);
        for (int i = 0; i < constrained.length; i++) {
            weights[constrained[i]] = constraintWeights[i] / rowBase[constrained[i]];
        }
    }

    @Override
    public void hessian(double[] scaled, double objectiveWeight, double[] constraintWeights, double[] terms) {
        load(scaled);
        weigh(objectiveWeight, constraintWeights);
        secondDerivatives = terms;
        term = 0;
        Hessian writer = this::addSecondDerivative;
        for (Block block : blocks) {
            block.secondDerivatives(x, weights, writer);
        }
    }

    private void addSecondDerivative(int first, int second, double derivative) {
        if (columnOf[first] >= 0 && columnOf[second] >= 0) {
            // A law may bend without end at one point, as a magnitude does at zero.
            secondDerivatives[term++] =
                    Double.isFinite(derivative) ? derivative * variableBase[first] * variableBase[second] : 0;
        }
    }

    /** A point of this program and its constraints' multipliers, in the formulation's terms. */
    Stationary interpret(double[] scaled, double[] multipliers) {
        load(scaled);
        evaluateBlocks();
        weigh(1, multipliers);
        double[] byConstraints = new double[x.length];
        double[] byObjective = new double[x.length];
        for (int slot = 0; slot < slots.count; slot++) {
            int row = slots.first[slot];
            if (weights[row] != 0) {
                (formulation.objective.get(row) ? byObjective : byConstraints)[slots.second[slot]] +=
                        weights[row] * derivatives[slot];
            }
        }
        return new Stationary(x.clone(), weights.clone(), byObjective, byConstraints);
    }

    /** The column of a variable; -1 for a constant. */
    int column(int variable) {
        return columnOf[variable];
    }

    Formulation formulation() {
        return formulation;
    }

    @Override
    public Outline outline() {
        return outline;
    }
}

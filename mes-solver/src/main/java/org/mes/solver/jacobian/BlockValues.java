package org.mes.solver.jacobian;

import java.util.Arrays;
import java.util.BitSet;
import org.mes.api.carrier.Block;

/** Evaluates the blocks. Where only residuals are wanted, it puts off the derivatives of the blocks that allow it. */
final class BlockValues {
    private final Block[] blocks;
    private final int[] firstSlot;
    private final double[] derivatives;

    /** The blocks with a slot in a row with limits, whose derivatives every step needs. */
    private final BitSet limited = new BitSet();

    private final BitSet putOff = new BitSet();
    private final double[] unusedResiduals;
    private double[] point = new double[0];

    BlockValues(Block[] blocks, SlotPattern slots, LimitRows limits, int rows) {
        this.blocks = blocks;
        firstSlot = slots.firstSlot;
        derivatives = new double[slots.entryOfSlot.length];
        unusedResiduals = new double[rows];
        for (int block = 0; block < blocks.length; block++) {
            int end = block + 1 < blocks.length ? firstSlot[block + 1] : derivatives.length;
            limited.set(block, limits.hasSlotIn(firstSlot[block], end));
        }
    }

    void evaluate(double[] x, double[] residuals, boolean withDerivatives) {
        point = x;
        Arrays.fill(residuals, 0);
        for (int block = 0; block < blocks.length; block++) {
            boolean termsAlone = !withDerivatives && !limited.get(block) && blocks[block].addTerms(x, residuals);
            putOff.set(block, termsAlone);
            if (!termsAlone) {
                blocks[block].evaluate(x, residuals, derivatives, firstSlot[block]);
            }
        }
    }

    /** By slot, at the point of the last evaluation, which must not have changed since. */
    double[] derivatives() {
        for (int block = putOff.nextSetBit(0); block >= 0; block = putOff.nextSetBit(block + 1)) {
            blocks[block].evaluate(point, unusedResiduals, derivatives, firstSlot[block]);
        }
        putOff.clear();
        return derivatives;
    }
}

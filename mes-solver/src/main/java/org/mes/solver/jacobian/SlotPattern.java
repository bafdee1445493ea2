package org.mes.solver.jacobian;

import java.util.Arrays;
import org.mes.api.carrier.Block;

/**
 * Sorts the blocks' slots into columns, and gives slots of one place the same entry. The blocks declare twice: once to
 * be counted and once to be placed, so that no array has to grow.
 */
final class SlotPattern {
    final int[] firstSlot;
    final int[] entryOfSlot;
    final int[] columnStart;
    final int[] rowIndex;
    final int[] columnOfEntry;

    private int slots;

    SlotPattern(Block[] blocks, int rows, int[] columnOfVariable) {
        int[] next = new int[columnOfVariable.length + 1];
        Block.Slots counter = (equation, variable) -> next[columnOfVariable[variable] + 1]++;
        for (Block block : blocks) {
            block.declare(counter);
        }
        for (int column = 0; column < columnOfVariable.length; column++) {
            next[column + 1] += next[column];
        }
        int[] sorted = new int[next[columnOfVariable.length]];
        int[] placeOfSlot = new int[sorted.length];
        Block.Slots placer = (equation, variable) -> {
            int place = next[columnOfVariable[variable]]++;
            sorted[place] = equation;
            placeOfSlot[slots++] = place;
        };
        firstSlot = new int[blocks.length];
        for (int block = 0; block < blocks.length; block++) {
            firstSlot[block] = slots;
            blocks[block].declare(placer);
        }
        columnStart = new int[next.length];
        rowIndex = merge(sorted, next, rows);
        columnOfEntry = new int[columnStart[columnOfVariable.length]];
        for (int column = 0; column < columnOfVariable.length; column++) {
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                columnOfEntry[entry] = column;
            }
        }
        entryOfSlot = placeOfSlot;
        for (int slot = 0; slot < slots; slot++) {
            entryOfSlot[slot] = sorted[placeOfSlot[slot]];
        }
    }

    /** Replaces the row at each sorted place by its entry, and returns the entries' rows. */
    private int[] merge(int[] sorted, int[] columnEnd, int rows) {
        int[] rowOfEntry = new int[sorted.length];
        int[] entryOfRow = new int[rows];
        Arrays.fill(entryOfRow, -1);
        int entries = 0;
        int place = 0;
        for (int column = 0; column + 1 < columnStart.length; column++) {
            int first = entries;
            for (; place < columnEnd[column]; place++) {
                int row = sorted[place];
                if (entryOfRow[row] < first) {
                    entryOfRow[row] = entries;
                    rowOfEntry[entries++] = row;
                }
                sorted[place] = entryOfRow[row];
            }
            columnStart[column + 1] = entries;
        }
        return rowOfEntry;
    }
}

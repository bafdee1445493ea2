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
        rowIndex = new int[sorted.length];
        columnOfEntry = new int[sorted.length];
        merge(sorted, next, rows);
        entryOfSlot = placeOfSlot;
        for (int slot = 0; slot < slots; slot++) {
            entryOfSlot[slot] = sorted[placeOfSlot[slot]];
        }
    }

    /** Replaces the row at each sorted place by its entry. */
    private void merge(int[] sorted, int[] columnEnd, int rows) {
        int[] entryOfRow = new int[rows];
        Arrays.fill(entryOfRow, -1);
        int entries = 0;
        int column = 0;
        for (int place = 0; place < sorted.length; place++) {
            while (place == columnEnd[column]) {
                columnStart[++column] = entries;
            }
            int row = sorted[place];
            if (entryOfRow[row] < columnStart[column]) {
                entryOfRow[row] = entries;
                columnOfEntry[entries] = column;
                rowIndex[entries++] = row;
            }
            sorted[place] = entryOfRow[row];
        }
        Arrays.fill(columnStart, column + 1, columnStart.length, entries);
    }
}

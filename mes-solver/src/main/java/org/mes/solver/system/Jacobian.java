package org.mes.solver.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mes.api.carrier.Block;
import org.mes.api.result.JacobianBlock;
import org.mes.solver.linear.SparsePattern;

/** The scaled residuals and derivatives of a system, for one choice of fixed variables. */
public final class Jacobian {
    private final EquationSystem system;
    private final Block[] blocks;
    private final int[] firstSlot;
    private int[] slotEquation = new int[256];
    private int[] slotVariable = new int[256];
    private int slots;
    private final int[] slotEntry;
    private final double[] derivatives;
    private final int[] columnOfVariable;
    private final int[] unknowns;
    private final SparsePattern pattern;
    private final double[] values;
    private final double[] residuals;
    private final double[] rowScale;
    private final double[] columnBase;

    public Jacobian(EquationSystem system, BitSet fixed, boolean scaled) {
        this.system = system;
        blocks = system.blocks().toArray(Block[]::new);
        firstSlot = new int[blocks.length];
        for (int block = 0; block < blocks.length; block++) {
            firstSlot[block] = slots;
            blocks[block].declare(this::reserve);
        }
        columnOfVariable = new int[system.variables().size()];
        unknowns = new int[columnOfVariable.length - fixed.cardinality()];
        columnBase = new double[unknowns.length];
        int columns = 0;
        for (int variable = 0; variable < columnOfVariable.length; variable++) {
            columnOfVariable[variable] = fixed.get(variable) ? -1 : columns;
            if (!fixed.get(variable)) {
                columnBase[columns] = scaled ? system.variables().base(variable) : 1;
                unknowns[columns++] = variable;
            }
        }
        residuals = new double[system.equations().size()];
        rowScale = new double[residuals.length];
        Arrays.setAll(rowScale, row -> scaled ? 1 / system.equations().base(row) : 1);
        derivatives = new double[slots];
        slotEntry = new int[slots];
        pattern = compress();
        values = new double[pattern.entries()];
    }

    private void reserve(int equation, int variable) {
        if (slots == slotEquation.length) {
            slotEquation = Arrays.copyOf(slotEquation, 2 * slots);
            slotVariable = Arrays.copyOf(slotVariable, 2 * slots);
        }
        slotEquation[slots] = equation;
        slotVariable[slots++] = variable;
    }

    /** Sorts the slots of unknowns into columns, and gives slots of one place the same entry. */
    private SparsePattern compress() {
        int[] lastSlot = new int[unknowns.length];
        int[] previousSlot = new int[slots];
        Arrays.fill(lastSlot, -1);
        for (int slot = 0; slot < slots; slot++) {
            int column = columnOfVariable[slotVariable[slot]];
            slotEntry[slot] = -1;
            if (column >= 0) {
                previousSlot[slot] = lastSlot[column];
                lastSlot[column] = slot;
            }
        }
        int[] columnStart = new int[unknowns.length + 1];
        int[] rowIndex = new int[slots];
        int[] entryOfRow = new int[residuals.length];
        Arrays.fill(entryOfRow, -1);
        int entries = 0;
        for (int column = 0; column < unknowns.length; column++) {
            for (int slot = lastSlot[column]; slot >= 0; slot = previousSlot[slot]) {
                int row = slotEquation[slot];
                if (entryOfRow[row] < columnStart[column]) {
                    entryOfRow[row] = entries;
                    rowIndex[entries++] = row;
                }
                slotEntry[slot] = entryOfRow[row];
            }
            columnStart[column + 1] = entries;
        }
        return new SparsePattern(residuals.length, unknowns.length, columnStart, Arrays.copyOf(rowIndex, entries));
    }

    /** Evaluates every block; returns the sum of the squared scaled residuals. */
    public double evaluate(double[] x) {
        Arrays.fill(residuals, 0);
        for (int block = 0; block < blocks.length; block++) {
            blocks[block].evaluate(x, residuals, derivatives, firstSlot[block]);
        }
        double sum = 0;
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] *= rowScale[row];
            sum += residuals[row] * residuals[row];
        }
        return sum;
    }

    /** The scaled derivatives at the last evaluation, in the pattern's order. */
    public double[] values() {
        Arrays.fill(values, 0);
        for (int slot = 0; slot < slots; slot++) {
            if (slotEntry[slot] >= 0) {
                values[slotEntry[slot]] += derivatives[slot]
                        * rowScale[slotEquation[slot]]
                        * columnBase[columnOfVariable[slotVariable[slot]]];
            }
        }
        return values;
    }

    /** Writes, per equation, the scaled size of its terms, which sets how much round-off its residual holds. */
    public void termSizes(double[] x, double[] sizes) {
        Arrays.fill(sizes, 0);
        for (int slot = 0; slot < slots; slot++) {
            sizes[slotEquation[slot]] +=
                    Math.abs(derivatives[slot] * x[slotVariable[slot]]) * rowScale[slotEquation[slot]];
        }
    }

    /** Subtracts, per variable, the scaled residuals' derivatives weighted by equation. */
    public void subtractTransposed(double[] weights, double[] perVariable) {
        for (int slot = 0; slot < slots; slot++) {
            perVariable[slotVariable[slot]] -=
                    weights[slotEquation[slot]] * rowScale[slotEquation[slot]] * derivatives[slot];
        }
    }

    /** The fixed variables on which any of these equations depend. */
    public BitSet fixedIn(BitSet equations) {
        BitSet found = new BitSet();
        for (int slot = 0; slot < slots; slot++) {
            if (slotEntry[slot] < 0 && equations.get(slotEquation[slot])) {
                found.set(slotVariable[slot]);
            }
        }
        return found;
    }

    public int[] preferredColumns() {
        int[] preferred = new int[residuals.length];
        Arrays.setAll(preferred, row -> system.pivot(row) < 0 ? -1 : columnOfVariable[system.pivot(row)]);
        return preferred;
    }

    /** The blocks by owner: every diagonal one, and those others that hold entries. */
    public List<JacobianBlock> blocksByOwner() {
        int owners = system.source().sections().size() + system.source().units().size();
        int[] rows = new int[owners];
        int[] columns = new int[owners];
        int[] own = new int[owners];
        int[] ownerOfRow = new int[residuals.length];
        for (int row = 0; row < ownerOfRow.length; row++) {
            ownerOfRow[row] = system.equations().owner(row);
            rows[ownerOfRow[row]]++;
        }
        Map<Long, Integer> entries = new TreeMap<>();
        for (int column = 0; column < unknowns.length; column++) {
            int owner = system.variables().owner(unknowns[column]);
            columns[owner]++;
            for (int entry = pattern.columnStart()[column]; entry < pattern.columnStart()[column + 1]; entry++) {
                int other = ownerOfRow[pattern.rowIndex()[entry]];
                if (other == owner) {
                    own[owner]++;
                } else {
                    entries.merge((long) other * owners + owner, 1, Integer::sum);
                }
            }
        }
        for (int owner = 0; owner < owners; owner++) {
            entries.put((long) owner * owners + owner, own[owner]);
        }
        List<JacobianBlock> found = new ArrayList<>();
        entries.forEach((pair, count) -> {
            int row = (int) (pair / owners);
            int column = (int) (pair % owners);
            found.add(new JacobianBlock(
                    system.ownerName(row), system.ownerName(column), rows[row], columns[column], count));
        });
        return List.copyOf(found);
    }

    public SparsePattern pattern() {
        return pattern;
    }

    public double[] residuals() {
        return residuals;
    }

    /** The variable of a column. */
    public int unknown(int column) {
        return unknowns[column];
    }

    public boolean isFixed(int variable) {
        return columnOfVariable[variable] < 0;
    }

    public double columnBase(int column) {
        return columnBase[column];
    }
}

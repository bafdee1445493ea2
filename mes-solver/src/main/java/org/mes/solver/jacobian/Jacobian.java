package org.mes.solver.jacobian;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Block;
import org.mes.solver.linear.SparsePattern;
import org.mes.solver.method.ScalingRule;
import org.mes.solver.method.Symbol;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.topology.Removal;

/**
 * The scaled residuals and derivatives of a system, for one choice of fixed variables. An equation with limits follows
 * the branch that the variables mark as held.
 */
public final class Jacobian {
    private final EquationSystem system;
    private final BlockValues blockValues;
    private final LimitRows limits;
    private final BitSet fixed;

    /** The unknowns' columns come first. Those of fixed variables follow, for diagnosis and sensitivities. */
    private final int[] columnOfVariable;

    private final int[] variableOfColumn;
    private final SlotPattern slots;
    private final double[] sums;
    private boolean summed;
    private final SparsePattern pattern;
    private final double[] values;
    private final double[] residuals;
    private final double[] rowScale;
    private final double[] columnBase;
    private final ScalingRule scaling;
    private double largestResidual;
    private double merit;
    private HeldPart held = HeldPart.NONE;
    private Removal removal = Removal.NONE;
    private double[] intact = new double[0];
    private double @Nullable [] intactValues;

    public Jacobian(EquationSystem system, BitSet fixed, boolean scaled) {
        this(system, fixed, scaled ? ScalingRule.AUTOMATIC : ScalingRule.NONE);
    }

    public Jacobian(EquationSystem system, BitSet fixed, ScalingRule scaling) {
        this.system = system;
        this.scaling = scaling;
        this.fixed = (BitSet) fixed.clone();
        limits = new LimitRows(system);
        Block[] blocks = system.blocks().toArray(new Block[system.blocks().size() + 1]);
        blocks[blocks.length - 1] = limits;
        columnOfVariable = new int[system.variables().size()];
        variableOfColumn = new int[columnOfVariable.length];
        int unknowns = columnOfVariable.length - fixed.cardinality();
        int nextUnknown = 0;
        int nextFixed = unknowns;
        for (int variable = 0; variable < columnOfVariable.length; variable++) {
            columnOfVariable[variable] = fixed.get(variable) ? nextFixed++ : nextUnknown++;
            variableOfColumn[columnOfVariable[variable]] = variable;
        }
        columnBase = new double[unknowns];
        for (int column = 0; column < unknowns; column++) {
            columnBase[column] = base(false, variableOfColumn[column]);
        }
        residuals = new double[system.equations().size()];
        rowScale = new double[residuals.length];
        for (int row = 0; row < rowScale.length; row++) {
            rowScale[row] = 1 / base(true, row);
        }
        slots = new SlotPattern(blocks, residuals.length, columnOfVariable);
        limits.locate(slots, variableOfColumn, fixed);
        blockValues = new BlockValues(blocks, slots, limits, residuals.length);
        sums = new double[slots.columnStart[columnOfVariable.length]];
        values = new double[slots.columnStart[unknowns]];
        pattern = new SparsePattern(
                residuals.length,
                unknowns,
                Arrays.copyOf(slots.columnStart, unknowns + 1),
                Arrays.copyOf(slots.rowIndex, values.length));
    }

    private double base(boolean isEquation, int index) {
        double standard = (isEquation ? system.equations() : system.variables()).base(index);
        if (hasStandardScaling()) {
            return standard;
        }
        Symbol symbol = new SymbolView(system, isEquation, index, standard);
        double base = scaling.base(symbol);
        if (!(base > 0 && Double.isFinite(base))) {
            throw new IllegalArgumentException("The scaling rule gives " + symbol + " a base of " + base);
        }
        return base;
    }

    public boolean hasStandardScaling() {
        return scaling.equals(ScalingRule.AUTOMATIC);
    }

    public Symbol equation(int row) {
        return new SymbolView(system, true, row, 1 / rowScale[row]);
    }

    public Symbol symbolOfColumn(int column) {
        return new SymbolView(system, false, variableOfColumn[column], columnBase[column]);
    }

    /** The same system, with the same part held, for another choice of fixed variables. */
    public Jacobian fixing(BitSet variables) {
        Jacobian other = new Jacobian(system, variables, scaling);
        other.hold(removal, intact);
        return other;
    }

    /** Holds the part that is cut off as it is in a solution without outages; false if that cannot be done. */
    public boolean hold(Removal next, double[] solution) {
        setHeld(HeldPart.NONE);
        removal = next;
        intactValues = Arrays.equals(intact, solution) ? intactValues : null;
        intact = solution;
        if (!next.cutsOff()) {
            return true;
        }
        if (intactValues == null) {
            evaluate(solution);
            intactValues = values().clone();
        }
        Optional<HeldPart> part = HeldPart.of(system, this, next, intactValues);
        setHeld(part.orElse(HeldPart.NONE));
        return part.isPresent();
    }

    private void setHeld(HeldPart part) {
        held = part;
        limits.setCutOff(part.equations());
    }

    public LimitRows limits() {
        return limits;
    }

    /** Until the next evaluation, gives the rows with limits these weights by branch and these residuals in per unit. */
    public void blendBranches(double[] weights, double[] perUnit) {
        limits.setWeights(weights);
        for (int row = 0; row < limits.size(); row++) {
            int equation = limits.equation(row);
            residuals[equation] = perUnit[row] * system.equations().base(equation) * rowScale[equation];
        }
        held.clearResiduals(residuals);
        summed = false;
    }

    /** Removes the round-off from each unknown that a limit, or a law with limits, alone decides. */
    public void snapToLimits(double[] x) {
        limits.snap(x);
    }

    /** Adds to scaled residuals the droop that some values of the limits' branches would cause. */
    public void addDroop(double[] branchValues, double[] scaledResiduals) {
        limits.addDroop(branchValues, rowScale, scaledResiduals);
    }

    /** Evaluates every block; returns the sum of the squared scaled residuals. */
    public double evaluate(double[] x) {
        return evaluate(x, true);
    }

    /** The same, quicker where the derivatives may never be asked for. Until they are, {@code x} must not change. */
    public double evaluate(double[] x, boolean withDerivatives) {
        blockValues.evaluate(x, residuals, withDerivatives);
        held.clearResiduals(residuals);
        summed = false;
        double sum = 0;
        double largest = 0;
        for (int row = 0; row < residuals.length; row++) {
            double size = Math.abs(residuals[row] *= rowScale[row]);
            sum += size * size;
            largest = size > largest ? size : largest;
        }
        largestResidual = Double.isNaN(sum) ? sum : largest;
        merit = sum;
        return sum;
    }

    /** The sum of the squared scaled residuals at the last evaluation. */
    public double merit() {
        return merit;
    }

    public double largestResidual() {
        return largestResidual;
    }

    private void sumSlots() {
        if (!summed) {
            double[] derivatives = blockValues.derivatives();
            Arrays.fill(sums, 0);
            int[] entryOfSlot = slots.entryOfSlot;
            for (int slot = 0; slot < entryOfSlot.length; slot++) {
                sums[entryOfSlot[slot]] += derivatives[slot];
            }
            limits.keepActive(entryOfSlot, sums);
            summed = true;
        }
    }

    /** The scaled derivatives at the last evaluation, in the pattern's order. */
    public double[] values() {
        sumSlots();
        int[] rowIndex = slots.rowIndex;
        int[] columnOfEntry = slots.columnOfEntry;
        for (int entry = 0; entry < values.length; entry++) {
            values[entry] = sums[entry] * rowScale[rowIndex[entry]] * columnBase[columnOfEntry[entry]];
        }
        limits.addDroop(slots, rowScale, columnBase, values);
        held.setDerivatives(values);
        return values;
    }

    /** Writes, per equation, the scaled size of its terms, which sets how much round-off its residual holds. */
    public void termSizes(double[] x, double[] sizes) {
        sumSlots();
        Arrays.fill(sizes, 0);
        for (int entry = 0; entry < sums.length; entry++) {
            int row = slots.rowIndex[entry];
            sizes[row] += Math.abs(sums[entry] * x[variableOf(entry)]) * rowScale[row];
        }
    }

    /** Subtracts, per variable, the scaled residuals' derivatives weighted by equation. */
    public void subtractTransposed(double[] weights, double[] perVariable) {
        sumSlots();
        for (int entry = 0; entry < sums.length; entry++) {
            int row = slots.rowIndex[entry];
            perVariable[variableOf(entry)] -= weights[row] * rowScale[row] * sums[entry];
        }
    }

    /** The fixed variables on which any of these equations depend. */
    public BitSet fixedIn(BitSet equations) {
        BitSet found = new BitSet();
        for (int entry = values.length; entry < sums.length; entry++) {
            if (equations.get(slots.rowIndex[entry])) {
                found.set(variableOf(entry));
            }
        }
        return found;
    }

    private int variableOf(int entry) {
        return variableOfColumn[slots.columnOfEntry[entry]];
    }

    public int[] preferredColumns() {
        int[] preferred = new int[residuals.length];
        for (int row = 0; row < preferred.length; row++) {
            int pivot = system.pivot(row);
            preferred[row] = pivot < 0 || fixed.get(pivot) ? -1 : columnOfVariable[pivot];
        }
        return preferred;
    }

    public SparsePattern pattern() {
        return pattern;
    }

    public double[] residuals() {
        return residuals;
    }

    /** The variable of a column. */
    public int unknown(int column) {
        return variableOfColumn[column];
    }

    /** Copies what a solve finds: the unknowns and the limits that hold. One that is never released is reached anew. */
    public void copyState(double[] from, double[] to) {
        for (int column = 0; column < columnBase.length; column++) {
            to[variableOfColumn[column]] = from[variableOfColumn[column]];
        }
        limits.copyHeld(from, to);
    }

    public void copyFixed(double[] from, double[] to) {
        for (int column = columnBase.length; column < variableOfColumn.length; column++) {
            to[variableOfColumn[column]] = from[variableOfColumn[column]];
        }
    }

    /** Whether exactly these variables are fixed. */
    public boolean fixes(BitSet variables) {
        return fixed.equals(variables);
    }

    public double columnBase(int column) {
        return columnBase[column];
    }
}

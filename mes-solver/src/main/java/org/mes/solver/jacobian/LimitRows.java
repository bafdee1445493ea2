package org.mes.solver.jacobian;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Formula;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.LimitedEquation;

/**
 * The rows of a Jacobian that have limits. Each has several branches, its law and then its limits, and follows the one
 * that the variables mark as held. The values of all branches are kept in per unit, so that they can be compared.
 */
public final class LimitRows implements Block, Formula.Gradient {
    /**
     * The weight of other branches in a row's derivatives. Like a droop, it keeps the Jacobian regular where the
     * active branches leave something open. It is too small to show in a residual.
     */
    private static final double DROOP = 1e-10;

    private static final double ROUND_OFF = 1e-12;

    private final EquationSystem system;
    private final LimitedEquation[] rows;
    private final int[] firstBranch;
    private final double[] bases;
    private final double[] values;
    private final double[] weights;
    private final BitSet upper = new BitSet();
    private final int[] active;
    private final BitSet cutOff = new BitSet();

    /** The slots of these rows: their place among all slots, their branch and their variable. */
    private int[] slots = new int[0];

    private int[] branchOfSlot = new int[0];
    private int[] variableOfSlot = new int[0];
    private final int[] rowOfBranch;

    /** Per branch, which of those slots is its only one of an unknown; negative if there is no such. */
    private final int[] soleUnknown;

    private double[] derivatives = new double[0];
    private int nextSlot;

    LimitRows(EquationSystem system) {
        this.system = system;
        rows = system.limitedEquations().toArray(LimitedEquation[]::new);
        firstBranch = new int[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            firstBranch[row + 1] = firstBranch[row] + 1 + rows[row].limits().size();
        }
        bases = new double[firstBranch[rows.length]];
        values = new double[bases.length];
        weights = new double[bases.length];
        rowOfBranch = new int[bases.length];
        soleUnknown = new int[bases.length];
        active = new int[rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int branch = law(row); branch < end(row); branch++) {
                rowOfBranch[branch] = row;
                upper.set(branch, branch != law(row) && limit(branch).limit().isUpper());
                bases[branch] = branch == law(row)
                        ? system.equations().base(rows[row].equation())
                        : limit(branch).base();
            }
        }
    }

    @Override
    public void declare(Slots declared) {
        for (int row = 0; row < rows.length; row++) {
            int equation = rows[row].equation();
            for (int branch = law(row) + 1; branch < end(row); branch++) {
                evaluateLimit(branch, system.initialValues(), (variable, slope) -> declared.add(equation, variable));
            }
        }
    }

    /** Finds the slots of the laws among the other blocks', and its own after them. */
    void locate(SlotPattern pattern, int[] variableOfColumn, BitSet fixed) {
        if (rows.length == 0) {
            return;
        }
        int[] lawOfEquation = new int[system.equations().size()];
        Arrays.fill(lawOfEquation, -1);
        for (int row = 0; row < rows.length; row++) {
            lawOfEquation[rows[row].equation()] = law(row);
        }
        int[] found = new int[pattern.entryOfSlot.length];
        int count = 0;
        for (int slot = 0; slot < found.length; slot++) {
            if (lawOfEquation[pattern.rowIndex[pattern.entryOfSlot[slot]]] >= 0) {
                found[count++] = slot;
            }
        }
        slots = Arrays.copyOf(found, count);
        branchOfSlot = new int[slots.length];
        variableOfSlot = new int[slots.length];
        for (int i = 0; i < slots.length; i++) {
            int entry = pattern.entryOfSlot[slots[i]];
            branchOfSlot[i] = lawOfEquation[pattern.rowIndex[entry]];
            variableOfSlot[i] = variableOfColumn[pattern.columnOfEntry[entry]];
        }
        int own = Arrays.binarySearch(slots, pattern.firstSlot[pattern.firstSlot.length - 1]);
        int[] next = {own};
        for (int branch = 0; branch < bases.length; branch++) {
            int owner = branch;
            if (branch != law(rowOfBranch[branch])) {
                evaluateLimit(branch, system.initialValues(), (variable, slope) -> branchOfSlot[next[0]++] = owner);
            }
        }
        Arrays.fill(soleUnknown, -1);
        for (int i = 0; i < slots.length; i++) {
            if (!fixed.get(variableOfSlot[i])) {
                soleUnknown[branchOfSlot[i]] = soleUnknown[branchOfSlot[i]] == -1 ? i : -2;
            }
        }
    }

    /** Whether any slot from the first up to the end lies in one of these rows. */
    boolean hasSlotIn(int first, int end) {
        int found = Arrays.binarySearch(slots, first);
        int next = found < 0 ? -found - 1 : found;
        return next < slots.length && slots[next] < end;
    }

    private double evaluateLimit(int branch, double[] x, Formula.Gradient gradient) {
        return limit(branch).limit().formula().evaluate(rows[rowOfBranch[branch]].row(), x, gradient);
    }

    /** Runs after all other blocks, and replaces each law's residual by that of the active branch. */
    @Override
    public void evaluate(double[] x, double[] residuals, double[] into, int first) {
        derivatives = into;
        nextSlot = first;
        for (int row = 0; row < rows.length; row++) {
            int law = law(row);
            values[law] = residuals[rows[row].equation()] / bases[law];
            active[row] = law;
            for (int branch = law + 1; branch < end(row); branch++) {
                values[branch] = evaluateLimit(branch, x, this) / bases[branch];
                if (x[limit(branch).held()] != 0 && Double.isFinite(values[branch])) {
                    active[row] = branch;
                }
            }
            for (int branch = law; branch < end(row); branch++) {
                weights[branch] = branch == active[row] ? 1 : 0;
            }
            residuals[rows[row].equation()] = values[active[row]] * bases[law];
        }
    }

    @Override
    public void add(int variable, double derivative) {
        derivatives[nextSlot++] = derivative;
    }

    /** Replaces the sums of all branches' derivatives by those of the active one. */
    void keepActive(int[] entryOfSlot, double[] sums) {
        for (int slot : slots) {
            sums[entryOfSlot[slot]] = 0;
        }
        for (int i = 0; i < slots.length; i++) {
            int branch = branchOfSlot[i];
            if (weights[branch] != 0) {
                sums[entryOfSlot[slots[i]]] += weights[branch] * inLawUnits(branch) * derivatives[slots[i]];
            }
        }
    }

    /** Adds the droop to the scaled derivatives by the unknowns. */
    void addDroop(SlotPattern pattern, double[] rowScale, double[] columnBase, double[] scaled) {
        for (int i = 0; i < slots.length; i++) {
            int branch = branchOfSlot[i];
            int entry = pattern.entryOfSlot[slots[i]];
            if (entry < scaled.length && droops(branch) && Double.isFinite(derivatives[slots[i]])) {
                scaled[entry] += DROOP
                        * inLawUnits(branch)
                        * derivatives[slots[i]]
                        * rowScale[pattern.rowIndex[entry]]
                        * columnBase[pattern.columnOfEntry[entry]];
            }
        }
    }

    /** Adds to scaled residuals the droop that some values of the branches would cause. */
    void addDroop(double[] ofValues, double[] rowScale, double[] residuals) {
        for (int branch = 0; branch < bases.length; branch++) {
            if (droops(branch)) {
                int row = rowOfBranch[branch];
                int equation = rows[row].equation();
                residuals[equation] += DROOP * ofValues[branch] * bases[law(row)] * rowScale[equation];
            }
        }
    }

    /**
     * The values that the droop of a solution follows. The branches that an active limit overrides all take that of the
     * one which would apply, so that the pressure behind a shut valve is what the least leak would make it.
     */
    public double[] droopValues(double[] ofBranches, double[] into) {
        System.arraycopy(ofBranches, 0, into, 0, into.length);
        for (int row = 0; row < rows.length; row++) {
            double overridden = into[law(row)];
            for (int branch = law(row) + 1; branch < active[row]; branch++) {
                boolean overrides = upper.get(branch) ? into[branch] > overridden : into[branch] < overridden;
                overridden = overrides && Double.isFinite(into[branch]) ? into[branch] : overridden;
            }
            Arrays.fill(into, law(row), active[row], overridden);
        }
        return into;
    }

    private boolean droops(int branch) {
        return weights[branch] == 0 && Double.isFinite(values[branch]) && !cutOff.get(rowOfBranch[branch]);
    }

    private double inLawUnits(int branch) {
        return bases[law(rowOfBranch[branch])] / bases[branch];
    }

    void snap(double[] x) {
        for (int row = 0; row < rows.length; row++) {
            int i = soleUnknown[active[row]];
            if (i >= 0 && !cutOff.get(row)) {
                double change = values[active[row]] * bases[active[row]] / derivatives[slots[i]];
                int variable = variableOfSlot[i];
                x[variable] -= Math.abs(change) < ROUND_OFF * system.variables().base(variable) ? change : 0;
            }
        }
    }

    /** Whether any row followed a limit at the last evaluation. */
    public boolean isAnyHeld() {
        for (int row = 0; row < rows.length; row++) {
            if (active[row] != law(row)) {
                return true;
            }
        }
        return false;
    }

    void copyHeld(double[] from, double[] to) {
        for (LimitedEquation row : rows) {
            for (LimitedEquation.Branch branch : row.limits()) {
                if (!branch.limit().isNeverReleased()) {
                    to[branch.held()] = from[branch.held()];
                }
            }
        }
    }

    void setWeights(double[] blend) {
        System.arraycopy(blend, 0, weights, 0, weights.length);
    }

    void setCutOff(BitSet equations) {
        for (int row = 0; row < rows.length; row++) {
            cutOff.set(row, equations.get(rows[row].equation()));
        }
    }

    /** Whether outages have cut a row off, so that it is held as it is. */
    public boolean isCutOff(int row) {
        return cutOff.get(row);
    }

    /** Writes how much a step of the variables changes each branch, to first order. */
    public void changes(double[] step, double[] into) {
        Arrays.fill(into, 0);
        for (int i = 0; i < slots.length; i++) {
            into[branchOfSlot[i]] += derivatives[slots[i]] * step[variableOfSlot[i]] / bases[branchOfSlot[i]];
        }
    }

    /** Marks a branch as the one that its row follows from the next evaluation on. */
    public void activate(int row, int branch, double[] x) {
        for (int other = law(row) + 1; other < end(row); other++) {
            x[limit(other).held()] = other == branch ? 1 : 0;
        }
    }

    public int size() {
        return rows.length;
    }

    public int equation(int row) {
        return rows[row].equation();
    }

    /** A row's first branch. */
    public int law(int row) {
        return firstBranch[row];
    }

    /** The number after a row's last branch. */
    public int end(int row) {
        return firstBranch[row + 1];
    }

    public boolean isUpper(int branch) {
        return upper.get(branch);
    }

    /** A branch other than a law. */
    public LimitedEquation.Branch limit(int branch) {
        int row = rowOfBranch[branch];
        List<LimitedEquation.Branch> limits = rows[row].limits();
        return limits.get(branch - law(row) - 1);
    }

    /** The branch of each row at the last evaluation. */
    public int[] active() {
        return active;
    }

    /** The value of each branch at the last evaluation. */
    public double[] values() {
        return values;
    }
}

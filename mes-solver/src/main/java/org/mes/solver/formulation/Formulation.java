package org.mes.solver.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mes.api.carrier.Block;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.EquationSystem;

/**
 * A system's variables and equations, to which further variables, constraints and parts of an objective are added. All
 * values are in SI. A variable whose range is one point is a constant.
 */
public final class Formulation {
    /** A rounding this narrow changes no result. */
    private static final double SHARPEST = 3e-7;

    /** The variables, or the rows: the system's own, then those that were added. */
    static final class Ranges {
        int size;
        double[] base = new double[16];
        double[] lower = new double[16];
        double[] upper = new double[16];

        int add(double typicalSize, double min, double max) {
            if (size == base.length) {
                base = Arrays.copyOf(base, 2 * size);
                lower = Arrays.copyOf(lower, 2 * size);
                upper = Arrays.copyOf(upper, 2 * size);
            }
            base[size] = typicalSize;
            lower[size] = min;
            upper[size] = max;
            return size++;
        }
    }

    final Ranges variables = new Ranges();
    final Ranges rows = new Ranges();

    /** The rows whose sum is the objective. */
    final BitSet objective = new BitSet();

    final List<Block> blocks;
    private final FormulaTerms exact = new FormulaTerms(true);
    private final FormulaTerms differenced = new FormulaTerms(false);
    private double[] x;
    private double rounding = SHARPEST;
    private boolean hasKinks;

    /** Starts with the system's unknowns free, at the values given. */
    public Formulation(EquationSystem system, double[] start) {
        x = start.clone();
        for (int variable = 0; variable < start.length; variable++) {
            boolean fixed = system.isFixed(variable);
            variables.add(
                    system.variables().base(variable),
                    fixed ? start[variable] : Double.NEGATIVE_INFINITY,
                    fixed ? start[variable] : Double.POSITIVE_INFINITY);
        }
        for (int equation = 0; equation < system.equations().size(); equation++) {
            rows.add(system.equations().base(equation), 0, 0);
        }
        blocks = new ArrayList<>(system.blocks());
        blocks.add(exact);
        blocks.add(differenced);
    }

    /** The start values, perhaps followed by room to spare. */
    public double[] start() {
        return x;
    }

    public int addVariable(double base, double start, double min, double max) {
        int variable = variables.add(base, min, max);
        if (variable == x.length) {
            x = Arrays.copyOf(x, 2 * variable + 1);
        }
        x[variable] = min == max ? min : start;
        return variable;
    }

    public void setRange(int variable, double min, double max) {
        variables.lower[variable] = min;
        variables.upper[variable] = max;
        x[variable] = min == max ? min : x[variable];
    }

    public double min(int variable) {
        return variables.lower[variable];
    }

    public double max(int variable) {
        return variables.upper[variable];
    }

    public boolean isFree(int variable) {
        return min(variable) < max(variable);
    }

    public double base(int variable) {
        return variables.base[variable];
    }

    /** Adds a row whose terms must sum to a value in a range. */
    public int addConstraint(double base, double min, double max) {
        return rows.add(base, min, max);
    }

    /** Adds a row whose terms are part of the objective. */
    public int addObjective() {
        objective.set(rows.size);
        return rows.add(1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Adds a multiple of a function to a row, which may be one of the system's equations. */
    public void addTerm(int row, double factor, Scalar function) {
        (function.secondDerivatives(x, 0, (first, second, value) -> {}) ? exact : differenced)
                .add(row, factor, function, x);
    }

    /** The value of each row at the start. */
    public double[] rowValues() {
        double[] values = new double[rows.size];
        for (Block block : blocks) {
            int[] slots = {0};
            block.declare((row, variable) -> slots[0]++);
            block.evaluate(x, values, new double[slots[0]], 0);
        }
        return values;
    }

    /** Replaces a unit's law by one whose kinks are rounded off, if it has any. */
    public void roundKinks(AssembledUnit.Law law) {
        law.term().rounded(x, () -> rounding).ifPresent(rounded -> {
            addTerm(law.equation(), 1, new Scalar(rounded, 0));
            addTerm(law.equation(), -1, new Scalar(law.term(), 0));
            hasKinks = true;
        });
    }

    /** See {@link org.mes.solver.program.NonlinearProgram#sharpen}. */
    boolean sharpen(double weight) {
        rounding = Math.max(SHARPEST, 0.01 * Math.sqrt(weight));
        return hasKinks;
    }
}

package org.mes.solver.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Hessian;
import org.mes.api.schema.Dimension;
import org.mes.solver.formula.UnitFormula;

/** A unit's formula as a function of the system's variables: the chain rule through the quantities that it reads. */
public final class UnitTerm implements Formula {
    private static final int MOST_STEPS = 30;

    private final UnitFormula formula;
    private final Cell[] cells;
    private final int[] used;
    private final double[] values;
    private final double[] slopes;
    private Gradient outer = Gradient.NONE;
    private double factor;
    private final Gradient chain = (variable, derivative) -> outer.add(variable, factor * derivative);

    UnitTerm(UnitFormula formula, Cell[] cells) {
        this.formula = formula;
        this.cells = cells;
        used = formula.inputs();
        values = new double[cells.length];
        slopes = new double[cells.length];
    }

    @Override
    public synchronized double evaluate(int row, double[] x, Gradient gradient) {
        double value = read(x);
        outer = gradient;
        for (int i = 0; i < used.length && !Gradient.NONE.equals(gradient); i++) {
            factor = slopes[used[i]];
            evaluateInput(used[i], x, chain);
        }
        return value;
    }

    @Override
    public synchronized boolean secondDerivatives(int row, double[] x, double weight, Hessian hessian) {
        for (int input : used) {
            if (!cells[input].binding().formula().secondDerivatives(cells[input].row(), x, 0, (a, b, unused) -> {})) {
                return false;
            }
        }
        read(x);
        formula.secondDerivatives(values, slopes, (a, b, derivative) -> addPair(a, b, x, weight * derivative, hessian));
        for (int input : used) {
            cells[input].binding().formula().secondDerivatives(cells[input].row(), x, weight * slopes[input], hessian);
        }
        return true;
    }

    /** Spreads the second derivative by two inputs over the pairs of variables that they depend on. */
    private void addPair(int first, int second, double[] x, double derivative, Hessian hessian) {
        List<Map.Entry<Integer, Double>> ofSecond = gradientOf(second, x);
        // One input with itself meets each pair of its variables in both orders.
        double each = first == second ? derivative / 2 : derivative;
        for (Map.Entry<Integer, Double> a : gradientOf(first, x)) {
            for (Map.Entry<Integer, Double> b : ofSecond) {
                double orders = a.getKey().equals(b.getKey()) ? 2 : 1;
                hessian.add(a.getKey(), b.getKey(), orders * each * a.getValue() * b.getValue());
            }
        }
    }

    private List<Map.Entry<Integer, Double>> gradientOf(int input, double[] x) {
        List<Map.Entry<Integer, Double>> gradient = new ArrayList<>();
        evaluateInput(input, x, (variable, slope) -> gradient.add(Map.entry(variable, slope)));
        return gradient;
    }

    private double evaluateInput(int input, double[] x, Gradient gradient) {
        return cells[input].binding().formula().evaluate(cells[input].row(), x, gradient);
    }

    private double read(double[] x) {
        for (int input : used) {
            values[input] = evaluateInput(input, x, Gradient.NONE);
        }
        return formula.evaluate(values, slopes);
    }

    /** A copy with its kinks rounded off over a share of their size near these values; empty if it has none. */
    public synchronized Optional<UnitTerm> rounded(double[] x, DoubleSupplier share) {
        read(x);
        return formula.rounded(values, share).map(smooth -> new UnitTerm(smooth, cells));
    }

    /** The quantities that it reads. */
    public List<Cell> cells() {
        return Arrays.stream(used).mapToObj(input -> cells[input]).toList();
    }

    /** The one quantity that it reads and that passes a test; null if none or several do. */
    public @Nullable Cell onlyCell(Predicate<Cell> test) {
        Cell found = null;
        for (int input : used) {
            if (test.test(cells[input])) {
                if (found != null) {
                    return null;
                }
                found = cells[input];
            }
        }
        return found;
    }

    /** The derivative by one of the unit's inputs. */
    public synchronized double slope(int input, double[] x) {
        read(x);
        return slopes[input];
    }

    /**
     * The value of one quantity that makes the formula zero, the others as they are; NaN if none is found.
     *
     * @param guess where to look first; NaN for the quantity's present value
     */
    public synchronized double solveFor(Cell cell, double guess, double[] x) {
        int input = Arrays.asList(cells).indexOf(cell);
        read(x);
        double root = rootFrom(input, Double.isFinite(guess) ? guess : values[input]);
        if (Math.abs(root) > 0) {
            return root;
        }
        // With an efficiency that vanishes at no load, no output is a root for any input, so look for another.
        double largest = 0;
        for (int other : used) {
            if (other != input && dimension(other).equals(dimension(input))) {
                largest = Math.max(largest, Math.abs(values[other]));
            }
        }
        double further = largest > 0 ? rootFrom(input, largest) : root;
        return further > 0 ? further : root;
    }

    private Dimension dimension(int input) {
        return cells[input].binding().field().dimension();
    }

    private double rootFrom(int input, double start) {
        double negligible = 1e-12 * Math.abs(start);
        values[input] = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double change = formula.evaluate(values, slopes) / slopes[input];
            values[input] -= change;
            if (Math.abs(change) <= 1e-9 * Math.abs(values[input]) + negligible) {
                return Math.abs(values[input]) <= negligible ? 0 : values[input];
            }
        }
        return Double.NaN;
    }
}

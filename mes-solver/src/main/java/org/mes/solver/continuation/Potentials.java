package org.mes.solver.continuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/**
 * The unknowns of nodes that drive the flows, as pressures, voltages and angles do. What the flows merely carry,
 * temperatures and fractions, can fold a path without any limit of the network being near.
 */
public final class Potentials {
    private final Symbols symbols;
    private final int[] variables;

    /** Those that cannot be negative. */
    private final int[] magnitudes;

    public Potentials(EquationSystem system) {
        symbols = system.variables();
        variables = IntStream.range(0, symbols.size())
                .filter(variable -> !system.isFixed(variable)
                        && symbols.place(variable).type().category() == ElementType.Category.NODE
                        && !symbols.dimension(variable).equals(Dimension.TEMPERATURE)
                        && !symbols.dimension(variable).equals(Dimension.NUMBER))
                .toArray();
        magnitudes = Arrays.stream(variables).filter(this::isMagnitude).toArray();
    }

    private boolean isMagnitude(int variable) {
        Binding binding = symbols.place(variable).binding(symbols.name(variable));
        return binding != null && binding.field().minimum() >= 0;
    }

    /** The smallest share of its earlier value that a magnitude has kept. */
    double lowestShare(double[] earlier, double[] x) {
        return Arrays.stream(magnitudes)
                .filter(variable -> earlier[variable] > 0)
                .mapToDouble(variable -> x[variable] / earlier[variable])
                .min()
                .orElse(1);
    }

    /** Whether no magnitude has changed by more than a share of its earlier value, or of its base if that is larger. */
    public boolean stayWithin(double share, double[] earlier, double[] x) {
        for (int variable : magnitudes) {
            if (Math.abs(x[variable] - earlier[variable])
                    > share * Math.max(earlier[variable], symbols.base(variable))) {
                return false;
            }
        }
        return true;
    }

    /** The largest change in per unit. */
    double largestChange(double[] earlier, double[] x) {
        return Arrays.stream(variables)
                .mapToDouble(variable -> change(variable, earlier, x))
                .max()
                .orElse(0);
    }

    /** The variables that changed most, which near a limit are those of the weakest nodes. */
    List<Integer> fastest(double[] earlier, double[] x, int count) {
        double largest = largestChange(earlier, x);
        return Arrays.stream(variables)
                .filter(variable -> change(variable, earlier, x) > largest / 2)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer variable) -> -change(variable, earlier, x)))
                .limit(count)
                .toList();
    }

    private double change(int variable, double[] earlier, double[] x) {
        return Math.abs(x[variable] - earlier[variable]) / symbols.base(variable);
    }
}

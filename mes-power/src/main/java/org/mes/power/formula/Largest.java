package org.mes.power.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.mes.api.carrier.Formula;

/** The largest of the magnitudes that a row has; NaN if it has none. */
public record Largest(List<Magnitude> parts) implements Formula {
    @Override
    public double evaluate(int row, double[] x, Gradient gradient) {
        double largest = Double.NaN;
        int which = -1;
        for (int part = 0; part < parts.size(); part++) {
            double value = parts.get(part).evaluate(row, x, Gradient.NONE);
            if (Double.isNaN(largest) || value > largest) {
                largest = value;
                which = part;
            }
        }
        // Every part hands over its variables, so that they are the same whichever is the largest.
        for (int part = 0; part < parts.size() && !gradient.equals(Gradient.NONE); part++) {
            parts.get(part).evaluate(row, x, part == which ? 1 : 0, gradient);
        }
        return largest;
    }

    @Override
    public double[] values(int rows, double[] x, Function<Formula, double[]> others) {
        double[] largest = new double[rows];
        Arrays.fill(largest, Double.NaN);
        for (Magnitude part : parts) {
            double[] values = others.apply(part);
            for (int row = 0; row < rows; row++) {
                largest[row] = Double.isNaN(largest[row]) || values[row] > largest[row] ? values[row] : largest[row];
            }
        }
        return largest;
    }

    @Override
    public List<Formula> magnitudes() {
        return List.copyOf(parts);
    }
}

package org.mes.power.formula;

import java.util.List;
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
            parts.get(part).times(part == which ? 1 : 0, row, x, gradient);
        }
        return largest;
    }

    @Override
    public List<Formula> magnitudes() {
        return List.copyOf(parts);
    }
}

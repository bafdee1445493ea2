package org.mes.solver.system;

/** One quantity of one element. */
public record Cell(Binding binding, int row) {
    public double value(double[] x) {
        return binding.value(row, x);
    }

    /** The variable of which it is a form, or -1. */
    public int main() {
        return binding.main().at(row);
    }
}

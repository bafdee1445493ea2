package org.mes.solver.system;

/** The variables that hold the user's values of a quantity: its own, except in rows where the value is a set point. */
final class SetPoints implements Binding.Rows {
    private final int[] own;
    private final double[] values;
    private int[] given;

    SetPoints(int[] own, double[] values) {
        this.values = values;
        this.own = own;
        given = own;
    }

    @SuppressWarnings("ReferenceEquality") // most quantities have no set point, and need no second array
    void set(int row, int setPoint) {
        if (given == own) {
            given = own.clone();
        }
        given[row] = setPoint;
    }

    @Override
    public int at(int row) {
        return given[row];
    }

    @Override
    public int reported(int row) {
        return own[row];
    }

    @Override
    public boolean isOpen(int row) {
        return Double.isNaN(values[row]);
    }
}

package org.mes.solver.search;

import java.util.BitSet;
import org.mes.api.carrier.CarrierModel;

/** Takes one round of the models' discrete choices, and notes which variables they change. */
final class DiscreteChoices implements CarrierModel.Controls {
    private final double[] x;
    private final BitSet fixed;
    private final BitSet changed = new BitSet();

    DiscreteChoices(double[] x, BitSet fixed) {
        this.x = x;
        this.fixed = fixed;
    }

    @Override
    public void fix(int variable, double value) {
        if (!fixed.get(variable) || x[variable] != value) {
            changed.set(variable);
        }
        fixed.set(variable);
        x[variable] = value;
    }

    @Override
    public void free(int variable) {
        if (fixed.get(variable)) {
            changed.set(variable);
        }
        fixed.clear(variable);
    }

    BitSet changed() {
        return changed;
    }
}

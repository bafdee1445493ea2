package example.dcgrid;

import org.mes.api.carrier.Block;

/** The power that a cable takes from the node at one end: V (V - V') / R. */
record CableEnd(int balance, int near, int far, double resistance) implements Block {
    @Override
    public void declare(Slots slots) {
        slots.add(balance, near);
        slots.add(balance, far);
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        residuals[balance] -= x[near] * (x[near] - x[far]) / resistance;
        derivatives[first] = (x[far] - 2 * x[near]) / resistance;
        derivatives[first + 1] = x[near] / resistance;
    }
}

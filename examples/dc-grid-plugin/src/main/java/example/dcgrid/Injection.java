package example.dcgrid;

import org.mes.api.carrier.Block;

/** A terminal's power in the balance of its node. */
record Injection(int balance, int power, double sign) implements Block {
    @Override
    public void declare(Slots slots) {
        slots.add(balance, power);
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        residuals[balance] += sign * x[power];
        derivatives[first] = sign;
    }
}

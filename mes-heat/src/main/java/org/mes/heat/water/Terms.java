package org.mes.heat.water;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.Formula;

/** A block whose subclasses list each derivative once: the same walk declares the slots and fills them. */
abstract class Terms implements Block, Formula.Gradient {
    private final int variables;
    private @Nullable Slots declaring;
    private double[] residuals = {};
    private double[] derivatives = {};
    private int slot;
    private int equation;

    Terms(Circuit circuit) {
        IntStream ofLinks = Stream.of(circuit.branches)
                .flatMapToInt(link -> IntStream.of(link.flow, link.lift, link.heat, link.outflow, link.running));
        IntStream others = Stream.of(circuit.temperature, circuit.sourceTemperature, circuit.loadFlow)
                .flatMapToInt(IntStream::of);
        variables = IntStream.concat(ofLinks, others).max().orElseThrow() + 1;
    }

    /** Calls {@link #term} and then {@link #add}, for the same variables in the same order whatever their values. */
    abstract void walk(double[] x);

    /** Adds to an equation, to which the derivatives that follow belong. */
    final void term(int target, double value) {
        equation = target;
        if (declaring == null) {
            residuals[target] += value;
        }
    }

    @Override
    public final void add(int variable, double derivative) {
        if (declaring == null) {
            derivatives[slot++] = derivative;
        } else {
            declaring.add(equation, variable);
        }
    }

    /** Adds a variable, times a factor, to an equation. */
    final void linear(int target, double factor, int variable, double[] x) {
        term(target, factor * x[variable]);
        add(variable, factor);
    }

    @Override
    public final void declare(Slots slots) {
        declaring = slots;
        walk(new double[variables]);
        declaring = null;
    }

    @Override
    public final void evaluate(double[] x, double[] intoResiduals, double[] intoDerivatives, int first) {
        residuals = intoResiduals;
        derivatives = intoDerivatives;
        slot = first;
        walk(x);
    }
}

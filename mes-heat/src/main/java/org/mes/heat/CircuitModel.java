package org.mes.heat;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.fluid.mixing.Mixing;
import org.mes.fluid.mixing.MixingSolver;
import org.mes.heat.check.Contradictions;
import org.mes.heat.check.Findings;
import org.mes.heat.check.HydraulicChecks;
import org.mes.heat.check.OperatingRanges;
import org.mes.heat.check.SlowPipes;
import org.mes.heat.check.ThermalChecks;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.law.CircuitEquations;
import org.mes.heat.start.LiquidStart;

/** An assembled heat or water section: its start, the limits of a step, and what makes a solution physical. */
public final class CircuitModel implements CarrierModel {

    private static final double LARGE_CHANGE = 0.2;

    private final Circuit circuit;
    private final int[] flows;
    private final CircuitEquations equations;
    private final BiConsumer<double[], Findings> ownChecks;
    private final Contradictions contradictions;
    private @Nullable MixingSolver temperatures;
    private @Nullable SlowPipes slowPipes;

    /** The section's own checks run after the shared ones. */
    public CircuitModel(Circuit circuit, CircuitEquations equations, BiConsumer<double[], Findings> ownChecks) {
        this.circuit = circuit;
        this.equations = equations;
        flows = new int[circuit.links().size()];
        Arrays.setAll(flows, i -> circuit.links().get(i).flow());
        this.ownChecks = ownChecks;
        contradictions = new Contradictions(circuit, equations);
    }

    @Override
    public void start(Start start) {
        LiquidStart.estimate(circuit, equations, start);
        contradictions.note(start);
        Mixing mixing = equations.mixing();
        if (temperatures == null && mixing != null) {
            temperatures = new MixingSolver(
                    mixing, () -> start.linearSystem(circuit.nodes().temperature.length), start::isFixed);
        }
    }

    @Override
    public void refresh(double[] x) {
        equations.hottest().refresh(x);
    }

    @Override
    public void restrain(double[] previous, double[] next) {
        equations.exchangers().restrain(previous, next);
        if (temperatures != null && changesMuch(previous, next)) {
            temperatures.solve(next);
        }
    }

    /** Whether a step changes a flow so much that its own step for the temperatures is far off. */
    private boolean changesMuch(double[] previous, double[] next) {
        for (int flow : flows) {
            if (Math.abs(next[flow] - previous[flow]) > LARGE_CHANGE * Math.abs(previous[flow]) + NoFlow.LIMIT) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void adjust(double[] x, Controls controls) {
        equations.pumps().adjust(x, controls);
        equations.hottest().adjust(x, controls);
    }

    @Override
    public boolean dependsOnStart(double[] x) {
        if (slowPipes == null) {
            slowPipes = new SlowPipes(circuit);
        }
        return slowPipes.any(x);
    }

    @Override
    public void physicalRanges(PhysicalRanges ranges) {
        OperatingRanges.list(circuit, ranges);
    }

    @Override
    public void explainFailure(Consumer<Problem> problems) {
        contradictions.explain(new Findings(problems));
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        Findings findings = new Findings(problems);
        new HydraulicChecks(circuit, equations, x, findings).check();
        if (circuit.settings().thermal()) {
            new ThermalChecks(circuit, equations, x, findings).check();
        }
        ownChecks.accept(x, findings);
    }
}

package org.mes.solver.start;

import org.mes.api.schema.Dimension;
import org.mes.solver.jacobian.Jacobian;
import org.mes.solver.method.Unknowns;
import org.mes.solver.newton.Settings;
import org.mes.solver.system.EquationSystem;

/** Shows a start strategy the unknowns among a system's variables. */
public final class StartValues implements Unknowns {
    private final EquationSystem system;
    private final Jacobian jacobian;
    private final Settings settings;
    private double[] x;

    private StartValues(EquationSystem system, Jacobian jacobian, Settings settings) {
        this.system = system;
        this.jacobian = jacobian;
        this.settings = settings;
        x = system.initial(1);
    }

    public static double[] choose(EquationSystem system, Jacobian jacobian, Settings settings) {
        StartValues values = new StartValues(system, jacobian, settings);
        settings.start().estimate(values);
        return values.x;
    }

    @Override
    public int size() {
        return jacobian.pattern().columns();
    }

    @Override
    public String element(int unknown) {
        return system.variables().element(jacobian.unknown(unknown));
    }

    @Override
    public String quantity(int unknown) {
        return system.variables().name(jacobian.unknown(unknown));
    }

    @Override
    public Dimension dimension(int unknown) {
        return system.variables().dimension(jacobian.unknown(unknown));
    }

    @Override
    public double get(int unknown) {
        return x[jacobian.unknown(unknown)];
    }

    @Override
    public void set(int unknown, double value) {
        x[jacobian.unknown(unknown)] = value;
    }

    @Override
    public void estimateInStages() {
        x = StagedStart.estimate(system, settings.linearSolver());
    }
}

package org.mes.power;

import java.util.function.Consumer;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.power.check.Findings;
import org.mes.power.control.Sharing;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Grid;
import org.mes.power.law.Laws;
import org.mes.power.schema.PowerSettings;
import org.mes.power.start.PowerStart;

/** One assembled power section. */
final class PowerModel implements CarrierModel {
    private static final double MAX_VOLTAGE_STEP = 0.5;
    private static final double MAX_ANGLE_STEP = 1;

    private final Grid grid;
    private final Sharing activeSharing;
    private final Sharing reactiveSharing;
    private final PowerStart estimate;

    PowerModel(Network network, Assembly assembly) {
        grid = Grid.declare(network, assembly);
        double base = PowerBases.declare(grid, assembly);
        Laws.declare(grid, assembly);
        activeSharing = Sharing.ofActivePower(grid.sources(), grid.buses(), assembly);
        reactiveSharing = Sharing.ofReactivePower(
                grid.sources(), grid.buses(), assembly, network.settings().flag(PowerSettings.REACTIVE_LIMITS), base);
        assembly.block(activeSharing);
        assembly.block(reactiveSharing);
        estimate = new PowerStart(grid, base);
    }

    @Override
    public void start(Start start) {
        estimate.apply(start);
        activeSharing.start(start);
        reactiveSharing.start(start);
    }

    @Override
    public double stepLimit(double[] x, double[] step) {
        double excess = 1;
        for (int voltage : grid.buses().voltage) {
            if (Math.abs(step[voltage]) > excess * MAX_VOLTAGE_STEP * Math.abs(x[voltage])) {
                excess = Math.abs(step[voltage] / x[voltage]) / MAX_VOLTAGE_STEP;
            }
        }
        for (int i = 0; i < grid.branches().size(); i++) {
            Branches links = grid.branches().get(i);
            for (int row = 0; row < links.count; row++) {
                double turn = Math.abs(links.angleStep(row, step)) / MAX_ANGLE_STEP;
                excess = turn > excess ? turn : excess;
            }
        }
        return 1 / excess;
    }

    @Override
    public void draw(int node, double[] x, Residuals residuals) {
        residuals.add(grid.buses().activeBalance[node], 1);
    }

    @Override
    public void adjust(double[] x, Controls controls) {
        reactiveSharing.adjust(x, controls);
    }

    @Override
    public boolean isOperatingPoint(double[] x) {
        return !Findings.hasCollapsed(grid.buses(), x);
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        Findings.checkVoltages(grid.buses(), x, problems);
        grid.branches().forEach(links -> Findings.checkLinks(links, x, problems));
        reactiveSharing.check(x, problems);
    }
}

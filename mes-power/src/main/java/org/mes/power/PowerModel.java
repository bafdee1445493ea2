package org.mes.power;

import java.util.function.Consumer;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.power.check.Findings;
import org.mes.power.check.VoltageRange;
import org.mes.power.control.ReactiveLimits;
import org.mes.power.control.SlackSharing;
import org.mes.power.control.VoltageControl;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Grid;
import org.mes.power.law.Laws;
import org.mes.power.start.PowerStart;

/** One assembled power section. */
final class PowerModel implements CarrierModel {
    private static final double MAX_VOLTAGE_STEP = 0.5;
    private static final double MAX_ANGLE_STEP = 1;

    private final Grid grid;
    private final SlackSharing slack;
    private final ReactiveLimits limits;
    private final VoltageControl voltageControl;
    private final PowerStart estimate;
    private final VoltageRange voltages;

    PowerModel(Network network, Assembly assembly) {
        grid = Grid.declare(network, assembly);
        double base = PowerBases.declare(grid, assembly);
        Laws.declare(grid, assembly);
        slack = new SlackSharing(grid, assembly);
        limits = new ReactiveLimits(grid, base, assembly);
        voltageControl = new VoltageControl(grid, limits, assembly);
        estimate = new PowerStart(grid, base);
        voltages = new VoltageRange(grid);
    }

    @Override
    public void start(Start start) {
        estimate.apply(start);
        slack.start(start);
        voltageControl.start(start);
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
    public boolean isOperatingPoint(double[] x) {
        return !voltages.hasCollapsed(x);
    }

    @Override
    public boolean dependsOnStart(double[] x) {
        return voltages.sags(x);
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        voltages.check(x, problems);
        grid.branches().forEach(links -> Findings.checkLinks(links, x, problems));
        limits.check(x, problems);
    }
}

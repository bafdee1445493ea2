package org.mes.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.fluid.hydraulics.MassBalance;
import org.mes.fluid.law.Rows;
import org.mes.fluid.mixing.SourceSharing;
import org.mes.gas.check.Buoyancy;
import org.mes.gas.check.FixedFlows;
import org.mes.gas.check.FixedFractions;
import org.mes.gas.check.PressureChecks;
import org.mes.gas.device.Compressors;
import org.mes.gas.device.Regulators;
import org.mes.gas.device.Valves;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasMixing;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;
import org.mes.gas.pipe.LossyLinks;
import org.mes.gas.start.GasStart;

/** One assembled gas section: its laws, its start, the limits of a step, and what makes a solution physical. */
final class GasModel implements CarrierModel {
    /** The share of a pressure that one step may take away. The pipe law has a second root below zero. */
    private static final double LARGEST_FALL = 0.8;

    private final GasNetwork network;
    private final MassBalance balance;
    private final List<LinkLaws> links = new ArrayList<>();
    private final GasMixing mixing;
    private final GasStart estimates;
    private final PressureChecks pressureChecks;
    private final Buoyancy buoyancy;
    private final FixedFlows fixedFlows;
    private final Formula energyPerMass;

    GasModel(Network section, Assembly assembly) {
        network = new GasNetwork(section, assembly);
        balance = new MassBalance(network.nodes, network.pressure, assembly);
        network.all.forEach(flows -> balance.add(flows.from, flows.to, flows.flow));
        SourceSharing.assemble(network.sources.table, network.sources.flow, assembly);
        add(network.pipes, () -> new LossyLinks(network, network.pipes, assembly));
        add(network.resistors, () -> new LossyLinks(network, network.resistors, assembly));
        add(network.valves, () -> new Valves(network, assembly));
        add(network.compressors, () -> new Compressors(network, assembly));
        add(network.regulators, () -> new Regulators(network, assembly));
        mixing = new GasMixing(network, assembly);
        estimates = new GasStart(network, links, mixing);
        pressureChecks = new PressureChecks(network);
        buoyancy = new Buoyancy(network);
        fixedFlows = new FixedFlows(network, assembly);
        energyPerMass = network.blends
                .at(Rows.all(network.nodes.size()), node -> node)
                .energyPerMass()
                .formula();
    }

    private void add(Flows table, Supplier<LinkLaws> laws) {
        if (table.size > 0) {
            links.add(laws.get());
        }
    }

    @Override
    public void start(Start start) {
        estimates.estimate(start);
    }

    @Override
    public double stepLimit(double[] x, double[] step) {
        double limit = 1;
        for (int pressure : network.pressure) {
            if (-step[pressure] * limit > LARGEST_FALL * x[pressure]) {
                limit = LARGEST_FALL * x[pressure] / -step[pressure];
            }
        }
        return limit;
    }

    @Override
    public void restrain(double[] previous, double[] next) {
        for (int i = 0; i < links.size(); i++) {
            links.get(i).restrain(previous, next);
        }
        estimates.restrain(next);
        mixing.settle(next);
    }

    @Override
    public boolean relax(double[] x, double inertia) {
        return network.contents.relax(x, inertia);
    }

    @Override
    public void adjust(double[] x, Controls controls) {
        links.forEach(laws -> laws.adjust(x, controls));
    }

    @Override
    public boolean dependsOnStart(double[] x) {
        return buoyancy.outweighsFriction(x);
    }

    @Override
    public void explainFailure(Consumer<Problem> problems) {
        fixedFlows.explain(problems);
        FixedFractions.explain(network, problems);
        links.forEach(laws -> laws.explainFailure(problems));
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        links.forEach(laws -> laws.check(x, problems));
        pressureChecks.check(x, problems);
    }

    @Override
    public void physicalRanges(PhysicalRanges ranges) {
        links.forEach(laws -> laws.physicalRanges(ranges));
    }

    @Override
    public void draw(int node, double[] x, Residuals residuals) {
        residuals.add(balance.equation(node), -1 / energyPerMass.evaluate(node, x, Formula.Gradient.NONE));
    }
}

package org.mes.heat;

import java.util.function.Consumer;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.CarrierModel;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;

/** An assembled heat section. */
final class HeatModel implements CarrierModel {
    private final HeatNetwork network;
    private final Exchangers exchangers;
    private final Line supplyLine;
    private final Line returnLine;

    HeatModel(Network section, Assembly assembly) {
        network = new HeatNetwork(section, assembly);
        exchangers = new Exchangers(network.nodes, network.terminals, network.water, assembly);
        supplyLine = new Line(1, network, assembly);
        returnLine = new Line(-1, network, assembly);
        assembly.block(new Hydraulics(network.nodes, network.links, assembly));
        assembly.block(exchangers);
        assembly.block(supplyLine);
        assembly.block(returnLine);
    }

    @Override
    public void start(Start start) {
        if (network.nodes.count > 0) {
            new HeatStart(network, exchangers, start).estimate(supplyLine, returnLine);
        }
    }

    @Override
    public void refresh(double[] x) {
        exchangers.refresh(x);
    }

    @Override
    public void restrain(double[] previous, double[] next) {
        exchangers.restrain(previous, next);
    }

    @Override
    public void explainFailure(Consumer<Problem> problems) {
        PhysicalChecks.unreachableTemperatures(network, problems);
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        PhysicalChecks checks = new PhysicalChecks(network, x, problems);
        checks.terminals(exchangers);
        checks.pumps();
        checks.pressures();
        checks.frost(supplyLine, returnLine);
    }
}

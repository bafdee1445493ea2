package org.mes.heat.circuit;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.pipe.PipeFriction;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NoFlow;

/**
 * A heat or water section, in the terms that both share.
 *
 * @param conduits the ways between mixing points, apart from the exchangers
 */
public record Circuit(
        Nodes nodes,
        Settings settings,
        List<Link> links,
        List<Terminal> terminals,
        List<Exchanger> exchangers,
        List<Conduit> conduits,
        double typicalFlow,
        double typicalPressure) {
    /** A usual difference between supply and return, for scales and where none is known. */
    public static final double TYPICAL_DIFFERENCE = 40;

    public static final double TEMPERATURE_BASE = 100;

    /**
     * What holds for the whole section.
     *
     * @param thermal whether the temperatures of the nodes are solved for
     */
    public record Settings(Liquid liquid, PipeFriction friction, double ambient, boolean thermal) {}

    /** Sets the section's bases from the typical sizes. */
    public void setBases(double typicalHeat, Assembly assembly) {
        assembly.base(Dimension.MASS_FLOW, typicalFlow);
        assembly.base(Dimension.POWER, typicalHeat);
        assembly.base(Dimension.PRESSURE, typicalPressure);
        assembly.base(Dimension.PRESSURE_DIFFERENCE, typicalPressure);
        assembly.base(Dimension.TEMPERATURE, TEMPERATURE_BASE);
        assembly.base(Dimension.TEMPERATURE_DIFFERENCE, TEMPERATURE_BASE);
    }

    public Liquid liquid() {
        return settings.liquid;
    }

    public double ambient() {
        return settings.ambient;
    }

    public int island(Exchanger exchanger) {
        return nodes.islandOfPoint(exchanger.inlet());
    }

    /** How much a plant warms its water, or another exchanger cools it. */
    public double difference(Exchanger exchanger, double[] x) {
        return exchanger.sign() * (x[exchanger.outflow()] - x[nodes.temperature[exchanger.upstream(x)]]);
    }

    /** The flow that a solution can tell from none. It is for checks; laws know only {@link NoFlow}. */
    public double noticeableFlow() {
        return Math.max(NoFlow.LIMIT, 1e-8 * typicalFlow);
    }
}

package org.mes.gas.network;

import java.util.Arrays;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Network;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.gas.property.Blend;
import org.mes.gas.property.Gases;
import org.mes.gas.schema.GasTypes;

/** The variables that all laws of a gas section share, their other forms, and their typical sizes. */
public final class GasNetwork {
    public final Network section;
    public final Table nodes;
    public final int[] pressure;
    public final double[] height;
    /** The pressure of the atmosphere at each node. */
    public final double[] atmosphere;

    public final Gases gases;
    public final NodeBlends blends;
    public final Flows pipes;
    public final Flows resistors;
    public final Flows valves;
    public final Flows compressors;
    public final Flows regulators;
    public final Flows sources;
    public final Flows loads;
    public final List<Flows> links;
    public final List<Flows> all;
    public final GasInLinks contents;
    public final PressureLevels levels;
    /** For scaling and the start. No solution may depend on it. */
    public final double typicalFlow;
    /** What the sources supply, for all their rows. */
    public final Blend supplied;

    private final double[] givenAbsolute;
    private final double[] givenGauge;

    public GasNetwork(Network section, Assembly assembly) {
        this.section = section;
        nodes = section.nodes();
        height = nodes.numbers(GasTypes.HEIGHT);
        atmosphere = new double[height.length];
        Arrays.setAll(atmosphere, node -> Atmosphere.at(height[node]));
        pressure = assembly.variables(nodes, GasTypes.PRESSURE);
        givenAbsolute = nodes.numbers(GasTypes.PRESSURE);
        givenGauge = nodes.numbers(GasTypes.GAUGE_PRESSURE);
        gases = new Gases(section.settings(), section.table(GasTypes.SOURCE));
        blends = new NodeBlends(nodes, gases, assembly);
        pipes = new Flows(section.table(GasTypes.PIPE), assembly);
        resistors = new Flows(section.table(GasTypes.RESISTOR), assembly);
        valves = new Flows(section.table(GasTypes.VALVE), assembly);
        compressors = new Flows(section.table(GasTypes.COMPRESSOR), assembly);
        regulators = new Flows(section.table(GasTypes.REGULATOR), assembly);
        sources = new Flows(section.table(GasTypes.SOURCE), assembly);
        loads = new Flows(section.table(GasTypes.LOAD), assembly);
        links = List.of(pipes, resistors, valves, compressors, regulators);
        all = List.of(pipes, resistors, valves, compressors, regulators, sources, loads);
        double given = Math.max(givenFlow(sources), givenFlow(loads));
        typicalFlow = given > 0 ? given : 1;
        levels = new PressureLevels(
                nodes.size(), this::givenPressure, List.of(pipes, resistors, valves), compressors, regulators);
        setBases(assembly);
        Rows rows = Rows.all(nodes.size());
        Term gauge = rows.variable(pressure).minus(rows.constant(atmosphere));
        assembly.alternative(nodes, GasTypes.GAUGE_PRESSURE, pressure, gauge.formula());
        assembly.needsReference(GasTypes.PRESSURE, pressure);
        supplied = SourceBlends.declare(sources.table, gases, section.settings(), assembly);
        assembly.derive(
                sources.table, GasTypes.HEATING_VALUE, supplied.heatingValue().formula());
        for (Flows flows : all) {
            bindOtherForms(flows, assembly);
        }
        blends.report(nodes, section.settings(), assembly);
        contents = new GasInLinks(this, assembly);
    }

    /** The height of a link's {@code to} above its {@code from}. */
    public double rise(Flows table, int row) {
        return height[table.to[row]] - height[table.from[row]];
    }

    /** The absolute pressure that the case gives at a node; NaN if none. */
    public double givenPressure(int node) {
        return Double.isNaN(givenGauge[node]) ? givenAbsolute[node] : givenGauge[node] + atmosphere[node];
    }

    /** Binds the flows by volume and by energy, of the gas upstream. A load always has its node's. */
    private void bindOtherForms(Flows flows, Assembly assembly) {
        if (flows.size == 0) {
            return;
        }
        Rows rows = Rows.all(flows.size);
        Term flow = rows.variable(flows.flow);
        Blend gas = flows.equals(sources) ? supplied : blends.at(rows, row -> flows.from[row]);
        if (!flows.equals(loads)) {
            gas = blends.at(rows, row -> flows.to[row]).combined(gas, flow::ifNegative);
        }
        assembly.alternative(
                flows.table,
                GasTypes.STANDARD_FLOW,
                flows.flow,
                flow.times(gas.volumePerMass()).formula());
        if (!links.contains(flows)) {
            assembly.alternative(
                    flows.table,
                    GasTypes.ENERGY_FLOW,
                    flows.flow,
                    flow.times(gas.energyPerMass()).formula());
        }
    }

    private double givenFlow(Flows terminals) {
        return sum(terminals.table.numbers(GasTypes.MASS_FLOW))
                + sum(terminals.table.numbers(GasTypes.STANDARD_FLOW)) * gases.standardDensity(0)
                + sum(terminals.table.numbers(GasTypes.ENERGY_FLOW)) / typicalEnergyPerMass();
    }

    private double typicalEnergyPerMass() {
        // An inert gas must not make the base zero.
        return Math.max(1e6, gases.get(0).heatingValue());
    }

    private static double sum(double[] given) {
        double sum = 0;
        for (double value : given) {
            sum += Double.isNaN(value) ? 0 : Math.abs(value);
        }
        return sum;
    }

    private void setBases(Assembly assembly) {
        double highest = levels.highest();
        assembly.base(Dimension.PRESSURE, highest);
        assembly.base(Dimension.GAUGE_PRESSURE, highest);
        assembly.base(Dimension.PRESSURE_DIFFERENCE, highest);
        assembly.base(Dimension.SQUARED_PRESSURE, highest * highest);
        assembly.base(Dimension.MASS_FLOW, typicalFlow);
        assembly.base(Dimension.VOLUME_FLOW, typicalFlow / gases.standardDensity(0));
        assembly.base(Dimension.POWER, typicalFlow * typicalEnergyPerMass());
        assembly.base(Dimension.ENERGY_PER_VOLUME, typicalEnergyPerMass() * gases.standardDensity(0));
        for (int node = 0; node < pressure.length; node++) {
            assembly.initial(pressure[node], levels.at(node));
            assembly.variableBase(pressure[node], levels.at(node));
        }
    }
}

package org.mes.heat.law;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.fluid.law.Tangents;
import org.mes.fluid.mixing.Mixing;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;

/** All the equations that the heat and water sections have in common. */
public final class CircuitEquations {
    private final HydraulicEquations hydraulics;
    private final PumpCurves pumps;
    private final StandingPlants plants;
    private final HottestSupply hottest;
    private final ExchangerEquations exchangers;
    private final ConduitCooling cooling;
    private final @Nullable Mixing mixing;
    private final Nodes nodes;

    /** The names are those of the mixing rules, per mixing point. */
    public CircuitEquations(Circuit circuit, IntFunction<String> mixingNames, Assembly assembly) {
        nodes = circuit.nodes();
        hydraulics = new HydraulicEquations(circuit, assembly);
        pumps = new PumpCurves(circuit, assembly);
        plants = new StandingPlants(circuit, hydraulics, assembly);
        hottest = new HottestSupply(circuit, assembly);
        exchangers = new ExchangerEquations(circuit, hottest, assembly);
        cooling = new ConduitCooling(circuit);
        mixing =
                circuit.settings().thermal() ? MixingEquations.assemble(circuit, cooling, mixingNames, assembly) : null;
    }

    public PumpCurves pumps() {
        return pumps;
    }

    public StandingPlants plants() {
        return plants;
    }

    public HottestSupply hottest() {
        return hottest;
    }

    public ExchangerEquations exchangers() {
        return exchangers;
    }

    public ConduitCooling cooling() {
        return cooling;
    }

    /** The rule for the temperatures; null if they are not solved for. */
    public @Nullable Mixing mixing() {
        return mixing;
    }

    /** The cooling in the circuit, or in a part of it. */
    public ConduitCooling cooling(Circuit part) {
        return isWhole(part) ? cooling : new ConduitCooling(part);
    }

    /** The pressure that each link of the circuit, or of a part of it, loses apart from its lift. */
    public Tangents drops(Circuit part) {
        int[] flows = new int[part.links().size()];
        Arrays.setAll(flows, i -> part.links().get(i).flow());
        Tangents drops = new Tangents(flows);
        (isWhole(part) ? hydraulics.drops() : LinkDrops.inGroups(part, new boolean[flows.length])).forEach(drops::add);
        return drops;
    }

    private boolean isWhole(Circuit part) {
        return part.nodes().equals(nodes);
    }

    /** Whether a link shuts rather than let water pass backwards. */
    public boolean mayShut(Link link) {
        return link.nonReturn() || (link.exchangesHeat() && plants.mayStand(link.flow()));
    }
}

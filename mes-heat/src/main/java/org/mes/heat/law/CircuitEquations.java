package org.mes.heat.law;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.fluid.law.Tangents;
import org.mes.fluid.mixing.Mixing;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;

/** All the equations that the heat and water sections have in common. */
public final class CircuitEquations {
    private final HydraulicEquations hydraulics;
    private final PumpCurves pumps;
    private final StandingPlants plants;
    private final HottestSupply hottest;
    private final ExchangerEquations exchangers;
    private final ConduitCooling cooling;
    private final @Nullable Mixing mixing;
    private @Nullable Tangents drops;

    /** The names are those of the mixing rules, per mixing point. */
    public CircuitEquations(Circuit circuit, IntFunction<String> mixingNames, Assembly assembly) {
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

    /** The pressure that each link loses apart from its lift, by its position in the circuit. */
    public Tangents drops() {
        if (drops == null) {
            drops = hydraulics.drops();
        }
        return drops;
    }

    /** Whether a link shuts rather than let water pass backwards. */
    public boolean mayShut(Link link) {
        return link.nonReturn() || (link.exchangesHeat() && plants.mayStand(link.flow()));
    }
}

package org.mes.heat.law;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.schema.Dimension;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;

/**
 * A plant that is run by pressure stands still when it cannot push against the network. That takes another plant to
 * hold the network's pressure. A lone plant that would run backwards is a mistake of the case, and so are two that set
 * the same pressure at one place, since nothing decides how they share the flow.
 */
public final class StandingPlants {
    /** The mode is 1 while the plant stands. */
    private record Standstill(String id, int mode) {}

    private final List<Standstill> plants = new ArrayList<>();
    private final Set<Integer> flows = new HashSet<>();

    StandingPlants(Circuit circuit, HydraulicEquations hydraulics, Assembly assembly) {
        List<Exchanger> open = new ArrayList<>();
        for (Exchanger plant : circuit.exchangers()) {
            if (plant.supplies()
                    && !plant.given().flow()
                    && !plant.followsHeat()
                    && (plant.link() != null || assembly.isFixed(circuit.nodes().pressure[plant.outlet()]))) {
                open.add(plant);
            }
        }
        if (open.size() < 2) {
            return;
        }
        int[] inIsland = new int[circuit.nodes().islands];
        Map<List<Number>, Integer> alike = new HashMap<>();
        for (Exchanger plant : open) {
            inIsland[circuit.island(plant)]++;
            alike.merge(setting(plant), 1, Integer::sum);
        }
        for (Exchanger plant : open) {
            boolean mayStand = inIsland[circuit.island(plant)] > 1
                    && alike.getOrDefault(setting(plant), 0) == 1
                    && !plant.isReversible();
            Link link = plant.link();
            if (mayStand && link == null) {
                add(
                        plant,
                        HeldPressure.release(circuit.nodes(), plant.outlet(), plant.table(), plant.row(), assembly),
                        assembly);
            } else if (mayStand && plant.given().lift()) {
                add(plant, hydraulics.equationOfFlow(plant.flow()), assembly);
            }
        }
    }

    /** Equal for plants that set the same pressure at one place. */
    private static List<Number> setting(Exchanger plant) {
        Link link = plant.link();
        return List.of(plant.inlet(), plant.outlet(), link == null ? 0 : link.givenLift());
    }

    private void add(Exchanger plant, int equation, Assembly assembly) {
        DeviceLimit limit = DeviceLimit.lower("standstill", Dimension.MASS_FLOW, Formula.variable(plant.flow()));
        plants.add(new Standstill(plant.id(), assembly.limit(equation, limit)));
        flows.add(plant.flow());
    }

    boolean mayStand(int flow) {
        return flows.contains(flow);
    }

    /** The ids of the plants that stand still. */
    public List<String> standing(double[] x) {
        List<String> ids = new ArrayList<>();
        for (Standstill plant : plants) {
            if (x[plant.mode] == 1) {
                ids.add(plant.id);
            }
        }
        return ids;
    }
}

package org.mes.solver.cures;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.schema.Field;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.system.Symbols;

/** Sources whose shares nothing decides, and the field by which they could divide the flow. */
public record Weights(List<String> sources, String field) {
    private record Flow(Place place, String quantity) {}

    /** The first weight that mends the count when all sources with an undecided flow give it. */
    public static Optional<Weights> among(EquationSystem system, BitSet undecided, Trial trial) {
        Symbols variables = system.variables();
        Map<Flow, Set<String>> rivals = new LinkedHashMap<>();
        undecided.stream()
                .filter(system::isNamed)
                .forEach(variable -> rivals.computeIfAbsent(
                                new Flow(variables.place(variable), variables.name(variable)),
                                any -> new LinkedHashSet<>())
                        .add(variables.element(variable)));
        for (Map.Entry<Flow, Set<String>> entry : rivals.entrySet()) {
            List<String> sources = List.copyOf(entry.getValue());
            for (Field field : entry.getKey().place.type().fields()) {
                if (field.isWeight() && sources.size() > 1) {
                    List<Change> cure = sources.stream()
                            .map(id -> new Change(id, field.name(), 1.0))
                            .toList();
                    if (trial.of(cure) == Trial.Effect.WORKS) {
                        return Optional.of(new Weights(sources, field.name()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    public String advice() {
        return "Or let the sources share the flow: give \"" + field + "\" to each of " + Problem.listed(sources) + ".";
    }
}

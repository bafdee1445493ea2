package org.mes.solver.cures;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.lazy.Lazy;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.topology.Supply;

/** A node with the fixed pressure or voltage of a slack but without its source, in an island that nothing balances. */
public record ForgottenSource(String section, String node, String quantity, ElementType type) {
    /** Looks among the nodes whose own equations are in conflict. */
    public static Optional<ForgottenSource> among(EquationSystem system, BitSet conflictingEquations) {
        Set<String> involved = conflictingEquations.stream()
                .filter(equation -> system.equations().place(equation).type().category() == ElementType.Category.NODE)
                .mapToObj(system.equations()::element)
                .collect(Collectors.toSet());
        Lazy<Supply> supply = new Lazy<>(() -> Supply.of(system.source()));
        for (EquationSystem.Reference reference : system.references()) {
            ValidSection section = system.source().sections().get(reference.section());
            Optional<ElementType> type = section.carrier()
                    .portType(ElementType.Exchange.SUPPLIES, ElementType.Category.TERMINAL)
                    .flatMap(name -> section.carrier().types().stream()
                            .filter(each -> each.name().equals(name))
                            .findFirst());
            BitSet withSource = nodesWithSource(section);
            for (int node = 0; node < section.nodes().size() && type.isPresent(); node++) {
                String id = section.nodes().id(node);
                boolean suspect = system.isPinned(reference.variables().at(node))
                        && !withSource.get(node)
                        && involved.contains(id);
                Supply.Island island = suspect ? supply.get().islandOf(id) : null;
                if (island != null && island.balancedBy.isEmpty()) {
                    return Optional.of(new ForgottenSource(
                            section.carrier().name(), id, reference.quantity().name(), type.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** A source that is there but has a fixed flow is not forgotten: its flow is the condition too many. */
    private static BitSet nodesWithSource(ValidSection section) {
        BitSet nodes = new BitSet();
        for (ColumnTable table : section.tables()) {
            if (table.type().exchange() == ElementType.Exchange.SUPPLIES) {
                int[] at = table.lastNodes();
                for (int row = 0; row < at.length; row++) {
                    if (!table.isPort(row)) {
                        nodes.set(at[row]);
                    }
                }
            }
        }
        return nodes;
    }

    public String advice() {
        String temperature = type.fields().stream()
                .filter(field ->
                        field.kind() == Field.Kind.QUANTITY && field.dimension().equals(Dimension.TEMPERATURE))
                .findFirst()
                .map(field -> ", and give it its " + field.name())
                .orElse("");
        return "Nothing balances the " + section + " network: " + node + " has a fixed " + quantity
                + ", but no source in service. Add one without a flow, as in {\"id\": \"" + node
                + "-supply\", \"type\": \"" + type.name() + "\", \"node\": \"" + node + "\"}" + temperature + ".";
    }
}

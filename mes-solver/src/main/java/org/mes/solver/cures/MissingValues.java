package org.mes.solver.cures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.system.Binding;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.topology.GivenFlows;
import org.mes.solver.topology.Supply;

/** Ranks the quantities that could be fixed by how likely each was forgotten. */
final class MissingValues {
    /** The likeliest first. */
    enum Kind {
        /** A value of a consumer. */
        DEMAND,
        /** The same, where a state that is fixed at its node may be meant to take its place. */
        REPLACED_DEMAND,
        PARAMETER,
        /** What a port or source needs besides its flow of energy, such as the temperature that it gives. */
        DETAIL,
        /** The setting of a compressor or pump. */
        SETTING,
        /** The flow of a supply, where another balances the island. */
        OUTPUT,
        /** The flow that a unit draws. */
        INTAKE,
        /** The pressure or voltage at a supply that is free to hold it. */
        LEVEL,
        /** Reactive power that may be left free to hold a voltage. */
        SIDE_FLOW,
        OTHER,
        /** The only flow that is left to balance an island. */
        BALANCE
    }

    private final EquationSystem system;
    private final LocalCounts counts;
    private final Supply supply;
    private final double[] x;
    /** The nodes fed by a source or port that has an undecided quantity. */
    private final Set<String> withOpenSupply = new HashSet<>();

    private final Map<Place, Map<Set<String>, Integer>> habits = new HashMap<>();

    MissingValues(EquationSystem system, LocalCounts counts) {
        this.system = system;
        this.counts = counts;
        supply = Supply.of(system.source());
        x = system.initial(1);
    }

    /** The quantities that depend on any of these unknowns. */
    List<Candidate<Kind>> candidates(BitSet open) {
        Map<Place, BitSet> rows = new HashMap<>();
        open.stream()
                .forEach(variable -> rows.computeIfAbsent(system.variables().place(variable), any -> new BitSet())
                        .set(system.variables().row(variable)));
        for (ValidSection section : system.source().sections()) {
            for (ColumnTable table : section.tables()) {
                if (table.type().exchange() == ElementType.Exchange.SUPPLIES) {
                    int[] nodes = table.lastNodes();
                    rows.getOrDefault(system.place(table), new BitSet()).stream()
                            .forEach(row -> withOpenSupply.add(section.nodes().id(nodes[row])));
                }
            }
        }
        List<Candidate<Kind>> found = new ArrayList<>();
        for (Place place : system.places()) {
            BitSet withOpenUnknown = rows.getOrDefault(place, new BitSet());
            for (int row = 0; row < place.size(); row++) {
                // A compressor's flow may be settled while its lift is not.
                if (withOpenUnknown.get(row) || counts.lacking(place, row) > 0) {
                    addQuantities(place, row, open, found);
                }
            }
        }
        return found;
    }

    private void addQuantities(Place place, int row, BitSet open, List<Candidate<Kind>> found) {
        Set<String> given = given(place, row);
        List<Field> fields = place.type().fields();
        for (int position = 0; position < fields.size(); position++) {
            Field field = fields.get(position);
            Binding binding = place.binding(field.name());
            if (field.kind() != Field.Kind.QUANTITY
                    || binding == null
                    || given.contains(field.name())
                    || !dependsOn(binding, row, open)) {
                continue;
            }
            Kind kind = kind(place, row, field, given);
            double peers = shareOfPeers(place, given, field);
            boolean uneven = kind == Kind.REPLACED_DEMAND
                    ? peers > 0
                    : counts.lackingAtSite(place, row) > 0 && kind.compareTo(Kind.OTHER) < 0;
            // A network was usually complete before the units were added to it, and those deal in energy.
            double preference = (isPort(place, row) ? 0 : 1000)
                    + (isPort(place, row) && field.dimension().equals(Dimension.POWER) ? -1 : position)
                    - 100 * peers;
            found.add(new Candidate<>(place, row, field, uneven, kind, preference));
        }
    }

    private boolean dependsOn(Binding binding, int row, BitSet open) {
        int main = binding.main().at(row);
        if (main >= 0) {
            return open.get(main) && !system.isPinned(main);
        }
        boolean[] depends = {false};
        binding.formula().evaluate(row, x, (variable, slope) -> depends[0] |= open.get(variable));
        return depends[0];
    }

    private Kind kind(Place place, int row, Field field, Set<String> given) {
        ElementType type = place.type();
        if (type.category() == ElementType.Category.UNIT) {
            return Kind.PARAMETER;
        } else if (type.category() == ElementType.Category.NODE) {
            return counts.isLevelAtSupply(place, row, field) && withOpenSupply.contains(place.id(row))
                    ? Kind.LEVEL
                    : Kind.OTHER;
        } else if (counts.lacking(place, row) <= 0) {
            return Kind.OTHER;
        } else if (type.exchange() == ElementType.Exchange.NONE) {
            return Kind.SETTING;
        }
        boolean port = isPort(place, row);
        boolean draws = type.exchange() == ElementType.Exchange.DRAWS;
        List<Field> flows = GivenFlows.fields(type);
        boolean flowIsFree = flows.stream().noneMatch(flow -> given.contains(flow.name()));
        if (draws && !port) {
            if (counts.lackingAtSite(place, row) > 0) {
                return Kind.DEMAND;
            }
            return flowIsFree && supply.balancesAlone(place.id(row)) ? Kind.BALANCE : Kind.REPLACED_DEMAND;
        } else if (flowIsFree && flows.contains(field)) {
            return supply.balancesAlone(place.id(row)) ? Kind.BALANCE : draws ? Kind.INTAKE : Kind.OUTPUT;
        }
        // A free flow is paid for elsewhere, by a node or a unit. A plant between two nodes may pay for it itself.
        boolean paysItself = type.category() == ElementType.Category.LINK
                && (supply.balancesAlone(place.id(row)) || field.equals(firstQuantity(type)));
        boolean lacksMoreThanItsFlow = counts.lacking(place, row) > (flowIsFree && !paysItself ? 1 : 0);
        if (!lacksMoreThanItsFlow) {
            return Kind.OTHER;
        }
        return field.isFlow() && ((!port && flowIsFree) || counts.isAtHeldNode(place, row))
                ? Kind.SIDE_FLOW
                : Kind.DETAIL;
    }

    private static Field firstQuantity(ElementType type) {
        return type.fields().stream()
                .filter(field -> field.kind() == Field.Kind.QUANTITY)
                .findFirst()
                .orElseThrow();
    }

    private boolean isPort(Place place, int row) {
        return place.owner(row) >= system.source().sections().size();
    }

    /** Of the elements of this type that give all that one gives and more, the share that give this field. */
    private double shareOfPeers(Place place, Set<String> given, Field field) {
        Map<Set<String>, Integer> habit = habits.computeIfAbsent(place, any -> {
            Map<Set<String>, Integer> counted = new HashMap<>();
            for (int row = 0; row < place.size(); row++) {
                counted.merge(given(place, row), 1, Integer::sum);
            }
            return counted;
        });
        int peers = 0;
        int giving = 0;
        for (Map.Entry<Set<String>, Integer> entry : habit.entrySet()) {
            if (entry.getKey().size() > given.size() && entry.getKey().containsAll(given)) {
                peers += entry.getValue();
                giving += entry.getKey().contains(field.name()) ? entry.getValue() : 0;
            }
        }
        return peers == 0 ? 0 : (double) giving / peers;
    }

    private Set<String> given(Place place, int row) {
        Set<String> names = new HashSet<>();
        for (Binding binding : place.bindings()) {
            int variable = binding.given().at(row);
            if (variable >= 0 && system.isFixed(variable)) {
                names.add(binding.field().name());
            }
        }
        return names;
    }
}

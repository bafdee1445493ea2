package org.mes.solver.cures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Place;
import org.mes.solver.system.Symbols;

/** Ranks the fixed quantities that could be freed by how likely each is the condition too many. */
final class SurplusValues {
    /** The likeliest first. */
    enum Kind {
        /** One of an element that gives more than its type can take. */
        EXCESS,
        /** The state of a node that no supply holds. */
        STATE,
        /** The flow of a source or unit. */
        OUTPUT,
        /** The setting of a link, or the temperature that a supply gives. */
        SETTING,
        /** The state of a node with a supply. */
        LEVEL,
        /** Demands and parameters are facts. */
        DEMAND,
        PARAMETER
    }

    private final EquationSystem system;
    private final LocalCounts counts;

    SurplusValues(EquationSystem system, LocalCounts counts) {
        this.system = system;
        this.counts = counts;
    }

    List<Candidate<Kind>> candidates(BitSet fixed) {
        Symbols variables = system.variables();
        BitSet choices = (BitSet) fixed.clone();
        choices.andNot(soleReferences());
        List<Candidate<Kind>> found = new ArrayList<>();
        choices.stream().filter(system::isNamed).forEach(variable -> {
            Place place = variables.place(variable);
            int row = variables.row(variable);
            place.type().field(variables.name(variable)).ifPresent(field -> {
                Kind kind = kind(place, row, field);
                boolean uneven = counts.lackingAtSite(place, row) < 0 && kind.compareTo(Kind.DEMAND) < 0;
                // What an engineer would sooner fix is declared first, so the last is freed first.
                found.add(new Candidate<>(
                        place, row, field, uneven, kind, -place.type().fields().indexOf(field)));
            });
        });
        return found;
    }

    private Kind kind(Place place, int row, Field field) {
        ElementType type = place.type();
        if (type.category() == ElementType.Category.UNIT) {
            return Kind.PARAMETER;
        } else if (type.category() == ElementType.Category.NODE) {
            return counts.isLevelAtSupply(place, row, field) ? Kind.LEVEL : Kind.STATE;
        } else if (counts.lacking(place, row) < 0) {
            return Kind.EXCESS;
        }
        boolean port = place.owner(row) >= system.source().sections().size();
        if (type.exchange() == ElementType.Exchange.DRAWS && !port) {
            return Kind.DEMAND;
        }
        return type.exchange() != ElementType.Exchange.NONE && field.isFlow() ? Kind.OUTPUT : Kind.SETTING;
    }

    /** The fixed values without which an island would have no reference. */
    private BitSet soleReferences() {
        BitSet sole = new BitSet();
        for (EquationSystem.Reference reference : system.references()) {
            ValidSection section = system.source().sections().get(reference.section());
            Map<Integer, Integer> ofIsland = new HashMap<>();
            for (int node = 0; node < section.nodes().size(); node++) {
                int variable = reference.variables().at(node);
                if (system.isPinned(variable)) {
                    ofIsland.merge(section.island(node), variable, (one, other) -> -1);
                }
            }
            ofIsland.values().stream().filter(variable -> variable >= 0).forEach(sole::set);
        }
        Map<Integer, List<Integer>> forms = new HashMap<>();
        system.conditions()
                .forEach(condition -> forms.computeIfAbsent(condition.cell().main(), any -> new ArrayList<>())
                        .add(condition.variable()));
        forms.forEach((main, given) -> {
            if (main >= 0 && sole.get(main)) {
                boolean givenTwice = given.size() > 1 || system.isFixed(main);
                sole.set(givenTwice ? main : given.get(0), !givenTwice);
            }
        });
        return sole;
    }
}

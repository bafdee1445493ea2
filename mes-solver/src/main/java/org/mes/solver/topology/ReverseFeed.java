package org.mes.solver.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ValidUnit;

/**
 * Finds the islands that a unit feeds through an input that may flow either way. That takes a flow given as negative,
 * or a free one that the unit's equations and its other islands leave open. So a unit that serves one island does not
 * turn round to feed another whose source has failed.
 */
final class ReverseFeed {
    private record Part(int section, int part) {}

    private record Port(boolean reversible, Part at, boolean free, boolean negative) {}

    private ReverseFeed() {}

    /** Clears those islands from the parts without a source, which are given per section. */
    static void clearWhatItSupplies(List<SectionTopology> sections, List<ValidUnit> units, List<BitSet> lacking) {
        if (units.stream().flatMap(unit -> unit.ports().stream()).noneMatch(ValidUnit.Connection::reversible)) {
            return;
        }
        Map<Integer, List<Port>> portsOfUnit = new HashMap<>();
        Set<Part> balanced = new HashSet<>();
        for (int index = 0; index < sections.size(); index++) {
            survey(index, sections.get(index), portsOfUnit, balanced);
        }
        // An island that one unit balances can serve the next.
        boolean found = true;
        while (found) {
            found = false;
            for (Map.Entry<Integer, List<Port>> entry : portsOfUnit.entrySet()) {
                ValidUnit unit = units.get(entry.getKey());
                List<Port> ports = entry.getValue();
                for (Port port : ports) {
                    BitSet parts = lacking.get(port.at.section);
                    if (parts.get(port.at.part)
                            && port.reversible
                            && (port.negative || (port.free && isLeftOpen(port, ports, unit, balanced)))) {
                        parts.clear(port.at.part);
                        found |= port.free && balanced.add(port.at);
                    }
                }
            }
        }
    }

    private static boolean isLeftOpen(Port port, List<Port> ports, ValidUnit unit, Set<Part> balanced) {
        long following = ports.stream()
                .filter(other -> other.free && !other.at.equals(port.at) && balanced.contains(other.at))
                .count();
        return following >= unit.decidedFlows();
    }

    private static void survey(
            int index, SectionTopology section, Map<Integer, List<Port>> portsOfUnit, Set<Part> balanced) {
        for (SectionTopology.Rows rows : section.connected()) {
            if (rows.table.type().exchange() == ElementType.Exchange.NONE) {
                continue;
            }
            GivenFlows flows = new GivenFlows(rows.table);
            for (int row : rows.thatAre(Presence.ACTIVE)) {
                Part at = new Part(index, section.part(rows.first[row]));
                if (rows.table.isPort(row)) {
                    portsOfUnit
                            .computeIfAbsent(rows.table.unit(row), unit -> new ArrayList<>())
                            .add(new Port(rows.table.isReversible(row), at, flows.isFree(row), flows.isNegative(row)));
                } else if (flows.balances(row)) {
                    balanced.add(at);
                }
            }
        }
    }
}

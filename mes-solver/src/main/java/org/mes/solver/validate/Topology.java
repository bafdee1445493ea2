package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mes.api.carrier.NodeSets;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.Islands;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.topology.Removal;

/** Leaves out what is out of service, shut or unsupplied, and whatever cannot run without that. */
final class Topology {
    private final List<SectionDraft> sections;
    private final List<UnitDraft> units;
    private final List<Problem> warnings;

    Topology(List<SectionDraft> sections, List<UnitDraft> units, List<Problem> warnings) {
        this.sections = sections;
        this.units = units;
        this.warnings = warnings;
    }

    ValidCase reduce() {
        sections.forEach(Topology::switchOff);
        units.forEach(unit -> unit.table.switchOffWhatIsOutOfService());
        stopUnits();
        List<Islands> islands;
        do {
            islands = sections.stream().map(Topology::leaveOutUnsupplied).toList();
        } while (stopUnits());

        List<String> unsupplied = new ArrayList<>();
        sections.forEach(section -> section.tables.forEach(table -> unsupplied.addAll(table.ids(Presence.UNSUPPLIED))));
        List<ValidUnit> running = new ArrayList<>();
        for (UnitDraft unit : units) {
            unsupplied.addAll(unit.table.ids(Presence.UNSUPPLIED));
            if (unit.table.isActive(0)) {
                unit.index = running.size();
                running.add(unit.valid());
            }
        }
        if (!unsupplied.isEmpty()) {
            warnings.add(Removal.unsuppliedWarning(unsupplied));
        }
        List<ValidSection> valid = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            valid.add(sections.get(i).active(islands.get(i)));
        }
        return new ValidCase(valid, running, warnings, unsupplied);
    }

    private static void switchOff(SectionDraft section) {
        section.tables.forEach(TableDraft::switchOffWhatIsOutOfService);
        TableDraft nodes = section.nodes();
        for (TableDraft table : section.connected()) {
            boolean link = table.type.category() == ElementType.Category.LINK;
            ColumnTable whole = table.whole();
            int[] first = table.firstNodes();
            int[] last = table.lastNodes();
            for (int row = 0; row < first.length; row++) {
                if (!table.isActive(row)) {
                    continue;
                }
                if (!nodes.isActive(first[row]) || !nodes.isActive(last[row])) {
                    // Demand behind a node that is out of service goes unserved, which deserves the warning.
                    table.presence[row] =
                            table.type.exchange() == ElementType.Exchange.DRAWS ? Presence.UNSUPPLIED : Presence.OFF;
                } else if (link && !section.carrier.conducts(whole, row)) {
                    table.presence[row] = Presence.OFF;
                }
            }
        }
    }

    /** Returns the islands that remain. */
    private static Islands leaveOutUnsupplied(SectionDraft section) {
        Islands islands = islands(section);
        int[] newNode = section.nodes().newRows();
        BitSet supplied = new BitSet();
        for (TableDraft table : section.tables) {
            ColumnTable whole = table.whole();
            int[] nodes = nodesOf(table);
            for (int row = 0; row < nodes.length && supplied.nextClearBit(0) < islands.count(); row++) {
                if (table.isActive(row) && section.carrier.supplies(whole, row)) {
                    supplied.set(islands.of(newNode[nodes[row]]));
                }
            }
        }
        if (supplied.cardinality() == islands.count()) {
            return islands;
        }
        for (TableDraft table : section.tables) {
            int[] nodes = nodesOf(table);
            for (int row = 0; row < nodes.length; row++) {
                if (table.isActive(row) && !supplied.get(islands.of(newNode[nodes[row]]))) {
                    table.presence[row] = Presence.UNSUPPLIED;
                }
            }
        }
        return islands(section);
    }

    private static Islands islands(SectionDraft section) {
        int[] newNode = section.nodes().newRows();
        NodeSets sets = new NodeSets(IntStream.of(newNode).max().orElse(-1) + 1);
        for (TableDraft table : section.connected()) {
            int[] from = table.firstNodes();
            int[] to = table.lastNodes();
            for (int row = 0; row < from.length; row++) {
                if (table.isActive(row)) {
                    sets.join(newNode[from[row]], newNode[to[row]]);
                }
            }
        }
        return new Islands(sets);
    }

    private static int[] nodesOf(TableDraft table) {
        return table.type.category() == ElementType.Category.NODE
                ? IntStream.range(0, table.size()).toArray()
                : table.firstNodes();
    }

    /** Stops each unit that lacks a port or what it drives, and returns whether that changed anything. */
    private boolean stopUnits() {
        boolean changed = false;
        for (UnitDraft unit : units) {
            if (unit.table.isActive(0)) {
                changed |= stopIfLacking(unit, unit.ports.values()) || stopIfLacking(unit, unit.driven);
            }
            if (!unit.table.isActive(0)) {
                for (Directory.Entry port : unit.ports.values()) {
                    if (port.presence() == Presence.ACTIVE || unit.table.presence[0] == Presence.OFF) {
                        Objects.requireNonNull(port.table()).presence[port.row()] = Presence.OFF;
                    }
                }
            }
        }
        return changed;
    }

    private boolean stopIfLacking(UnitDraft unit, Collection<Directory.Entry> needs) {
        for (Directory.Entry needed : needs) {
            Presence presence = needed.presence();
            if (presence != Presence.ACTIVE) {
                unit.table.presence[0] = presence;
                if (presence == Presence.OFF) {
                    String id = needed.element().id();
                    warnings.add(Problem.warning(
                            "unit-stopped",
                            "The unit " + unit.id() + " does not run, because " + id + " is switched off.",
                            List.of(unit.id(), id)));
                }
                return true;
            }
        }
        return false;
    }
}

package org.mes.solver.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mes.api.model.Problem;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.lists.Lists;

/**
 * What takes part in a solve when some elements are out of service. It leaves out what is shut or unsupplied, and
 * whatever cannot run without that. Validation, warm starts and the knock-on of an outage all ask this one class.
 */
public final class Topology {
    private static final int MOST_NAMED = 10;

    /** Where the presence of one element is kept. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Slot(Presence[] rows, int row) {
        Presence get() {
            return rows[row];
        }

        void set(Presence presence) {
            rows[row] = presence;
        }
    }

    final List<SectionTopology> sections;
    private final ValidCase source;
    private final Presence[] units;

    /** The units, what they need and the outages, by id. Empty for as long as nothing is left out. */
    private final Map<String, Slot> slots = new HashMap<>();

    private final List<Problem> warnings = new ArrayList<>();

    /** The topology of a case without some of its elements. Ids that it does not hold are passed over. */
    public Topology(ValidCase source, Set<String> outOfService) {
        this.source = source;
        sections = Lists.map(source.sections(), SectionTopology::new);
        units = new Presence[source.units().size()];
        Arrays.fill(units, Presence.ACTIVE);
        if (!outOfService.isEmpty()) {
            findSlots(outOfService);
        }
        for (String id : outOfService) {
            Slot slot = slots.get(id);
            if (slot != null) {
                slot.set(Presence.OFF);
            }
        }
        sections.forEach(SectionTopology::switchOffWhatCannotConduct);
        stopUnits();
        do {
            leaveOutUnsupplied();
        } while (stopUnits());
    }

    private void findSlots(Set<String> outOfService) {
        Set<String> wanted = new HashSet<>(outOfService);
        for (int index = 0; index < units.length; index++) {
            ValidUnit unit = source.units().get(index);
            slots.put(unit.id(), new Slot(units, index));
            wanted.addAll(unit.needs());
        }
        for (SectionTopology section : sections) {
            for (SectionTopology.Rows rows : section.tables) {
                for (int row = 0; row < rows.presence.length && !wanted.isEmpty(); row++) {
                    if (wanted.remove(rows.table.id(row))) {
                        slots.put(rows.table.id(row), new Slot(rows.presence, row));
                    }
                }
            }
        }
    }

    private Slot slot(String id) {
        return Objects.requireNonNull(slots.get(id));
    }

    private void leaveOutUnsupplied() {
        sections.forEach(SectionTopology::findParts);
        List<BitSet> lacking = Lists.map(sections, SectionTopology::partsWithoutSource);
        if (!Lists.any(lacking, parts -> !parts.isEmpty())) {
            return;
        }
        ReverseFeed.clearWhatItSupplies(sections, source.units(), lacking);
        for (int index = 0; index < sections.size(); index++) {
            SectionTopology section = sections.get(index);
            BitSet parts = lacking.get(index);
            if (!parts.isEmpty()) {
                parts.andNot(Circulation.closedCircuits(section, parts));
                section.leaveOut(parts);
            }
        }
    }

    /** Stops each unit that lacks a port or what it reads, and returns whether that changed anything. */
    private boolean stopUnits() {
        if (units.length == 0 || isComplete()) {
            return false;
        }
        if (slots.isEmpty()) {
            findSlots(Set.of());
        }
        boolean changed = false;
        for (int index = 0; index < units.length; index++) {
            ValidUnit unit = source.units().get(index);
            changed |= units[index] == Presence.ACTIVE && stopIfLacking(index, unit);
            if (units[index] != Presence.ACTIVE) {
                for (ValidUnit.Connection port : unit.ports()) {
                    if (slot(port.id()).get() == Presence.ACTIVE || units[index] == Presence.OFF) {
                        slot(port.id()).set(Presence.OFF);
                    }
                }
            }
        }
        return changed;
    }

    private boolean stopIfLacking(int index, ValidUnit unit) {
        for (String needed : unit.needs()) {
            units[index] = slot(needed).get();
            if (units[index] == Presence.OFF) {
                warnings.add(Problem.warning(
                        "unit-stopped",
                        "The unit " + unit.id() + " does not run, because " + needed + " is switched off.",
                        List.of(unit.id(), needed)));
            }
            if (units[index] != Presence.ACTIVE) {
                return true;
            }
        }
        return false;
    }

    boolean allUnitsRun() {
        return Presence.allActive(units);
    }

    private boolean isComplete() {
        return allUnitsRun() && !Lists.any(sections, section -> !section.isComplete());
    }

    /** The ids of the elements in service that nothing supplies. */
    List<String> unsupplied() {
        List<String> ids = new ArrayList<>();
        for (SectionTopology section : sections) {
            for (SectionTopology.Rows rows : section.tables) {
                for (int row : rows.thatAre(Presence.UNSUPPLIED)) {
                    ids.add(rows.table.id(row));
                }
            }
        }
        for (int index = 0; index < units.length; index++) {
            if (units[index] == Presence.UNSUPPLIED) {
                ids.add(source.units().get(index).id());
            }
        }
        return ids;
    }

    /** The case with only what takes part. */
    public ValidCase reduced() {
        if (isComplete()) {
            return source.reducedTo(
                    Lists.map(sections, SectionTopology::complete),
                    source.units(),
                    source.warnings(),
                    source.unsupplied());
        }
        List<ValidUnit> running = new ArrayList<>();
        int[] newUnit = new int[units.length];
        for (int index = 0; index < units.length; index++) {
            newUnit[index] = running.size();
            if (units[index] == Presence.ACTIVE) {
                running.add(source.units().get(index));
            }
        }
        List<String> unsupplied = unsupplied();
        List<Problem> all = new ArrayList<>(source.warnings());
        all.addAll(warnings);
        all.addAll(warningOf(unsupplied, String.join("", Lists.map(sections, SectionTopology::forgottenSource))));
        unsupplied.addAll(0, source.unsupplied());
        return source.reducedTo(Lists.map(sections, section -> section.reduced(newUnit)), running, all, unsupplied);
    }

    static List<Problem> warningOf(List<String> unsupplied, String advice) {
        if (unsupplied.isEmpty()) {
            return List.of();
        }
        String message = "No source in service reaches " + Problem.listed(unsupplied, MOST_NAMED)
                + ". This part of the case is left out." + advice;
        return List.of(Problem.warning("unsupplied", message, unsupplied));
    }
}

package org.mes.solver.topology;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mes.api.carrier.Table;
import org.mes.api.model.Problem;
import org.mes.solver.checked.ValidCase;

/**
 * The {@link Topology} after some outages, told as rows to pass over in the case before them, so that a warm start can
 * keep its system: the elements themselves, and the parts that they cut off from every source.
 */
public final class Removal {
    public static final Removal NONE = new Removal(Set.of(), List.of());

    private static final BitSet NO_ROWS = new BitSet();

    private final Set<String> outages;
    private final Set<String> unsupplied;
    private final IdentityHashMap<Table, BitSet> off = new IdentityHashMap<>();
    private final IdentityHashMap<Table, BitSet> cutOff = new IdentityHashMap<>();

    private Removal(Set<String> outages, List<String> unsupplied) {
        this.outages = outages;
        this.unsupplied = new LinkedHashSet<>(unsupplied);
    }

    /** Empty if an island falls into two supplied parts or loses all supply, or if a node or unit is concerned. */
    static Optional<Removal> of(ValidCase source, Set<String> outages) {
        Topology topology = new Topology(source, outages);
        if (!topology.allUnitsRun() || !topology.sections.stream().allMatch(Removal::keepsItsIslands)) {
            return Optional.empty();
        }
        Removal removal = new Removal(outages, topology.unsupplied());
        topology.sections.forEach(removal::mark);
        boolean simple =
                removal.off.values().stream().mapToInt(BitSet::cardinality).sum() == outages.size()
                        && (removal.unsupplied.isEmpty() || source.unsupplied().isEmpty())
                        && source.units().stream()
                                .flatMap(unit -> unit.inputs().stream())
                                .noneMatch(input ->
                                        removal.isOff(input.element()) || removal.isUnsupplied(input.element()));
        return simple ? Optional.of(removal) : Optional.empty();
    }

    /** Of one link whose loss changes nothing else. */
    static Removal ofRow(Set<String> outages, Table table, int row) {
        Removal removal = new Removal(outages, List.of());
        removal.off.computeIfAbsent(table, any -> new BitSet()).set(row);
        return removal;
    }

    private static boolean keepsItsIslands(SectionTopology after) {
        BitSet former = new BitSet();
        BitSet present = new BitSet();
        for (int node = 0; node < after.nodes.presence.length; node++) {
            if (after.nodes.presence[node] == Presence.OFF) {
                return false;
            } else if (after.nodes.isActive(node)) {
                former.set(after.section.island(node));
                present.set(after.part(node));
            }
        }
        return former.cardinality() == after.section.islands() && present.cardinality() == after.section.islands();
    }

    private void mark(SectionTopology after) {
        for (SectionTopology.Rows rows : after.tables) {
            for (int row = 0; row < rows.presence.length; row++) {
                if (rows.presence[row] == Presence.OFF) {
                    off.computeIfAbsent(rows.table, any -> new BitSet()).set(row);
                }
                if (!rows.isActive(row)
                        && !after.nodes.isActive(rows.first[row])
                        && !after.nodes.isActive(rows.last[row])) {
                    cutOff.computeIfAbsent(rows.table, any -> new BitSet()).set(row);
                }
            }
        }
    }

    /** The case without what is removed. */
    public ValidCase appliedTo(ValidCase source) {
        return outages.isEmpty() ? source : new Topology(source, outages).reduced();
    }

    public Set<String> outages() {
        return outages;
    }

    public boolean cutsOff() {
        return !cutOff.isEmpty();
    }

    public boolean isOff(String element) {
        return outages.contains(element);
    }

    public boolean isUnsupplied(String element) {
        return unsupplied.contains(element);
    }

    public List<String> unsupplied() {
        return List.copyOf(unsupplied);
    }

    public List<Problem> warnings() {
        return unsupplied.isEmpty() ? List.of() : Topology.warningOf(unsupplied(), "");
    }

    /** The rows that are taken out of service. Read only. */
    public BitSet off(Table table) {
        // Even an empty map would take the first identity hash of the table, which is slow.
        return off.isEmpty() ? NO_ROWS : off.getOrDefault(table, NO_ROWS);
    }

    /** The rows that lie wholly in a part that is cut off, in service or not. Read only. */
    public BitSet cutOff(Table table) {
        return cutOff.isEmpty() ? NO_ROWS : cutOff.getOrDefault(table, NO_ROWS);
    }

    public boolean takesPart(Table table, int row) {
        return outages.isEmpty() || !(off(table).get(row) || cutOff(table).get(row));
    }
}

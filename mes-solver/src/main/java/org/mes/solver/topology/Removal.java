package org.mes.solver.topology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mes.api.carrier.NodeSets;
import org.mes.api.carrier.Table;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidCase;
import org.mes.solver.checked.ValidSection;

/**
 * What some outages take from a valid case: the elements themselves, and the parts that they cut off from every source.
 * It is what validation would find, for the outages that leave all else as it is.
 */
public final class Removal {
    public static final Removal NONE = new Removal(Set.of());

    private static final BitSet NO_ROWS = new BitSet();

    private final Set<String> outages;
    private final Set<String> unsupplied = new LinkedHashSet<>();
    private final IdentityHashMap<Table, BitSet> off = new IdentityHashMap<>();
    private final IdentityHashMap<Table, BitSet> cutOff = new IdentityHashMap<>();

    private Removal(Set<String> outages) {
        this.outages = outages;
    }

    /** Empty if an island falls into two supplied parts or loses all supply, or if a unit is concerned. */
    public static Optional<Removal> of(ValidCase source, Set<String> outages) {
        Removal removal = new Removal(outages);
        boolean simple = source.sections().stream().allMatch(removal::remove)
                && removal.off.values().stream().mapToInt(BitSet::cardinality).sum() == outages.size()
                && (removal.unsupplied.isEmpty() || source.unsupplied().isEmpty())
                && source.units().stream()
                        .flatMap(unit -> unit.inputs().stream())
                        .noneMatch(input -> removal.isOff(input.element()) || removal.isUnsupplied(input.element()));
        return simple ? Optional.of(removal) : Optional.empty();
    }

    private boolean remove(ValidSection section) {
        NodeSets parts = new NodeSets(section.nodes().size());
        List<ColumnTable> connected =
                section.tables().subList(1, section.tables().size());
        for (ColumnTable table : connected) {
            int[] first = firstNodes(table);
            int[] last = lastNodes(table);
            for (int row = 0; row < first.length; row++) {
                if (!outages.contains(table.id(row))) {
                    parts.join(first[row], last[row]);
                } else if (!mark(off, table, row)) {
                    return false;
                }
            }
        }
        int[] suppliedPart = new int[section.islands()];
        Arrays.fill(suppliedPart, -1);
        for (ColumnTable table : section.tables()) {
            int[] nodes = firstNodes(table);
            BitSet out = off(table);
            for (int row = 0; row < nodes.length; row++) {
                if (section.carrier().supplies(table, row) && !out.get(row)) {
                    int island = section.island(nodes[row]);
                    if (suppliedPart[island] >= 0 && suppliedPart[island] != parts.first(nodes[row])) {
                        return false;
                    }
                    suppliedPart[island] = parts.first(nodes[row]);
                }
            }
        }
        return Arrays.stream(suppliedPart).allMatch(part -> part >= 0)
                && (parts.count() == suppliedPart.length
                        || markCutOff(section, node -> parts.first(node) != suppliedPart[section.island(node)]));
    }

    private boolean markCutOff(ValidSection section, IntPredicate dead) {
        for (ColumnTable table : section.tables()) {
            int[] first = firstNodes(table);
            int[] last = lastNodes(table);
            for (int row = 0; row < first.length; row++) {
                if (dead.test(first[row]) && dead.test(last[row])) {
                    if (!mark(cutOff, table, row)) {
                        return false;
                    }
                    if (!isOff(table.id(row))) {
                        unsupplied.add(table.id(row));
                    }
                }
            }
        }
        return true;
    }

    /** False for a port, whose unit would stop. */
    private static boolean mark(IdentityHashMap<Table, BitSet> rows, Table table, int row) {
        rows.computeIfAbsent(table, any -> new BitSet()).set(row);
        return !table.isPort(row);
    }

    private static int[] firstNodes(Table table) {
        return switch (table.type().category()) {
            case LINK -> table.nodes(ElementType.FROM);
            case TERMINAL -> table.nodes(ElementType.NODE);
            default -> IntStream.range(0, table.size()).toArray();
        };
    }

    private static int[] lastNodes(Table table) {
        return table.type().category() == ElementType.Category.LINK ? table.nodes(ElementType.TO) : firstNodes(table);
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
        return unsupplied.isEmpty() ? List.of() : List.of(unsuppliedWarning(unsupplied()));
    }

    public static Problem unsuppliedWarning(List<String> unsupplied) {
        return Problem.warning(
                "unsupplied",
                "No source in service reaches " + Problem.listed(unsupplied, 10)
                        + ". This part of the case is left out.",
                unsupplied);
    }

    /** The rows that are taken out of service. Read only. */
    public BitSet off(Table table) {
        return off.getOrDefault(table, NO_ROWS);
    }

    /** The rows that lie wholly in a part that is cut off, in service or not. Read only. */
    public BitSet cutOff(Table table) {
        return cutOff.getOrDefault(table, NO_ROWS);
    }

    public boolean takesPart(Table table, int row) {
        return outages.isEmpty() || !(off(table).get(row) || cutOff(table).get(row));
    }
}

package org.mes.solver.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mes.api.carrier.NodeSets;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.Islands;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.lists.Lists;

/** Which elements of one section take part, and the islands that they form. */
final class SectionTopology {
    /** One table with the presence of each row. */
    static final class Rows {
        final ColumnTable table;
        final Presence[] presence;
        final int[] first;
        final int[] last;

        private Rows(ColumnTable table) {
            this.table = table;
            presence = new Presence[table.size()];
            Arrays.fill(presence, Presence.ACTIVE);
            first = table.firstNodes();
            last = table.type().category() == ElementType.Category.LINK ? table.lastNodes() : first;
        }

        boolean isActive(int row) {
            return presence[row] == Presence.ACTIVE;
        }

        boolean isLink() {
            return table.type().category() == ElementType.Category.LINK;
        }

        int[] thatAre(Presence wanted) {
            int count = 0;
            for (Presence each : presence) {
                count += each == wanted ? 1 : 0;
            }
            int[] rows = new int[count];
            for (int row = presence.length - 1; count > 0; row--) {
                if (presence[row] == wanted) {
                    rows[--count] = row;
                }
            }
            return rows;
        }
    }

    final ValidSection section;
    /** The nodes first. */
    final List<Rows> tables = new ArrayList<>();

    final Rows nodes;
    /** Per node, the set that active links join it to. */
    private int[] part = new int[0];

    private int parts;

    SectionTopology(ValidSection section) {
        this.section = section;
        section.tables().forEach(table -> tables.add(new Rows(table)));
        nodes = tables.get(0);
    }

    /** The tables of links and terminals. */
    List<Rows> connected() {
        return tables.subList(1, tables.size());
    }

    /** Switches off what is shut, and what ends at a node that is off. */
    void switchOffWhatCannotConduct() {
        for (Rows rows : connected()) {
            boolean draws = rows.table.type().exchange() == ElementType.Exchange.DRAWS;
            for (int row = 0; row < rows.first.length; row++) {
                if (!rows.isActive(row)) {
                    continue;
                }
                if (!nodes.isActive(rows.first[row]) || !nodes.isActive(rows.last[row])) {
                    // Demand behind a node that is out of service goes unserved, which deserves the warning.
                    rows.presence[row] = draws ? Presence.UNSUPPLIED : Presence.OFF;
                } else if (rows.isLink() && !section.carrier().conducts(rows.table, row)) {
                    rows.presence[row] = Presence.OFF;
                }
            }
        }
    }

    void findParts() {
        NodeSets sets = new NodeSets(nodes.first.length);
        for (Rows rows : connected()) {
            for (int row = 0; rows.isLink() && row < rows.first.length; row++) {
                if (rows.isActive(row)) {
                    sets.join(rows.first[row], rows.last[row]);
                }
            }
        }
        part = sets.numbers();
        parts = sets.count();
    }

    int part(int node) {
        return part[node];
    }

    /** The parts with active nodes and no source. */
    BitSet partsWithoutSource() {
        BitSet lacking = new BitSet(parts);
        for (int node = 0; node < part.length; node++) {
            if (nodes.isActive(node)) {
                lacking.set(part[node]);
            }
        }
        // Sources are mostly in the last tables, and the search ends with the last island.
        for (int index = tables.size() - 1; index >= 0 && !lacking.isEmpty(); index--) {
            Rows rows = tables.get(index);
            for (int row = 0; row < rows.first.length && !lacking.isEmpty(); row++) {
                if (rows.isActive(row) && section.carrier().supplies(rows.table, row)) {
                    lacking.clear(part[rows.first[row]]);
                }
            }
        }
        return lacking;
    }

    void leaveOut(BitSet unsupplied) {
        for (Rows rows : tables) {
            for (int row = 0; row < rows.first.length; row++) {
                if (rows.isActive(row) && unsupplied.get(part[rows.first[row]])) {
                    rows.presence[row] = Presence.UNSUPPLIED;
                }
            }
        }
    }

    /** Advice, after a space, if an unsupplied node has the fixed level of a slack and no outage explains it; else none. */
    String forgottenSource() {
        int[] unsupplied = nodes.thatAre(Presence.UNSUPPLIED);
        if (unsupplied.length == 0) {
            return "";
        }
        BitSet explained = new BitSet();
        for (Rows rows : connected()) {
            boolean supplies = rows.table.type().exchange() == ElementType.Exchange.SUPPLIES;
            for (int row = 0; row < rows.first.length; row++) {
                if (supplies || rows.presence[row] == Presence.OFF) {
                    explained.set(part[rows.first[row]]);
                    explained.set(part[rows.last[row]]);
                }
            }
        }
        for (Field field : levels()) {
            double[] given = nodes.table.numbers(field);
            for (int node : unsupplied) {
                if (!Double.isNaN(given[node]) && !explained.get(part[node])) {
                    return " " + nodes.table.id(node) + " has a fixed " + field
                            + ", which supplies nothing by itself: add "
                            + (drawsInLinks(part[node]) ? "a plant." : "a source there.");
                }
            }
        }
        return "";
    }

    /** Whether a part has consumers between two nodes, which a source at one node cannot serve. */
    private boolean drawsInLinks(int wanted) {
        return connected().stream()
                .filter(rows -> rows.isLink() && rows.table.type().exchange() == ElementType.Exchange.DRAWS)
                .flatMapToInt(rows -> Arrays.stream(rows.first))
                .anyMatch(node -> part[node] == wanted);
    }

    /** The forms of the nodes' first quantity, which is their pressure or voltage. */
    private List<Field> levels() {
        List<Field> quantities =
                Lists.filter(nodes.table.type().fields(), field -> field.kind() == Field.Kind.QUANTITY);
        return Lists.filter(
                quantities,
                field -> field.dimension()
                        .exponents()
                        .equals(quantities.get(0).dimension().exponents()));
    }

    /** The parts in which a node has a fixed pressure or voltage. */
    BitSet partsWithFixedLevel() {
        BitSet found = new BitSet();
        for (Field field : levels()) {
            double[] given = nodes.table.numbers(field);
            for (int node = 0; node < given.length; node++) {
                if (!Double.isNaN(given[node])) {
                    found.set(part[node]);
                }
            }
        }
        return found;
    }

    /** The islands, with the nodes counted among the active ones. */
    Islands islands() {
        int[] islandOfPart = new int[parts];
        Arrays.fill(islandOfPart, -1);
        int[] island = nodes.thatAre(Presence.ACTIVE);
        int count = 0;
        for (int i = 0; i < island.length; i++) {
            int own = part[island[i]];
            if (islandOfPart[own] < 0) {
                islandOfPart[own] = count++;
            }
            island[i] = islandOfPart[own];
        }
        return new Islands(island, count);
    }

    /** The section with its active elements only, given each unit's index among those that run. */
    ValidSection reduced(int[] newUnit) {
        return section.select(
                Lists.map(tables, rows -> rows.thatAre(Presence.ACTIVE)),
                Lists.map(tables, rows -> rows.thatAre(Presence.OFF)),
                unit -> newUnit[unit],
                islands());
    }

    boolean isComplete() {
        return !Lists.any(tables, rows -> !Presence.allActive(rows.presence));
    }

    /** The section where nothing is left out. */
    ValidSection complete() {
        return section.with(new Islands(part, parts));
    }
}

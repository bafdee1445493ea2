package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.FieldColumns;
import org.mes.solver.fields.FieldReader;
import org.mes.solver.fields.Limit;
import org.mes.solver.fields.Location;

/** The elements of one type while they are validated: collected, then read, then reduced to those that take part. */
final class TableDraft {
    final ElementType type;
    final List<Element> elements = new ArrayList<>();
    Presence[] presence = new Presence[0];
    private final Map<Integer, UnitDraft> portOwners = new HashMap<>();
    private final List<Limit> limits = new ArrayList<>();
    private final BitSet outOfService = new BitSet();
    private @Nullable FieldColumns columns;

    TableDraft(ElementType type) {
        this.type = type;
    }

    /** Adds an element, or the port of a unit, and returns its row. */
    int add(Element element, @Nullable UnitDraft unit) {
        if (unit != null) {
            portOwners.put(elements.size(), unit);
        }
        elements.add(element);
        return elements.size() - 1;
    }

    int size() {
        return elements.size();
    }

    FieldColumns columns() {
        if (columns == null) {
            columns = new FieldColumns(type.fields(), size());
        }
        return columns;
    }

    Location place(List<Problem> problems, int row) {
        return Location.of(problems, elements.get(row), unitId(row));
    }

    /** The id of the unit whose port a row is; empty for any other row. */
    String unitId(int row) {
        UnitDraft unit = portOwners.isEmpty() ? null : portOwners.get(row);
        return unit == null ? "" : unit.id();
    }

    void read(List<Problem> problems, FieldReader.Context context) {
        presence = new Presence[size()];
        FieldReader reader = new FieldReader(columns(), context);
        CommonFields common = new CommonFields(columns(), limits);
        for (int row = 0; row < size(); row++) {
            int before = problems.size();
            Location place = place(problems, row);
            if (reader.read(row, place) && !common.read(row, place)) {
                outOfService.set(row);
            }
            presence[row] = problems.size() == before ? Presence.ACTIVE : Presence.WRONG;
        }
    }

    void switchOffWhatIsOutOfService() {
        for (int row = outOfService.nextSetBit(0); row >= 0; row = outOfService.nextSetBit(row + 1)) {
            presence[row] = Presence.OFF;
        }
    }

    boolean isActive(int row) {
        return presence[row] == Presence.ACTIVE;
    }

    /** Per row, its node; for a link, the node where it begins. */
    int[] firstNodes() {
        return columns()
                .of(type.category() == ElementType.Category.LINK ? ElementType.FROM : ElementType.NODE)
                .nodes();
    }

    /** Per row, its node; for a link, the node where it ends. */
    int[] lastNodes() {
        return columns()
                .of(type.category() == ElementType.Category.LINK ? ElementType.TO : ElementType.NODE)
                .nodes();
    }

    /** Per row, its place among the active rows, or -1. */
    int[] newRows() {
        int[] newRow = new int[size()];
        int count = 0;
        for (int row = 0; row < newRow.length; row++) {
            newRow[row] = isActive(row) ? count++ : -1;
        }
        return newRow;
    }

    List<String> ids(Presence wanted) {
        return elementsThatAre(wanted).stream().map(Element::id).toList();
    }

    private List<Element> elementsThatAre(Presence wanted) {
        List<Element> found = new ArrayList<>();
        for (int row = 0; row < presence.length; row++) {
            if (presence[row] == wanted) {
                found.add(elements.get(row));
            }
        }
        return found;
    }

    /** All rows, as they were read. */
    ColumnTable whole() {
        int[] units = new int[size()];
        Arrays.fill(units, -1);
        portOwners.forEach((row, unit) -> units[row] = unit.index);
        return new ColumnTable(type, elements, columns(), units, limits, List.of());
    }

    private boolean allActive() {
        for (int row = 0; row < presence.length; row++) {
            if (!isActive(row)) {
                return false;
            }
        }
        return true;
    }

    /** The active rows, given each node's new row. */
    ColumnTable active(int[] newNode) {
        int nodes = newNode.length;
        if (allActive() && (nodes == 0 || newNode[nodes - 1] == nodes - 1)) {
            return whole();
        }
        int[] newRow = newRows();
        int[] rows = IntStream.range(0, size()).filter(this::isActive).toArray();
        int[] units = Arrays.stream(rows).map(whole()::unit).toArray();
        List<Limit> kept = limits.stream()
                .filter(limit -> isActive(limit.row()))
                .map(limit -> new Limit(newRow[limit.row()], limit.quantity(), limit.min(), limit.max()))
                .toList();
        return new ColumnTable(
                type,
                Arrays.stream(rows).mapToObj(elements::get).toList(),
                columns().select(rows, newNode),
                units,
                kept,
                elementsThatAre(Presence.OFF));
    }
}

package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.DefaultLimits;
import org.mes.solver.fields.FieldColumns;
import org.mes.solver.fields.FieldLayout;
import org.mes.solver.fields.FieldReader;
import org.mes.solver.fields.Limit;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.UnusualValues;

/** The elements of one type while they are validated: collected, then read. */
final class TableDraft {
    final ElementType type;
    final FieldLayout layout;
    final List<Element> elements = new ArrayList<>();
    /** The rows whose fields have a mistake. */
    final BitSet wrong = new BitSet();

    final Set<String> reversible = new HashSet<>();

    /** The units of the last rows, since ports are added after all other elements. */
    private final List<UnitDraft> portOwners = new ArrayList<>();

    private List<Limit> limits = new ArrayList<>();
    private final BitSet outOfService = new BitSet();
    private @Nullable FieldColumns columns;
    private @Nullable ColumnTable whole;

    TableDraft(ElementType type, FieldLayout layout) {
        this.type = type;
        this.layout = layout;
    }

    /** Adds an element, or the port of a unit, and returns its row. */
    int add(Element element, @Nullable UnitDraft unit) {
        if (unit != null) {
            portOwners.add(unit);
        }
        elements.add(element);
        return elements.size() - 1;
    }

    int size() {
        return elements.size();
    }

    FieldColumns columns() {
        if (columns == null) {
            columns = new FieldColumns(layout, size());
        }
        return columns;
    }

    Location place(List<Problem> problems, int row) {
        return Location.of(problems, elements.get(row), unitId(row));
    }

    /** The id of the unit whose port a row is; empty for any other row. */
    String unitId(int row) {
        return row < firstPort() ? "" : portOwners.get(row - firstPort()).id();
    }

    private int firstPort() {
        return size() - portOwners.size();
    }

    void read(List<Problem> problems, FieldReader.Context context) {
        if (elements.isEmpty()) {
            return;
        }
        FieldReader reader = new FieldReader(columns(), context);
        CommonFields common = new CommonFields(columns(), limits);
        for (int row = 0; row < size(); row++) {
            int before = problems.size();
            Location place = place(problems, row);
            if (reader.read(row, place) && !common.read(row, place)) {
                outOfService.set(row);
            }
            if (problems.size() > before) {
                wrong.set(row);
            }
        }
        warnOfUnusualValues(problems);
    }

    private void warnOfUnusualValues(List<Problem> problems) {
        UnusualValues.check(
                columns(), size(), row -> !wrong.get(row) && !outOfService.get(row), row -> place(problems, row));
    }

    void add(DefaultLimits defaults) {
        if (!elements.isEmpty()) {
            limits = defaults.addedTo(limits, type, columns(), size(), row -> !wrong.get(row));
            whole = null;
        }
    }

    void addOutOfService(Set<String> ids) {
        for (int row = outOfService.nextSetBit(0); row >= 0; row = outOfService.nextSetBit(row + 1)) {
            ids.add(elements.get(row).id());
        }
    }

    int[] rightRows() {
        return IntStream.range(0, size()).filter(row -> !wrong.get(row)).toArray();
    }

    /** All rows, as they were read. */
    ColumnTable whole() {
        if (whole == null) {
            int[] units = new int[size()];
            int firstPort = firstPort();
            for (int row = 0; row < units.length; row++) {
                units[row] = row < firstPort ? -1 : portOwners.get(row - firstPort).index;
            }
            whole = new ColumnTable(type, elements, columns(), units, reversible, limits, List.of());
        }
        return whole;
    }
}

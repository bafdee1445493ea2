package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Carrier;
import org.mes.api.carrier.Mistakes;
import org.mes.api.carrier.Table;
import org.mes.api.carrier.Values;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ColumnTable;
import org.mes.solver.checked.ValidSection;
import org.mes.solver.fields.Bases;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.DefaultLimits;
import org.mes.solver.fields.FieldLayout;
import org.mes.solver.fields.FieldReader;
import org.mes.solver.fields.Hints;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;
import org.mes.solver.fields.UnusualValues;
import org.mes.solver.lists.Lists;

/** One section while it is validated. */
final class SectionDraft implements FieldReader.Context {
    private static final FieldReader.Context SETTINGS = new FieldReader.Context() {
        @Override
        public List<String> otherNames() {
            return List.of(Bases.NAME, DefaultLimits.NAME);
        }
    };

    final Carrier carrier;
    /** The nodes first. */
    final List<TableDraft> tables = new ArrayList<>();

    private final Predicate<SectionDraft> itself = this::equals;
    private final List<Problem> problems;
    private final Directory directory;
    private final Location place;
    final Values settings;
    private final boolean settingsAreRight;
    private final Map<Dimension, Double> bases;
    private final DefaultLimits limits;

    SectionDraft(CarrierLayouts layouts, Section section, Directory directory, List<Problem> problems) {
        carrier = layouts.carrier;
        this.directory = directory;
        this.problems = problems;
        place = Location.of(
                problems, Element.of("", "section " + carrier.name(), section.settings(), section.origin()), "");
        int before = problems.size();
        FieldLayout declared = layouts.ofSettings();
        settings = FieldReader.group(declared, place, SETTINGS);
        settingsAreRight = problems.size() == before;
        List<ElementType> types = carrier.types(settings);
        bases = Bases.read(place, types);
        boolean ownSetting = declared.positionInAnyCase(DefaultLimits.NAME) >= 0;
        limits = new DefaultLimits(ownSetting ? place.holding(Fields.EMPTY) : place, types);
        UnusualValues.check(declared.fields(), settings, place);
        for (ElementType type : types) {
            TableDraft table = new TableDraft(type, layouts.of(tables.size(), type.fields()));
            tables.add(type.category() == ElementType.Category.NODE ? 0 : tables.size(), table);
        }
    }

    TableDraft nodes() {
        return tables.get(0);
    }

    /** The tables of links and terminals. */
    List<TableDraft> connected() {
        return tables.subList(1, tables.size());
    }

    void collect(Section section) {
        collect(section.nodes(), ElementType.Category.NODE);
        collect(section.links(), ElementType.Category.LINK);
        collect(section.terminals(), ElementType.Category.TERMINAL);
    }

    private void collect(List<Element> elements, ElementType.Category category) {
        TableDraft table = null;
        for (Element element : elements) {
            boolean plainNode =
                    category == ElementType.Category.NODE && element.type().isEmpty();
            if (table == null || !table.type.name().equals(element.type())) {
                table = plainNode ? nodes() : table(category, element.type());
            }
            if (table == null) {
                reportType(element, category);
            }
            directory.add(element, this, table, null);
        }
    }

    @Nullable
    TableDraft table(ElementType.Category category, String type) {
        for (TableDraft table : tables) {
            if (table.type.category() == category && table.type.name().equalsIgnoreCase(type)) {
                return table;
            }
        }
        return null;
    }

    private void reportType(Element element, ElementType.Category category) {
        String type = element.type();
        List<ElementType> known = tables.stream()
                .map(table -> table.type)
                .filter(declared -> declared.category() == category)
                .toList();
        String message = type.isEmpty()
                ? "it is missing. "
                : "a " + carrier.name() + " " + category.name().toLowerCase(Locale.ROOT) + " cannot be a "
                        + Spelling.quote(type) + ". ";
        String advice = Hints.forType(type, known);
        for (ElementType.Category other : ElementType.Category.values()) {
            if (table(other, type) != null) {
                advice = "Move it to \"" + other.name().toLowerCase(Locale.ROOT) + "s\".";
            }
        }
        Location.of(problems, element, "").mistake("unknown-type", "type", message + advice);
    }

    @Override
    public List<String> otherNames() {
        return CommonFields.NAMES;
    }

    @Override
    public int node(String id) {
        return directory.node(id, carrier.name(), itself).row();
    }

    @Override
    public void element(String id) {
        directory.element(id);
    }

    /** Reads every element, then has the carrier check those that are right by themselves. */
    void read() {
        tables.forEach(table -> table.read(problems, this));
        tables.forEach(table -> table.add(limits));
        connected().forEach(this::checkEnds);
        carrier.validate(rightElements(), new Mistakes() {
            @Override
            public void inElement(Table table, int row, Field field, String message) {
                locate(table, row).wrongValue(field.name(), message);
            }

            @Override
            public void warning(String code, Table table, int row, Field field, String message) {
                Location where = locate(table, row);
                if (CommonFields.isInService(where.fields())) {
                    where.warning(code, field.name(), message, List.of());
                }
            }

            @Override
            public void inSettings(Field field, String message) {
                // Settings with a mistake reach the carrier incomplete, and it would report the gap.
                if (settingsAreRight) {
                    place.wrongValue(field.name(), message);
                }
            }
        });
        if (!problems.isEmpty()) {
            UnusualValues.dropRepeated(problems);
        }
    }

    private ValidSection rightElements() {
        for (TableDraft table : tables) {
            if (!table.wrong.isEmpty()) {
                List<int[]> right = Lists.map(tables, TableDraft::rightRows);
                return whole().select(right, Collections.nCopies(tables.size(), new int[0]), unit -> unit, null);
            }
        }
        return whole();
    }

    private Location locate(Table table, int row) {
        Directory.Entry entry = directory.element(table.id(row));
        TableDraft rows = entry.table();
        String unit = table.isPort(row) && rows != null ? rows.unitId(entry.row()) : "";
        return Location.of(problems, ((ColumnTable) table).element(row), unit);
    }

    private void checkEnds(TableDraft table) {
        ColumnTable whole = table.whole();
        int[] first = whole.firstNodes();
        int[] last = whole.lastNodes();
        for (int row = 0; row < first.length; row++) {
            boolean loop =
                    table.type.category() == ElementType.Category.LINK && first[row] >= 0 && first[row] == last[row];
            if (loop) {
                table.place(problems, row)
                        .wrongValue(
                                ElementType.TO.name(),
                                "it begins and ends at the same node. Name two different nodes.");
            }
            if (loop
                    || first[row] < 0
                    || last[row] < 0
                    || nodes().wrong.get(first[row])
                    || nodes().wrong.get(last[row])) {
                table.wrong.set(row);
            }
        }
    }

    /** The section with all its elements. */
    ValidSection whole() {
        return new ValidSection(carrier, settings, bases, Lists.map(tables, TableDraft::whole), null);
    }
}

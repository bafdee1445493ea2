package org.mes.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.io.defaults.Inheritance;
import org.mes.io.fields.Declarations;
import org.mes.io.fields.Names;
import org.mes.io.geometry.Junctions;
import org.mes.io.geometry.Shapes;
import org.mes.io.sheet.DecimalMark;
import org.mes.io.sheet.Rows;

/** Makes an element of each row of one included table. */
final class TableReader {
    private static final int MOST_MISTAKES = 50;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt\\w*):?");

    /** By the list of the case that they belong in; entries of the catalog count as units. */
    final Map<ElementType.Category, List<Element>> elements = new EnumMap<>(ElementType.Category.class);

    final DataTable table;

    private final TableOptions options;
    private final Map<String, ElementType> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Inheritance> inheritances = new HashMap<>();
    private final TableMapping mapping;
    private final String givenType;
    private final String stem;
    private final List<Problem> mistakes = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    TableReader(CaseSource file, TableOptions options, Declarations declarations) throws IOException {
        this.options = options;
        givenType = Objects.requireNonNullElse(options.text("type"), "");
        String section = options.section();
        declarations.types(section).forEach(type -> types.put(type.name(), type));
        boolean open = section.equals(TableOptions.CATALOG) || section.equals(TableOptions.COUPLINGS);
        if (types.isEmpty() && !open) {
            throw options.wrong(
                    "section",
                    "must be one of " + String.join(", ", declarations.carriers()) + ", couplings or catalog.");
        } else if (!open && !givenType.isEmpty() && !types.containsKey(givenType)) {
            throw options.wrong("type", "must be one of " + String.join(", ", types.keySet()) + ".");
        }
        boolean mixed = givenType.isEmpty() || Names.find(options.group("columns"), "type") != null;
        mapping = new TableMapping(
                options,
                types.values().stream()
                        .filter(type -> mixed || type.name().equalsIgnoreCase(givenType))
                        .flatMap(type -> type.fields().stream())
                        .toList(),
                open);
        table = TableFile.read(file, options, mapping::expects);
        stem = String.valueOf(file.path().getFileName()).replaceFirst("\\.[^.]*$", "") + "-"
                + (options.text("sheet") == null ? "" : options.text("sheet") + "-");
        mapping.bind(table);
        checkMapping(section);
        read();
    }

    private void checkMapping(String section) {
        if (givenType.isEmpty() && !mapping.has("type") && !section.equals(TableOptions.CATALOG)) {
            throw options.wrong(
                    "type",
                    "is missing. Say what the rows are, as in \"type\": \"pipe\", or map a column to \"type\".");
        }
        ElementType type = types.get(givenType);
        List<String> needed = type == null || table.coordinates != null
                ? List.of()
                : type.fields().stream()
                        .filter(field -> field.isRequired() && field.kind() == Field.Kind.NODE)
                        .map(Field::name)
                        .toList();
        for (String name : section.equals(TableOptions.CATALOG) ? List.of("id") : needed) {
            if (!mapping.has(name) && Names.find(options.group("fields"), name) == null) {
                throw options.wrong(
                        "columns",
                        "must say which column holds \"" + name + "\", as in \"columns\": {\"" + name
                                + "\": \"your heading\", ...}. The table has " + table.listedHeadings() + ".");
            }
        }
    }

    private void read() {
        int[] chosen = IntStream.range(0, table.rows.size())
                .filter(i -> counts(table.rows.get(i)))
                .toArray();
        for (int i : chosen) {
            DataTable.Row row = table.rows.get(i);
            mapping.columns.forEach(column -> attempt(row, column, () -> column.survey(row)));
        }
        Set<Character> inFile = DecimalMark.ofFile(
                mapping.columns.stream().map(column -> column.mark),
                table.separatedByCommas || table.coordinates != null);
        for (MappedColumn column : mapping.columns) {
            column.mark
                    .settle(inFile)
                    .forEach(doubt -> mistake(table.error(doubt.line(), column.column, doubt.message())));
        }
        for (int i : chosen) {
            add(table.rows.get(i), i + 1);
        }
        if (!passedOver.isEmpty()) {
            table.warn(
                    Integer.parseInt(passedOver.get(0)),
                    "These rows hold only a note or a total, and are passed over: " + Problem.listed(passedOver) + ".");
        } else if (chosen.length == 0) {
            table.warn(table.headingLine, "No row of the table is taken. Check the file, and any \"where\".");
        }
        refuseMistakes();
        table.rows.clear();
    }

    private boolean counts(DataTable.Row row) {
        if (table.coordinates != null || !mapping.selects(row)) {
            return mapping.selects(row);
        }
        List<Object> filled =
                row.cells().stream().filter(cell -> !cell.equals("")).toList();
        String first = Rows.text(filled.get(0));
        boolean unconnected = mapping.columns.stream()
                .filter(column -> List.of("from", "to", "node").contains(column.name))
                .anyMatch(column -> row.cell(column.column).equals(""));
        if ((unconnected && (TOTAL.matcher(first).matches() || (filled.size() == 1 && first.contains(" "))))
                || first.startsWith("# ")
                || first.equals("\u001a")) {
            passedOver.add(String.valueOf(row.line()));
            return false;
        } else if (table.separatedByCommas && row.cells().size() > table.headings.size()) {
            mistake(
                    table.error(
                            row.line(),
                            table.headings.size(),
                            "the cell has no heading. Give it one, or separate the cells by semicolons if commas mark decimals."));
            return false;
        }
        return true;
    }

    private void add(DataTable.Row row, int number) {
        Map<String, Object> values = new LinkedHashMap<>();
        int before = mistakes.size();
        for (MappedColumn column : mapping.columns) {
            attempt(row, column, () -> values.compute(column.name, (name, none) -> column.value(row)));
        }
        String typeName = Names.text(Objects.requireNonNullElse(values.remove("type"), givenType));
        ElementType type = types.get(typeName);
        for (MappedColumn column : mapping.columns) {
            attempt(row, column, () -> check(column.name, values, typeName));
        }
        if (mistakes.size() > before) {
            return;
        }
        String id = Names.text(Objects.requireNonNullElse(values.remove("id"), stem + number));
        if (values.containsKey("x") && values.containsKey("y")) {
            values.put(Junctions.POSITION, List.of(values.remove("x"), values.remove("y")));
        }
        try {
            if (table.coordinates != null && type != null) {
                Shapes.add(row.lines(), type, table.coordinates, options.tolerance(), values);
            }
        } catch (IllegalArgumentException e) {
            mistake(table.error(row.line(), "Feature " + number + " \"" + id + "\": " + e.getMessage()));
        }
        Fields fields = inheritances
                .computeIfAbsent(typeName, any -> new Inheritance(type == null ? List.of() : type.fields()))
                .merge(fields(values, type), options.group("fields"), false);
        elements.computeIfAbsent(type == null ? ElementType.Category.UNIT : type.category(), any -> new ArrayList<>())
                .add(Element.of(
                        id, type == null ? typeName : type.name(), fields, new Origin(table.place, row.line())));
    }

    private void check(String name, Map<String, Object> values, String typeName) {
        ElementType type = types.get(typeName);
        if (name.equals("type") && type == null && !types.isEmpty()) {
            throw new IllegalArgumentException("\"" + typeName + "\" is not one of " + String.join(", ", types.keySet())
                    + ". Translate it, as in \"values\": {\"type\": {\"" + typeName + "\": ...}}.");
        }
        boolean connects = type != null
                && table.coordinates == null
                && type.field(name)
                        .filter(field -> field.isRequired() && field.kind() == Field.Kind.NODE)
                        .isPresent();
        if ((connects || name.equals("id")) && !values.containsKey(name)) {
            throw new IllegalArgumentException(
                    "the cell is empty. Give " + (connects ? "a node" : "an id") + ", or delete the row.");
        }
    }

    /** In a table of several types, a row leaves out what only the others have. */
    private Fields fields(Map<String, Object> values, @Nullable ElementType type) {
        Fields fields = Fields.EMPTY;
        for (Map.Entry<String, Object> value : values.entrySet()) {
            String name = value.getKey();
            boolean foreign = type != null
                    && type.field(name).isEmpty()
                    && types.values().stream()
                            .anyMatch(other -> other.field(name).isPresent());
            fields = foreign ? fields : with(fields, name, value.getValue());
        }
        return fields;
    }

    /** A dot leads into a group. */
    private static Fields with(Fields fields, String path, Object value) {
        int dot = path.startsWith(Field.FRACTION) ? -1 : path.indexOf('.');
        if (dot < 0) {
            return fields.get(path) instanceof Fields port
                    ? fields.with(path, port.with("node", value))
                    : fields.with(path, value);
        }
        Object old = Objects.requireNonNullElse(fields.get(path.substring(0, dot)), Fields.EMPTY);
        return fields.with(
                path.substring(0, dot),
                with(
                        old instanceof Fields group ? group : Fields.EMPTY.with("node", old),
                        path.substring(dot + 1),
                        value));
    }

    private void attempt(DataTable.Row row, MappedColumn column, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            mistake(table.error(row.line(), column.column, String.valueOf(e.getMessage()))
                    .inField(column.name));
        }
    }

    private void mistake(Problem problem) {
        mistakes.add(problem);
        if (mistakes.size() == MOST_MISTAKES) {
            mistakes.add(table.error(problem.origin().line(), "Checking stops after " + MOST_MISTAKES + " mistakes."));
            refuseMistakes();
        }
    }

    private void refuseMistakes() {
        if (!mistakes.isEmpty()) {
            throw new InvalidCaseException(
                    Stream.concat(mistakes.stream(), table.warnings.stream()).toList());
        }
    }
}

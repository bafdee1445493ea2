package org.mes.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.io.fields.Names;
import org.mes.io.sheet.Heading;

/** Says which column of a table holds which field, and which rows count. */
final class TableMapping {
    private static final List<String> COMMON = List.of("id", "type", "like", "label", "notes", "inService", "x", "y");
    private static final Pattern GROUPS = Pattern.compile("(?i)(notes|limits|start|cost|fraction)\\..+");

    final List<MappedColumn> columns = new ArrayList<>();

    private final TableOptions options;
    /** The user's source of each field. */
    private final Map<String, String> sources = new LinkedHashMap<>();

    private final Map<String, Field> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Integer, Set<String>> conditions = new HashMap<>();
    private final List<String> named = new ArrayList<>();
    /** Whether fields beyond the declared ones are left for validation, as those of units are. */
    private final boolean open;

    TableMapping(TableOptions options, List<Field> fields, boolean open) {
        this.options = options;
        this.open = open;
        fields.stream()
                .filter(field -> field.kind() != Field.Kind.RESULT)
                .forEach(field -> declared.putIfAbsent(field.name(), field));
        declared.put("inService", Field.of(Field.Kind.FLAG, "inService", ""));
        Stream.of("x", "y").forEach(name -> declared.putIfAbsent(name, Field.constant(name, Dimension.NUMBER, "")));
        Fields given = options.group("columns");
        for (int i = 0; i < given.size(); i++) {
            if (!isField(given.name(i))) {
                throw options.wrong(
                        "columns",
                        "names the field \"" + given.name(i)
                                + "\", which these elements do not have. Write the field first and then your heading,"
                                + " as in \"length\": \"Length_m\". The fields are " + Problem.listed(fieldNames(), 50)
                                + ".");
            }
            sources.put(spelling(given.name(i)), Names.text(given.value(i)).strip());
            named.addAll(MappedColumn.headingsIn(Names.text(given.value(i)).strip()));
        }
    }

    private List<String> fieldNames() {
        return Stream.concat(COMMON.stream(), declared.keySet().stream())
                .distinct()
                .toList();
    }

    private boolean isField(String name) {
        return open || isKnown(name);
    }

    private boolean isKnown(String name) {
        return declared.containsKey(name)
                || COMMON.stream().anyMatch(name::equalsIgnoreCase)
                || GROUPS.matcher(name).matches();
    }

    private String spelling(String name) {
        Field field = declared.get(name);
        return field != null
                ? field.name()
                : COMMON.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
    }

    boolean expects(Heading heading) {
        return named.isEmpty() ? isKnown(heading.name()) : named.stream().anyMatch(heading::isCalled);
    }

    boolean has(String field) {
        return sources.containsKey(field);
    }

    void bind(DataTable table) {
        if (sources.isEmpty()) {
            takeHeadings(table);
        }
        if (table.column(GeoJsonFile.FEATURE_ID) >= 0) {
            sources.putIfAbsent("id", GeoJsonFile.FEATURE_ID);
        }
        List<Problem> mistakes = new ArrayList<>();
        sources.forEach((name, source) -> {
            try {
                columns.add(new MappedColumn(name, declared.get(name), source, table, options));
            } catch (IllegalArgumentException e) {
                mistakes.add(table.error(table.headingLine, "The column for \"" + name + "\": " + e.getMessage()));
            }
        });
        if (!mistakes.isEmpty()) {
            throw new InvalidCaseException(
                    Stream.concat(mistakes.stream(), table.warnings.stream()).toList());
        }
        Fields values = options.group("values");
        for (int i = 0; i < values.size(); i++) {
            if (!has(spelling(values.name(i))) || !(values.value(i) instanceof Fields)) {
                throw options.wrong(
                        "values",
                        "translates the cells of mapped fields, as in {\"inService\": {\"planned\": false}}. \""
                                + values.name(i) + "\" is not written so.");
            }
        }
        bindConditions(table);
    }

    private void takeHeadings(DataTable table) {
        List<String> others = new ArrayList<>();
        for (Heading heading : table.headings) {
            if (heading.name().isEmpty() || heading.name().equals(GeoJsonFile.FEATURE_ID)) {
                continue;
            }
            if (isField(heading.name())) {
                sources.put(spelling(heading.name()), heading.name());
            } else {
                others.add(heading.name());
            }
        }
        if (!others.isEmpty()) {
            table.warn(
                    table.headingLine,
                    "These columns name no field, and are passed over: " + Problem.listed(others, 20)
                            + ". Say under \"columns\" which ones to read.");
        }
    }

    private void bindConditions(DataTable table) {
        Fields where = options.group("where");
        for (int i = 0; i < where.size(); i++) {
            int column = table.column(where.name(i));
            if (column < 0) {
                throw options.wrong(
                        "where",
                        "names \"" + where.name(i) + "\", but the table has only " + table.listedHeadings() + ".");
            }
            Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            (where.value(i) instanceof List<?> several ? several : List.of(where.value(i)))
                    .forEach(value ->
                            wanted.add(MappedColumn.name(Names.text(value).strip())));
            conditions.put(column, wanted);
        }
    }

    boolean selects(DataTable.Row row) {
        return conditions.entrySet().stream()
                .allMatch(condition -> condition.getValue().contains(MappedColumn.name(row.cell(condition.getKey()))));
    }
}

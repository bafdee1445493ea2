package org.mes.io.workbook;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.fields.Names;
import org.mes.io.json.NativeReader;
import org.mes.io.sheet.Heading;
import org.mes.io.sheet.Rows;
import org.mes.io.sheet.XlsxFile;

/** One reading of a case's sheets. What the fields mean is the validator's business. */
final class WorkbookSheets {
    private static final Pattern LIST = Pattern.compile("(.+) (nodes|links|terminals)");

    private final XlsxFile file;
    private final Case.Builder whole = Case.builder();
    private final Map<String, Section.Builder> sections = new LinkedHashMap<>();

    WorkbookSheets(XlsxFile file) {
        this.file = file;
    }

    Case read() throws IOException {
        for (String sheet : file.sheets()) {
            String name = sheet.strip().toLowerCase(Locale.ROOT);
            Matcher list = LIST.matcher(name);
            if (list.matches()) {
                Section.Builder section = section(list.group(1), new Origin(file.place(sheet), 0));
                switch (list.group(2)) {
                    case "nodes" -> elements(sheet, Element.NODE, section::node);
                    case "links" -> elements(sheet, "", section::link);
                    default -> elements(sheet, "", section::terminal);
                }
            } else if (name.equals(WorkbookReader.COUPLINGS)) {
                elements(sheet, "", whole::coupling);
            } else if (name.equals(WorkbookReader.CONTROLS)) {
                elements(sheet, Element.CONTROL, whole::control);
            } else if (!name.equals(WorkbookReader.SETTINGS)) {
                whole.problem(Problem.warning(
                                "table",
                                "The sheet is passed over. Those that are read are named like \"gas links\".",
                                List.of())
                        .at(new Origin(file.place(sheet), 0)));
            }
        }
        settings(file.sheets(WorkbookReader.SETTINGS).get(0));
        sections.values().forEach(section -> whole.section(section.build()));
        return whole.build();
    }

    private Section.Builder section(String carrier, Origin origin) {
        return sections.computeIfAbsent(
                carrier.toLowerCase(Locale.ROOT), name -> Section.builder(name).origin(origin));
    }

    private void settings(String sheet) throws IOException {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        int margin = 0;
        try (Rows rows = file.rows(sheet)) {
            for (List<Object> row = rows.next(); !row.isEmpty(); row = rows.next()) {
                Origin origin = new Origin(file.place(sheet), rows.line());
                int heading = row.stream()
                        .map(cell -> Rows.text(cell).toLowerCase(Locale.ROOT))
                        .toList()
                        .indexOf("section");
                margin = seen.isEmpty() && heading >= 0 ? heading : margin;
                List<Object> cells = row.subList(Math.min(margin, row.size()), row.size());
                if (cells.size() < 3 || heading == margin) {
                    continue;
                }
                String carrier = Rows.text(cells.get(0));
                Heading field = Heading.of(Rows.text(cells.get(1)));
                try {
                    if (!seen.add(carrier + " " + field.name())) {
                        throw new IllegalArgumentException("it is given twice. Keep one.");
                    }
                    Object value = CellValues.value(field.name(), joined(cells.subList(2, cells.size())), field.unit());
                    if (carrier.isEmpty()) {
                        ofCase(field.name(), value, origin);
                    } else {
                        section(carrier, origin)
                                .origin(origin)
                                .settings(Fields.builder()
                                        .put(field.name(), value, origin.line())
                                        .build());
                    }
                } catch (IllegalArgumentException e) {
                    mistake(origin, margin + 2, field.name(), e);
                }
            }
        }
    }

    private void ofCase(String name, Object value, Origin origin) {
        if (name.equalsIgnoreCase("name")) {
            whole.name(Names.text(value));
        } else if (name.equalsIgnoreCase("description")) {
            whole.description(Names.text(value));
        } else if (name.equalsIgnoreCase(Element.OPTIMIZE) && value instanceof Fields fields) {
            whole.optimize(Element.of("", Element.OPTIMIZE, fields, origin));
        } else if (!name.equalsIgnoreCase("format") || !value.equals(NativeReader.VERSION)) {
            throw new IllegalArgumentException("without a section, a row gives the format " + NativeReader.VERSION
                    + ", the name, the description or the optimize block in { }.");
        }
    }

    /** A text that was too long for one cell is JSON; beside any other value, cells are the user's remarks. */
    private static Object joined(List<Object> cells) {
        return cells.get(0) instanceof String text && text.length() == XlsxFile.LONGEST_TEXT
                ? cells.stream().map(Rows::text).collect(Collectors.joining())
                : cells.get(0);
    }

    private void elements(String sheet, String impliedType, Consumer<Element> into) throws IOException {
        try (Rows rows = file.rows(sheet)) {
            List<Heading> headings = List.of();
            for (List<Object> cells = rows.next(); !cells.isEmpty(); cells = rows.next()) {
                if (!headings.isEmpty()) {
                    into.accept(element(headings, cells, impliedType, new Origin(file.place(sheet), rows.line())));
                } else if (cells.stream().anyMatch(cell -> Rows.text(cell).equalsIgnoreCase("id"))) {
                    headings = cells.stream()
                            .map(cell -> Heading.of(Rows.text(cell)))
                            .toList();
                }
            }
            if (headings.isEmpty() && rows.line() > 0) {
                whole.problem(Problem.error("table", "The sheet has no row of headings with \"id\". Add it.", List.of())
                        .at(new Origin(file.place(sheet), 0)));
            }
        }
    }

    private Element element(List<Heading> headings, List<Object> cells, String impliedType, Origin origin) {
        String id = "";
        String type = impliedType;
        Fields.Builder fields = Fields.builder();
        for (int i = 0, end; i < cells.size(); i = end) {
            end = i + 1;
            while (end < Math.min(cells.size(), headings.size())
                    && headings.get(end).equals(Heading.of(CellValues.CONTINUED))) {
                end++;
            }
            Heading heading = i < headings.size() ? headings.get(i) : Heading.of("");
            String name = heading.name();
            Object cell = joined(cells.subList(i, end));
            try {
                if (cell.equals("")) {
                    continue;
                } else if (name.isEmpty() || fields.has(name)) {
                    throw new IllegalArgumentException(
                            name.isEmpty() ? "the cell has no heading. Give it one." : "it is given twice. Keep one.");
                }
                boolean isId = WorkbookReader.isText(name)
                        && !name.equalsIgnoreCase("label")
                        && !name.equalsIgnoreCase("notes");
                Object value = CellValues.value(name, isId ? Rows.text(cell) : cell, heading.unit());
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "id" -> id = Names.text(value);
                    case "type" -> type = Names.text(value);
                    default -> fields.put(name, value);
                }
            } catch (IllegalArgumentException e) {
                mistake(origin, i, name, e);
            }
        }
        return Element.of(id, type, fields.build(), origin);
    }

    private void mistake(Origin origin, int column, String field, IllegalArgumentException cause) {
        String message = "row " + origin.line() + ", column " + Rows.letters(column)
                + (field.isEmpty() ? "" : " \"" + field + "\"") + ": " + cause.getMessage();
        whole.problem(Problem.error("table", message, List.of()).inField(field).at(origin));
    }
}

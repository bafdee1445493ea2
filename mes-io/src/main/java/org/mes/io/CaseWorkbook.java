package org.mes.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.io.fields.Names;
import org.mes.io.json.NativeReader;
import org.mes.io.result.WorkbookWriter;
import org.mes.io.workbook.CellValues;
import org.mes.io.workbook.WorkbookReader;

/** Writes a case as a workbook: one sheet of settings, and one for each list of elements. */
final class CaseWorkbook {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(-?\\d{1,15}+(?:\\.\\d{1,17}+)?) ([\\p{L}%°][\\p{L}\\p{N}/() ]{0,20}(?<! ))");

    private final WorkbookWriter out;

    CaseWorkbook(OutputStream stream) {
        out = new WorkbookWriter(stream);
    }

    void write(Case given) throws IOException {
        out.sheet(WorkbookReader.SETTINGS, List.of("section", "field", "value"));
        setting("", "format", NativeReader.VERSION);
        if (!given.name().isEmpty()) {
            setting("", "name", given.name());
        }
        if (!given.description().isEmpty()) {
            setting("", "description", given.description());
        }
        for (Section section : given.sections()) {
            for (int i = 0; i < section.settings().size(); i++) {
                setting(
                        section.carrier(),
                        section.settings().name(i),
                        section.settings().value(i));
            }
        }
        if (given.optimize().isPresent()) {
            setting("", Element.OPTIMIZE, given.optimize().get().fields());
        }
        for (Section section : given.sections()) {
            elements(section.carrier() + " nodes", section.nodes(), Element.NODE);
            elements(section.carrier() + " links", section.links(), "");
            elements(section.carrier() + " terminals", section.terminals(), "");
        }
        elements(WorkbookReader.COUPLINGS, given.couplings(), "");
        elements(WorkbookReader.CONTROLS, given.controls(), Element.CONTROL);
        out.finish();
    }

    private void setting(String section, String name, Object value) throws IOException {
        List<Object> cells = new ArrayList<>(List.of(section, name));
        cells.addAll(CellValues.pieces(CellValues.cell(value)));
        out.row(cells);
    }

    /** One field of a list. */
    private static final class FieldColumn {
        /** The unit of its first value that has one; empty once it has a bare number, which the unit would falsify. */
        @Nullable
        String unit;

        int width = 1;

        void note(Object value) {
            if (value instanceof Double || (value instanceof String text && text.matches("[-+\\d.,eE]+"))) {
                unit = "";
            } else if (unit == null) {
                unit = split(value).map(parts -> parts.group(2)).orElse(null);
            }
            width = Math.max(width, CellValues.pieces(CellValues.cell(value)).size());
        }

        Object cell(Object value) {
            return split(value)
                    .filter(parts -> parts.group(2).equals(unit))
                    .<Object>map(parts -> Double.valueOf(parts.group(1)))
                    .orElseGet(() -> CellValues.cell(value));
        }

        /** Only what reads back as the very same text is split. */
        private static Optional<Matcher> split(Object value) {
            return Optional.of(WITH_UNIT.matcher(value instanceof String text ? text : ""))
                    .filter(parts -> parts.matches()
                            && !parts.group(1).equals("-0")
                            && Names.text(Double.valueOf(parts.group(1))).equals(parts.group(1)));
        }
    }

    private void elements(String sheet, List<Element> elements, String impliedType) throws IOException {
        if (elements.isEmpty() && !impliedType.equals(Element.NODE)) {
            return;
        }
        Map<String, FieldColumn> columns = new LinkedHashMap<>();
        for (Element element : elements) {
            for (int i = 0; i < element.fields().size(); i++) {
                columns.computeIfAbsent(element.fields().name(i), any -> new FieldColumn())
                        .note(element.fields().value(i));
            }
        }
        boolean typed = elements.stream().anyMatch(element -> !element.type().equals(impliedType));
        List<String> headings = new ArrayList<>(typed ? List.of("id", "type") : List.of("id"));
        columns.forEach((name, column) -> {
            column.unit = column.unit == null || WorkbookReader.isText(name) ? "" : column.unit;
            headings.add(column.unit.isEmpty() ? name : name + " [" + column.unit + "]");
            headings.addAll(Collections.nCopies(column.width - 1, CellValues.CONTINUED));
        });
        out.sheet(sheet, headings);
        for (Element element : elements) {
            List<Object> cells = new ArrayList<>(List.of(CellValues.cell(element.id())));
            if (typed) {
                cells.add(element.type());
            }
            columns.forEach((name, column) -> {
                Object value = element.fields().get(name);
                List<Object> pieces = value == null ? List.of() : CellValues.pieces(column.cell(value));
                cells.addAll(pieces);
                cells.addAll(Collections.nCopies(column.width - pieces.size(), ""));
            });
            out.row(cells);
        }
    }
}

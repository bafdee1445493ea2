package org.mes.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.schema.ElementType;
import org.mes.io.fields.Declarations;
import org.mes.io.fields.Names;
import org.mes.io.sheet.RowSource;

/** The tables that one case includes. Their rows count as the case's own elements, and so take its defaults. */
public final class IncludedTables {
    private static final int MOST_CLASHES = 20;

    private final Map<String, TableSection> sections = new LinkedHashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();
    private final List<Element> units = new ArrayList<>();
    private final Consumer<Element> catalog;
    private final Consumer<Problem> warnings;

    public IncludedTables(Consumer<Element> catalog, Consumer<Problem> warnings) {
        this.catalog = catalog;
        this.warnings = warnings;
    }

    /** Reads a table. {@code prefixed} gives an element of its section the include's prefix. */
    public void read(
            CaseSource file,
            TableOptions options,
            Declarations declarations,
            BiFunction<String, Element, Element> prefixed) {
        TableReader read;
        try {
            read = new TableReader(file, options, declarations);
        } catch (IOException e) {
            throw new DataTable(file.path().toString()).refusal(0, RowSource.reason(e));
        }
        read.table.warnings.forEach(warnings);
        String section = options.section();
        List<Element> rows = read.elements.getOrDefault(ElementType.Category.UNIT, List.of());
        switch (section) {
            case TableOptions.CATALOG -> rows.forEach(catalog);
            case TableOptions.COUPLINGS -> rows.forEach(unit -> units.add(prefixed.apply("", unit)));
            default -> {
                origins.putIfAbsent(section, options.origin());
                sections.computeIfAbsent(section, any -> new TableSection())
                        .add(read, options, element -> prefixed.apply(section, element));
            }
        }
    }

    /**
     * The case with the rows of all tables.
     *
     * @param elsewhere the ids of the nodes in included cases
     * @param changed the ids that {@code set} names
     */
    public Case addTo(Case own, Set<String> elsewhere, Set<String> changed) {
        if (sections.isEmpty() && units.isEmpty()) {
            return own;
        }
        Case.Builder whole = own.toBuilder();
        units.forEach(whole::coupling);
        Set<String> used = new HashSet<>(changed);
        Stream.concat(own.couplings().stream(), units.stream())
                .forEach(unit -> addTexts(Names.group(unit.fields(), Names.PORTS), used));
        sections.forEach((carrier, tables) -> {
            Section section = own.sections().stream()
                    .filter(written -> written.carrier().equalsIgnoreCase(carrier))
                    .findFirst()
                    .orElseGet(() -> Section.builder(carrier)
                            .origin(origins.getOrDefault(carrier, Origin.NONE))
                            .build());
            whole.section(tables.addTo(section, elsewhere, used, warnings));
        });
        Case built = whole.build();
        checkIds(built);
        return built;
    }

    private static void addTexts(Fields fields, Set<String> into) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.value(i) instanceof Fields group) {
                addTexts(group, into);
            } else {
                into.add(Names.text(fields.value(i)));
            }
        }
    }

    /** Lists that each count from 1 share most of their ids, which is one mistake and not thousands. */
    private static void checkIds(Case whole) {
        Map<String, Element> owners = new HashMap<>();
        List<Problem> clashes = new ArrayList<>();
        whole.elements().filter(element -> !element.id().isEmpty()).forEach(element -> {
            Element first = owners.putIfAbsent(element.id(), element);
            if (first != null && clashes.size() < MOST_CLASHES) {
                boolean oneList = first.type().equals(element.type())
                        && first.origin().file().equals(element.origin().file());
                String message = "The id \"" + element.id() + "\" of this " + element.type() + " is also that of the "
                        + first.type() + " at " + first.origin() + ". "
                        + (oneList
                                ? "Rename one."
                                : "Ids are unique in the whole case: map those of a table like \"id\": \""
                                        + element.type()
                                        + "-{your heading}\", or change an element of a table with \"set\".");
                clashes.add(Problem.error("duplicate-id", message, List.of(element.id()))
                        .at(element.origin()));
            }
        });
        if (!clashes.isEmpty()) {
            throw new InvalidCaseException(clashes);
        }
    }
}

package org.mes.io.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.io.defaults.Defaults;
import org.mes.io.defaults.TypeCatalog;
import org.mes.io.fields.Declarations;
import org.mes.io.table.IncludedTables;

/** Joins other files to a case's own elements, makes the changes of {@code set}, and fills in the catalog and defaults. */
final class Composition {
    private final CaseSource source;
    private final List<Include> includes = new ArrayList<>();
    private final Edits edits = new Edits();
    private final TypeCatalog catalog = new TypeCatalog();
    private final List<Problem> problems = new ArrayList<>();
    /** The include that brought each element of another case. */
    private final Map<String, Include> owners = new HashMap<>();

    private Fields unitDefaults = Fields.EMPTY;
    private @Nullable Declarations declarations;

    Composition(CaseSource source) {
        this.source = source;
    }

    void include(Fields fields, int line) {
        includes.add(new Include(fields, new Origin(source.path().toString(), line)));
    }

    void set(String id, Fields fields, int line) {
        edits.add(id, fields, new Origin(source.path().toString(), line));
    }

    void catalog(Element entry) {
        catalog.add(entry)
                .ifPresent(first -> problems.add(Problem.error(
                                "duplicate-id",
                                "catalog: \"" + entry.id() + "\" is also at " + first.origin()
                                        + ". Rename one; spaces and letter case do not count.",
                                List.of())
                        .at(entry.origin())));
    }

    void unitDefaults(Fields defaults) {
        unitDefaults = defaults;
    }

    /** Takes the case's own elements, and apart from them its mistakes. */
    Case apply(Case own, List<Problem> ownProblems) {
        problems.addAll(ownProblems);
        Case changed = includes.isEmpty() ? completed(own) : joined(own);
        Case.Builder whole = Case.builder().name(own.name()).description(own.description());
        changed.sections().forEach(whole::section);
        changed.couplings().forEach(whole::coupling);
        changed.controls().forEach(whole::control);
        changed.optimize().ifPresent(whole::optimize);
        problems.forEach(whole::problem);
        return whole.build();
    }

    /** Loading the carriers takes time that most cases need not spend here. */
    private Declarations declarations() {
        if (declarations == null) {
            declarations = new Declarations();
        }
        return declarations;
    }

    private Case completed(Case given) {
        Case changed = edits.apply(given, problems::add);
        for (Include include : includes) {
            if (!include.isTable() && !catalog.covers(changed)) {
                include.catalog(source, catalog::add);
            }
        }
        try {
            return new Defaults(
                            catalog,
                            this::declarations,
                            owners.keySet(),
                            source.path().toString())
                    .apply(changed, unitDefaults);
        } catch (InvalidCaseException e) {
            problems.addAll(e.problems());
            throw new InvalidCaseException(problems);
        }
    }

    private Case joined(Case own) {
        CaseJoin join = new CaseJoin(declarations());
        IncludedTables tables = new IncludedTables(this::catalog, problems::add);
        Set<String> nodes = new HashSet<>();
        boolean failed = false;
        for (Include include : includes) {
            try {
                if (include.isTable()) {
                    include.readTable(source, declarations(), tables);
                    continue;
                }
                Case content = include.read(source, declarations());
                claimIds(include, content);
                content.sections().forEach(section -> section.nodes().forEach(node -> nodes.add(node.id())));
                join.add(include.file(), include.origin(), content);
            } catch (InvalidCaseException e) {
                failed = true;
                e.problems().forEach(problem -> problems.add(problem.isError() ? include.placed(problem) : problem));
                if (e.problems().stream().anyMatch(problem -> problem.code().equals("too-large"))) {
                    break;
                }
            }
        }
        if (failed) {
            // Going on would report every mention of the missing elements.
            throw new InvalidCaseException(problems);
        }
        return join.build(tables.addTo(own, nodes, edits.ids()), edits, this::completed, problems::add);
    }

    /** Files of one tool share most of their ids, which is one mistake and not thousands. */
    private void claimIds(Include include, Case content) {
        List<String> ids =
                content.elements().map(Element::id).filter(id -> !id.isEmpty()).toList();
        for (String id : ids) {
            Include other = owners.get(id);
            if (other != null) {
                String message = "include: " + other.file() + " and " + include.file()
                        + " have ids in common, such as \"" + id + "\". Give each a \"prefix\" of its own.";
                throw new InvalidCaseException(Problem.error("duplicate-id", message, List.of(id))
                        .inField("prefix")
                        .at(include.origin()));
            }
        }
        ids.forEach(id -> owners.put(id, include));
    }
}

package org.mes.io.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** A case's {@code include} and {@code set}: joins other files to its own elements, then changes the whole. */
final class Composition {
    private final CaseSource source;
    private final List<Include> includes = new ArrayList<>();
    private final Edits edits = new Edits();
    private final List<Problem> problems = new ArrayList<>();

    Composition(CaseSource source) {
        this.source = source;
    }

    void include(Fields fields, int line) {
        includes.add(new Include(fields, new Origin(source.path().toString(), line)));
    }

    void set(String id, Fields fields, int line) {
        edits.add(id, fields, new Origin(source.path().toString(), line));
    }

    /** Takes the case's own elements, and apart from them its mistakes. */
    Case apply(Case own, List<Problem> ownProblems) {
        problems.addAll(ownProblems);
        Case changed = includes.isEmpty() ? edits.apply(own, problems::add) : read().build(own, edits, problems::add);
        Case.Builder whole = Case.builder().name(own.name()).description(own.description());
        changed.sections().forEach(whole::section);
        changed.couplings().forEach(whole::coupling);
        changed.controls().forEach(whole::control);
        changed.optimize().ifPresent(whole::optimize);
        problems.forEach(whole::problem);
        return whole.build();
    }

    private CaseJoin read() {
        Declarations declarations = new Declarations();
        CaseJoin join = new CaseJoin(declarations);
        boolean failed = false;
        Map<String, Include> owners = new HashMap<>();
        for (Include include : includes) {
            try {
                Case content = include.read(source, declarations);
                claimIds(include, content, owners);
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
        return join;
    }

    /** Files of one tool share most of their ids, which is one mistake and not thousands. */
    private static void claimIds(Include include, Case content, Map<String, Include> owners) {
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

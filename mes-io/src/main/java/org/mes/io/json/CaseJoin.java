package org.mes.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.fields.Declarations;

/** Makes one case of several, so that none of them changes its answer unasked. */
public final class CaseJoin {
    private final Declarations declarations;
    private final SuppliedGases gases;
    private final Map<String, SectionJoin> sections = new LinkedHashMap<>();
    private final List<Element> couplings = new ArrayList<>();
    private final List<Element> controls = new ArrayList<>();
    private final List<Element> optimizeBlocks = new ArrayList<>();
    private final List<Problem> inherited = new ArrayList<>();

    public CaseJoin() {
        this(new Declarations());
    }

    CaseJoin(Declarations declarations) {
        this.declarations = declarations;
        gases = new SuppliedGases(declarations);
    }

    /** Adds a part, with the name and the place by which messages refer to it. */
    public void add(String name, Origin origin, Case part) {
        Set<String> used = gases.note(part);
        for (Section section : part.sections()) {
            boolean complete = !section.nodes().isEmpty();
            joinOf(section)
                    .addIncluded(section, new SettingConflicts.Side(name, origin, section.settings(), complete, used));
        }
        couplings.addAll(part.couplings());
        controls.addAll(part.controls());
        part.optimize().ifPresent(optimizeBlocks::add);
        inherited.addAll(part.problems());
    }

    /** The sections of the parts alone. */
    public List<Section> sections(Consumer<Problem> problems) {
        return build(Case.builder().build(), new Edits(), UnaryOperator.identity(), problems)
                .sections();
    }

    /** {@code completion} makes the changes, of which those to the settings count in the joining already. */
    Case build(Case own, Edits edits, UnaryOperator<Case> completion, Consumer<Problem> problems) {
        own.sections().forEach(section -> joinOf(section).addOwn(section));
        Case.Builder joined = Case.builder();
        for (SectionJoin join : sections.values()) {
            Fields decided = edits.settings(join.own());
            SettingConflicts conflicts = new SettingConflicts(join.own().carrier(), problems);
            inherited.removeIf(problem -> conflicts.isSettled(problem, decided));
            joined.section(join.build(declarations, conflicts, decided));
        }
        inherited.forEach(problems);
        couplings.forEach(joined::coupling);
        own.couplings().forEach(joined::coupling);
        controls.forEach(joined::control);
        own.controls().forEach(joined::control);
        Stream.concat(optimizeBlocks.stream(), own.optimize().stream())
                .reduce(OptimizeBlocks::joined)
                .ifPresent(joined::optimize);
        return gases.keep(completion.apply(joined.build()));
    }

    private SectionJoin joinOf(Section section) {
        return sections.computeIfAbsent(
                section.carrier().toLowerCase(Locale.ROOT), key -> new SectionJoin(section.carrier()));
    }
}

package org.mes.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.fields.Declarations;
import org.mes.io.fields.Names;

/** Makes one section of those that several files have for a carrier. */
final class SectionJoin {
    private static final int MOST_SETTINGS = 1000;
    private static final String LIMITS = "limits";

    private final String carrier;
    private final Section.Builder joined;
    private final List<SettingConflicts.Side> sides = new ArrayList<>();
    private Fields settings = Fields.EMPTY;
    private Section own;

    SectionJoin(String carrier) {
        this.carrier = carrier;
        joined = Section.builder(carrier);
        own = joined.build();
    }

    void addIncluded(Section section, SettingConflicts.Side side) {
        sides.add(side);
        if (sides.size() == 1) {
            joined.origin(section.origin());
        }
        add(section, settings, section.settings());
    }

    /** The including case comes last and has the last word. */
    void addOwn(Section section) {
        own = Section.builder(carrier).settings(section.settings()).build();
        joined.origin(section.origin());
        add(section, section.settings(), settings);
    }

    private void add(Section section, Fields kept, Fields added) {
        if (count(kept) + count(added) > MOST_SETTINGS) {
            String message = "The joined " + carrier + " section has more than " + MOST_SETTINGS + " settings.";
            throw new InvalidCaseException(
                    Problem.error("too-large", message, List.of()).at(section.origin()));
        }
        settings = merge(kept, added);
        section.nodes().forEach(joined::node);
        section.links().forEach(joined::link);
        section.terminals().forEach(joined::terminal);
    }

    private static int count(Fields fields) {
        return IntStream.range(0, fields.size())
                .map(i -> 1 + (fields.value(i) instanceof Fields group ? count(group) : 0))
                .sum();
    }

    private static Fields merge(Fields kept, Fields added) {
        Fields.Builder merged = Names.map(
                kept, (name, value) -> value instanceof Fields group ? merge(group, Names.group(added, name)) : value)
                .toBuilder();
        for (int i = 0; i < added.size(); i++) {
            if (Names.find(kept, added.name(i)) == null) {
                merged.put(added.name(i), added.value(i));
            }
        }
        return merged.build();
    }

    /** The including case's section; empty if it has none. */
    Section own() {
        return own;
    }

    Section build(Declarations declarations, SettingConflicts conflicts, Fields decided) {
        conflicts.check(
                declarations.settings(carrier).orElseGet(() -> SettingConflicts.inferred(settings)),
                sides,
                decided,
                "");
        conflicts.check(
                SettingConflicts.inferred(Fields.EMPTY.with(LIMITS, Names.group(settings, LIMITS))),
                sides.stream().map(SettingConflicts.Side::withoutDefaults).toList(),
                decided,
                "");
        return joined.settings(settings).build();
    }
}

package org.mes.solver.validate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Hints;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.RowValues;
import org.mes.solver.fields.Spelling;
import org.mes.solver.lists.Lists;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitModel;

/** The ports of one unit while it is validated. */
final class UnitPorts {
    private final UnitDraft unit;
    private final Location place;
    private final UnitModel definition;
    private final Directory directory;
    private final Map<String, Directory.Entry> ports = new LinkedHashMap<>();

    UnitPorts(UnitDraft unit, Location place, UnitModel definition, Directory directory) {
        this.unit = unit;
        this.place = place;
        this.definition = definition;
        this.directory = directory;
    }

    /** Adds each port to the table of its node's carrier. */
    void connect() {
        List<String> names = Lists.map(definition.portFields(), Field::name);
        if (!(GivenValue.find(place.fields(), UnitModel.PORTS) instanceof Fields given)) {
            String example = definition.ports().stream()
                    .map(port -> "\"" + port.name() + "\": \"<node>\"")
                    .collect(Collectors.joining(", "));
            place.mistake("missing-field", UnitModel.PORTS, "connect the unit, as in \"ports\": {" + example + "}.");
            return;
        }
        Location inPorts = place.inside(UnitModel.PORTS, given);
        if (inPorts.refusesSize()) {
            return;
        }
        Map<String, String> written = new HashMap<>();
        Set<String> misspelt = new HashSet<>();
        for (int i = 0; i < given.size(); i++) {
            String name = given.name(i);
            String port = names.contains(name) ? name : Spelling.match(name, names);
            if (port == null) {
                inPorts.mistake("unknown-field", name, "the unit has no such port. " + Spelling.advice(name, names));
                misspelt.add(Objects.requireNonNullElse(Spelling.nearest(name, names), ""));
            } else if (written.put(port, name) != null) {
                inPorts.givenTwice(name);
            }
        }
        for (RecordedPort port : definition.ports()) {
            String name = written.get(port.name());
            Directory.Entry entry = name == null ? null : connect(port, name, inPorts);
            if (name == null && !misspelt.contains(port.name())) {
                inPorts.mistake("missing-field", port.name(), "this port is not connected. Name its node.");
            }
            if (entry == null) {
                directory.add(
                        Element.of(
                                unit.id() + "." + port.name(),
                                "port",
                                Fields.EMPTY,
                                place.owner().origin()),
                        null,
                        null,
                        unit);
            } else {
                ports.put(port.name(), entry);
            }
        }
    }

    /** Where a value belongs that was given to the unit and fits one of its ports. */
    Optional<String> placeFor(String name, Object value) {
        return ports.entrySet().stream()
                .flatMap(port -> Hints.forPort(
                        name,
                        value,
                        port.getKey(),
                        Objects.requireNonNull(port.getValue().table()).type.fields())
                        .stream())
                .findFirst();
    }

    /** The fields of a port as it is written, for which a bare id is short. */
    static Fields terminal(Object written) {
        return written instanceof Fields group ? group : Fields.EMPTY.with(ElementType.NODE.name(), written);
    }

    static @Nullable Object firstNode(Fields terminal) {
        Object node = GivenValue.find(terminal, ElementType.NODE.name());
        return node != null ? node : GivenValue.find(terminal, ElementType.FROM.name());
    }

    private Directory.@Nullable Entry connect(RecordedPort port, String name, Location inPorts) {
        Fields fields = terminal(Objects.requireNonNull(inPorts.fields().get(name)));
        Object node = GivenValue.find(fields, ElementType.NODE.name());
        Object end = firstNode(fields);
        if (end == null) {
            inPorts.mistake("missing-field", name, "name the port's \"node\", or its \"from\" and \"to\".");
            return null;
        }
        boolean any = port.carrier().equals(UnitDefinition.ANY_CARRIER);
        Directory.Entry at;
        try {
            at = directory.node(
                    GivenValue.text(end),
                    any ? "" : port.carrier(),
                    section -> any
                            || section.carrier.family().equals(port.carrier())
                            || section.carrier.name().equals(port.carrier()));
        } catch (IllegalArgumentException e) {
            inPorts.mistake("unknown-element", name, GivenValue.reason(e));
            return null;
        }
        SectionDraft section = at.section();
        if (section == null || at.table() == null) {
            return null;
        }
        ElementType.Category category = node != null ? ElementType.Category.TERMINAL : ElementType.Category.LINK;
        TableDraft rows = section.table(
                category, section.carrier.portType(port.exchange(), category).orElse(""));
        if (rows == null) {
            inPorts.wrongValue(
                    name,
                    "a port in the " + section.carrier.name() + " section needs "
                            + (node != null
                                    ? "\"from\" and \"to\", not one node."
                                    : "one \"node\", not \"from\" and \"to\"."));
            return null;
        }
        if (port.isReversible()) {
            rows.reversible.add(unit.id() + "." + port.name());
        }
        fields = port.withDefaults(fields, field -> rows.type.field(field).isPresent());
        for (Map.Entry<String, Double> decided : port.decided().entrySet()) {
            if (DottedNames.gives(fields, decided.getKey())) {
                inPorts.wrongValue(
                        name,
                        "the unit decides the " + decided.getKey() + " of this port. Remove it, and see \"mes describe "
                                + unit.table.type.name() + "\" for the unit's own fields.");
            } else if (rows.type.field(decided.getKey()).isPresent()) {
                fields = fields.with(decided.getKey(), decided.getValue());
            }
        }
        Origin origin = new Origin(place.owner().origin().file(), inPorts.lineOf(name));
        return directory.add(
                Element.of(unit.id() + "." + port.name(), rows.type.name(), fields, origin), section, rows, unit);
    }

    /** Checks each port against what its unit expects, once the sections have been read. */
    void check() {
        for (RecordedPort port : definition.ports()) {
            Directory.Entry entry = ports.get(port.name());
            TableDraft rows = entry == null ? null : entry.table();
            if (entry != null
                    && rows != null
                    && !rows.wrong.get(entry.row())
                    && CommonFields.isInService(place.fields())) {
                UnitRules.checkPort(
                        port,
                        rows.type,
                        new RowValues(rows.columns(), entry.row()),
                        rows.place(place.problems(), entry.row()));
            }
        }
    }

    /** Null for a port that could not be connected. */
    Directory.@Nullable Entry find(String name) {
        return ports.get(name);
    }

    List<ValidUnit.Connection> connections() {
        return Lists.map(
                Lists.filter(definition.ports(), port -> ports.containsKey(port.name())),
                port -> new ValidUnit.Connection(unit.id() + "." + port.name(), port.isReversible()));
    }
}

package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.checked.Input;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.fields.FieldReader;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitRecorder;
import org.mes.solver.unit.UnitTypes;

/** One coupling unit while it is validated. */
final class UnitDraft implements FieldReader.Context {
    /** A matrix grows with the square of this. */
    private static final int MOST_NAMES = 50;

    private static final List<String> OTHER_NAMES = Stream.concat(
                    Stream.of(UnitRecorder.PORTS), CommonFields.NAMES.stream())
            .toList();

    /** Its place among the units of the case. */
    int index;

    final TableDraft table;

    private final Map<String, Directory.Entry> ports = new LinkedHashMap<>();
    /** The other elements whose quantities it reads. */
    private final List<String> read = new ArrayList<>();

    private final List<String> driven = new ArrayList<>();
    private final Location place;
    private final UnitRecorder definition;
    private final Directory directory;
    private final List<Input> inputs = new ArrayList<>();

    private UnitDraft(Location place, UnitRecorder definition, Directory directory) {
        this.place = place;
        this.definition = definition;
        this.directory = directory;
        table = new TableDraft(definition.type());
    }

    /** Defines a unit and enters it in the directory; null if that fails, which is reported. */
    static @Nullable UnitDraft define(CouplingUnit type, Location place, Directory directory) {
        Element element = place.owner();
        if (place.refusesSize()) {
            directory.add(element, null, null, null);
            return null;
        }
        UnitRecorder definition;
        try {
            definition = UnitRecorder.record(
                    type, name -> DottedNames.gives(element.fields(), name), name -> names(element.fields(), name));
        } catch (RuntimeException e) {
            place.mistake("invalid-unit", "", GivenValue.reason(e));
            directory.add(element, null, null, null);
            return null;
        }
        UnitDraft unit = new UnitDraft(place, definition, directory);
        Fields flat = DottedNames.flatten(place, definition);
        directory.add(element.withFields(withoutOtherForm(flat, type, unit.table.type, place)), null, unit.table, null);
        return unit;
    }

    private static List<String> names(Fields fields, String name) {
        if (!(GivenValue.find(fields, name) instanceof List<?> list)
                || list.isEmpty()
                || list.size() > MOST_NAMES
                || !list.stream().allMatch(item -> item instanceof String text && !text.isBlank())) {
            throw new IllegalArgumentException(
                    "give \"" + name + "\" as a list of 1 to " + MOST_NAMES + " names, as in [\"a\", \"b\"].");
        }
        return GivenValue.texts(list);
    }

    /** Reports the fields that belong to the unit's other form, for which "no such field" would mislead. */
    private static Fields withoutOtherForm(Fields given, CouplingUnit unit, ElementType form, Location place) {
        List<String> own = form.fields().stream().map(Field::name).toList();
        List<String> all = null;
        Fields.Builder kept = Fields.builder();
        for (int i = 0; i < given.size(); i++) {
            String name = given.name(i);
            if (Spelling.match(name, own) == null && Spelling.match(name, OTHER_NAMES) == null) {
                all = all != null
                        ? all
                        : UnitTypes.describe(unit).fields().stream()
                                .map(Field::name)
                                .toList();
                if (Spelling.match(name, all) != null) {
                    place.wrongValue(
                            name,
                            "it does not go with the unit's other fields (" + String.join(", ", own)
                                    + "). Give only one of the two forms.");
                    continue;
                } else if (DottedNames.isGroup(name, all)) {
                    place.wrongValue(name, "give fields in { }, not a single value.");
                    continue;
                }
            }
            kept.put(name, given.value(i), given.line(name));
        }
        return kept.build();
    }

    String id() {
        return place.owner().id();
    }

    @Override
    public List<String> otherNames() {
        return OTHER_NAMES;
    }

    @Override
    public void element(String id) {
        directory.element(id);
    }

    /** Adds each port to the table of its node's carrier. */
    void connect() {
        List<String> names = definition.ports().stream().map(RecordedPort::name).toList();
        if (!(GivenValue.find(place.fields(), UnitRecorder.PORTS) instanceof Fields given)) {
            String example =
                    names.stream().map(name -> "\"" + name + "\": \"<node>\"").collect(Collectors.joining(", "));
            place.mistake("missing-field", UnitRecorder.PORTS, "connect the unit, as in \"ports\": {" + example + "}.");
            return;
        }
        Location inPorts = place.inside(UnitRecorder.PORTS, given);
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
                                id() + "." + port.name(),
                                "port",
                                Fields.EMPTY,
                                place.owner().origin()),
                        null,
                        null,
                        this);
            } else {
                ports.put(port.name(), entry);
            }
        }
    }

    private Directory.@Nullable Entry connect(RecordedPort port, String name, Location inPorts) {
        Object value = Objects.requireNonNull(inPorts.fields().get(name));
        Fields fields = value instanceof Fields group ? group : Fields.EMPTY.with(ElementType.NODE.name(), value);
        Object node = GivenValue.find(fields, ElementType.NODE.name());
        Object end = node != null ? node : GivenValue.find(fields, ElementType.FROM.name());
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
            rows.reversible.add(id() + "." + port.name());
        }
        Origin origin = new Origin(place.owner().origin().file(), inPorts.lineOf(name));
        return directory.add(
                Element.of(id() + "." + port.name(), rows.type.name(), fields, origin), section, rows, this);
    }

    /** Reads the unit's own fields, and finds what its formulas read. */
    void read() {
        table.read(place.problems(), this);
        for (UnitInput input : definition.inputs()) {
            switch (input.source()) {
                case PARAMETER -> inputs.add(new Input(id(), input.quantity()));
                case PORT ->
                    readFrom(ports.get(input.owner()), input.quantity(), UnitRecorder.PORTS + "." + input.owner());
                case ELEMENT -> {
                    if (table.columns()
                                    .of(table.type.field(input.owner()).orElseThrow())
                                    .object(0)
                            instanceof String other) {
                        read.add(other);
                        if (definition.drives(input.owner()) && !driven.contains(other)) {
                            driven.add(other);
                        }
                        readFrom(directory.element(other), input.quantity(), input.owner());
                    }
                }
            }
        }
    }

    private void readFrom(Directory.@Nullable Entry entry, String asked, String field) {
        TableDraft rows = entry == null ? null : entry.table();
        if (entry == null || rows == null) {
            return;
        }
        SectionDraft section = entry.section();
        String quantity = asked.isEmpty() && section != null ? section.carrier.energyQuantity() : asked;
        // Of another unit, only the parameters are variables.
        if (rows.type
                .field(quantity)
                .filter(found -> section == null ? found.kind() == Field.Kind.QUANTITY : found.isReported())
                .isEmpty()) {
            place.wrongValue(
                    field,
                    "the " + rows.type + " " + Spelling.quote(entry.element().id()) + " has no " + quantity
                            + ". Name an element that has.");
        }
        inputs.add(new Input(entry.element().id(), quantity));
    }

    ValidUnit valid() {
        List<ValidUnit.Connection> connections = definition.ports().stream()
                .filter(port -> ports.containsKey(port.name()))
                .map(port -> new ValidUnit.Connection(id() + "." + port.name(), port.isReversible()))
                .toList();
        return new ValidUnit(table.whole(), definition, inputs, connections, read, driven);
    }
}

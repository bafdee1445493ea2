package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.checked.Input;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.fields.FieldReader;
import org.mes.solver.fields.GivenAnswers;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.RowValues;
import org.mes.solver.fields.Spelling;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitModel;
import org.mes.solver.unit.UnitRecorder;
import org.mes.solver.unit.UnitTypes;

/** One coupling unit while it is validated. */
final class UnitDraft implements FieldReader.Context {
    private static final List<String> OTHER_NAMES = Stream.concat(
                    Stream.of(UnitModel.PORTS), CommonFields.NAMES.stream())
            .toList();

    /** Its place among the units of the case. */
    int index;

    final TableDraft table;

    private final Map<String, Directory.Entry> ports = new LinkedHashMap<>();
    /** The other elements whose quantities it reads. */
    private final List<String> read = new ArrayList<>();

    private final List<String> driven = new ArrayList<>();
    private final Location place;
    private final UnitModel definition;
    private final Directory directory;
    private final List<Input> inputs = new ArrayList<>();

    private UnitDraft(Location place, UnitModel definition, Directory directory) {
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
        UnitModel definition;
        try {
            definition = UnitRecorder.record(type, new CaseAnswers(new GivenAnswers(element.fields()), directory));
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

    /** Reports the fields that belong to the unit's other form, for which "no such field" would mislead. */
    private static Fields withoutOtherForm(Fields given, CouplingUnit unit, ElementType form, Location place) {
        List<String> own = form.fields().stream().map(Field::name).toList();
        List<String> all = null;
        Fields.Builder kept = Fields.builder();
        for (int i = 0; i < given.size(); i++) {
            String name = given.name(i);
            if (Spelling.match(name, own) == null && Spelling.match(name, OTHER_NAMES) == null) {
                all = all != null ? all : fieldsOfAllForms(unit);
                if (Spelling.match(name, all) != null) {
                    place.wrongValue(
                            name,
                            "it does not go with the unit's other fields (" + Problem.listed(own, 20)
                                    + "). Give only one of the forms that \"mes describe " + unit.type() + "\" shows.");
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

    private static List<String> fieldsOfAllForms(CouplingUnit unit) {
        try {
            return UnitTypes.describe(unit, Map.of()).fields().stream()
                    .map(Field::name)
                    .toList();
        } catch (RuntimeException e) {
            // A unit that cannot be described may still serve this case, so the field is reported as unknown.
            return List.of();
        }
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
        List<String> names = definition.portFields().stream().map(Field::name).toList();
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
            rows.reversible.add(id() + "." + port.name());
        }
        fields = port.withDefaults(fields, field -> rows.type.field(field).isPresent());
        for (Map.Entry<String, Double> decided : port.decided().entrySet()) {
            if (DottedNames.gives(fields, decided.getKey())) {
                inPorts.wrongValue(
                        name,
                        "the unit decides the " + decided.getKey() + " of this port. Remove it, and see \"mes describe "
                                + table.type.name() + "\" for the unit's own fields.");
            } else if (rows.type.field(decided.getKey()).isPresent()) {
                fields = fields.with(decided.getKey(), decided.getValue());
            }
        }
        Origin origin = new Origin(place.owner().origin().file(), inPorts.lineOf(name));
        return directory.add(
                Element.of(id() + "." + port.name(), rows.type.name(), fields, origin), section, rows, this);
    }

    /** Reads the unit's own fields, and finds what its formulas read. */
    void read() {
        table.read(place.problems(), this);
        if (!table.wrong.get(0)) {
            UnitRules.check(definition, table.whole().values(0), place);
        }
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
        List<String> clashes = new ArrayList<>(definition.dimensionClashes());
        for (int i = 0; i < definition.inputs().size(); i++) {
            UnitInput input = definition.inputs().get(i);
            Dimension expected = definition.dimensions().get(i);
            if (input.source() == UnitInput.Source.PARAMETER) {
                inputs.add(new Input(id(), input.quantity(), Double.NaN));
            } else {
                readFrom(owner(input), input)
                        .filter(found -> !found.dimension().exponents().equals(expected.exponents()))
                        .ifPresent(found -> clashes.add(
                                "reads " + input.text() + " as " + expected + " in place of " + found.dimension()));
            }
        }
        if (!clashes.isEmpty()) {
            place.problems().add(UnitTypes.dimensionWarning(table.type.name(), clashes, List.of(id())));
        }
    }

    /** The element that has an input; null after a mistake that has been reported. */
    private Directory.@Nullable Entry owner(UnitInput input) {
        if (input.source() == UnitInput.Source.ELEMENT) {
            Directory.Entry other =
                    named(table, 0, table.type.field(input.owner()).orElseThrow());
            if (other != null && Double.isNaN(input.whenOut())) {
                String id = other.element().id();
                read.add(id);
                if (input.owner().equals(UnitDefinition.DRIVES) && !driven.contains(id)) {
                    driven.add(id);
                }
            }
            return other;
        }
        Directory.Entry port = ports.get(input.owner());
        if (port == null || input.source() == UnitInput.Source.PORT) {
            return port;
        }
        TableDraft rows = Objects.requireNonNull(port.table());
        Field linkEnd = rows.type.exchange() == ElementType.Exchange.DRAWS ? ElementType.FROM : ElementType.TO;
        return named(rows, port.row(), rows.type.category() == ElementType.Category.LINK ? linkEnd : ElementType.NODE);
    }

    private Directory.@Nullable Entry named(TableDraft rows, int row, Field reference) {
        return rows.columns().of(reference).object(row) instanceof String id ? directory.element(id) : null;
    }

    private Optional<Field> readFrom(Directory.@Nullable Entry entry, UnitInput input) {
        TableDraft rows = entry == null ? null : entry.table();
        if (entry == null || rows == null) {
            return Optional.empty();
        }
        SectionDraft section = entry.section();
        String quantity =
                input.quantity().isEmpty() && section != null ? section.carrier.energyQuantity() : input.quantity();
        // Of another unit, only the parameters are variables.
        Optional<Field> field = rows.type
                .field(quantity)
                .filter(found -> section == null ? found.kind() == Field.Kind.QUANTITY : found.isReported());
        if (field.isEmpty()) {
            place.wrongValue(
                    (input.source() == UnitInput.Source.ELEMENT ? "" : UnitModel.PORTS + ".") + input.owner(),
                    "the " + rows.type + " " + Spelling.quote(entry.element().id()) + " has no " + quantity
                            + ". Name an element that has.");
        }
        inputs.add(new Input(entry.element().id(), quantity, input.whenOut()));
        return field;
    }

    ValidUnit valid() {
        List<ValidUnit.Connection> connections = definition.ports().stream()
                .filter(port -> ports.containsKey(port.name()))
                .map(port -> new ValidUnit.Connection(id() + "." + port.name(), port.isReversible()))
                .toList();
        return new ValidUnit(table.whole(), definition, inputs, connections, read, driven);
    }
}

package org.mes.solver.validate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.fields.CommonFields;
import org.mes.solver.fields.DottedNames;
import org.mes.solver.fields.FieldLayout;
import org.mes.solver.fields.FieldReader;
import org.mes.solver.fields.GivenAnswers;
import org.mes.solver.fields.GivenValue;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.RowValues;
import org.mes.solver.fields.Spelling;
import org.mes.solver.lists.Lists;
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

    private final Location place;
    private final UnitModel definition;
    private final Directory directory;
    private final UnitPorts ports;
    private final UnitInputs inputs;

    private UnitDraft(Location place, UnitModel definition, Directory directory) {
        this.place = place;
        this.definition = definition;
        this.directory = directory;
        ElementType type = definition.type();
        table = new TableDraft(type, new FieldLayout(type.fields()));
        ports = new UnitPorts(this, place, definition, directory);
        inputs = new UnitInputs(table, place, definition, directory, ports);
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
        Fields flat = DottedNames.flatten(place, unit.table.layout, definition.matrices());
        directory.add(
                element.withFields(withoutOtherForm(flat, type, unit.table.layout, place)), null, unit.table, null);
        return unit;
    }

    /** Reports the fields that belong to the unit's other form, for which "no such field" would mislead. */
    private static Fields withoutOtherForm(Fields given, CouplingUnit unit, FieldLayout form, Location place) {
        List<String> all = null;
        Fields kept = given;
        for (int i = 0; i < given.size(); i++) {
            String name = given.name(i);
            if (form.position(name) < 0
                    && Spelling.match(name, OTHER_NAMES) == null
                    && form.positionInAnyCase(name) < 0) {
                all = all != null ? all : fieldsOfAllForms(unit);
                if (Spelling.match(name, all) != null) {
                    place.wrongValue(
                            name,
                            "it does not go with the unit's other fields ("
                                    + Problem.listed(Lists.map(form.fields(), Field::name), 20)
                                    + "). Give only one of the forms that \"mes describe " + unit.type() + "\" shows.");
                    kept = kept.without(name);
                } else if (DottedNames.isGroup(name, all)) {
                    place.wrongValue(name, "give fields in { }, not a single value.");
                    kept = kept.without(name);
                }
            }
        }
        return kept;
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

    @Override
    public Optional<String> placeFor(String name, Object value) {
        return ports.placeFor(name, value);
    }

    void connect() {
        ports.connect();
    }

    /** Reads the unit's own fields, and finds what its formulas read. */
    void read() {
        table.read(place.problems(), this);
        if (!table.wrong.get(0)) {
            UnitRules.check(definition, new RowValues(table.columns(), 0), place);
        }
        ports.check();
        inputs.find();
    }

    ValidUnit valid() {
        return new ValidUnit(table.whole(), definition, inputs.all, ports.connections(), inputs.needed, inputs.driven);
    }
}

package org.mes.solver.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.checked.Input;
import org.mes.solver.fields.Location;
import org.mes.solver.fields.Spelling;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitModel;
import org.mes.solver.unit.UnitTypes;

/** Finds the elements and quantities that one unit's formulas read. */
final class UnitInputs {
    final List<Input> all = new ArrayList<>();
    /** The other elements without which it cannot run. */
    final List<String> needed = new ArrayList<>();

    final List<String> driven = new ArrayList<>();

    private final TableDraft table;
    private final Location place;
    private final UnitModel definition;
    private final Directory directory;
    private final UnitPorts ports;

    UnitInputs(TableDraft table, Location place, UnitModel definition, Directory directory, UnitPorts ports) {
        this.table = table;
        this.place = place;
        this.definition = definition;
        this.directory = directory;
        this.ports = ports;
    }

    /** Also warns of dimensions that do not fit, within the formulas or against the quantities that they read. */
    void find() {
        List<String> clashes = new ArrayList<>(definition.dimensionClashes());
        for (int i = 0; i < definition.inputs().size(); i++) {
            UnitInput input = definition.inputs().get(i);
            Dimension expected = definition.dimensions().get(i);
            if (input.source() == UnitInput.Source.PARAMETER) {
                all.add(new Input(place.owner().id(), input.quantity(), Double.NaN));
            } else {
                readFrom(owner(input), input)
                        .filter(found -> !found.dimension().exponents().equals(expected.exponents()))
                        .ifPresent(found -> clashes.add(
                                "reads " + input.text() + " as " + expected + " in place of " + found.dimension()));
            }
        }
        if (!clashes.isEmpty()) {
            place.problems()
                    .add(UnitTypes.dimensionWarning(
                            table.type.name(), clashes, List.of(place.owner().id())));
        }
    }

    /** The element that has an input; null after a mistake that has been reported. */
    private Directory.@Nullable Entry owner(UnitInput input) {
        if (input.source() == UnitInput.Source.ELEMENT) {
            Directory.Entry other =
                    named(table, 0, table.type.field(input.owner()).orElseThrow());
            if (other != null && Double.isNaN(input.whenOut())) {
                String id = other.element().id();
                needed.add(id);
                if (input.owner().equals(UnitDefinition.DRIVES) && !driven.contains(id)) {
                    driven.add(id);
                }
            }
            return other;
        }
        Directory.Entry port = ports.find(input.owner());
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
        all.add(new Input(entry.element().id(), quantity, input.whenOut()));
        return field;
    }
}

package org.mes.solver.kit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Section;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.fields.GivenAnswers;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitModel;
import org.mes.solver.unit.UnitRecorder;

/** The case in which one unit is tried: each port and each element that it reads has a section of one node. */
public final class UnitBench {
    private static final String ID = "unit";

    private final UnitModel model;
    private final Fields fields;
    private final List<Change> changes;

    /** Each change is to a port, to a node, or to the element that a field of the unit names. */
    public UnitBench(CouplingUnit unit, Fields fields, List<Change> changes) {
        this.fields = fields;
        this.changes = changes;
        Fields connected = Fields.EMPTY;
        for (Change change : changes) {
            connected = connected.with(change.element(), node(change.element()));
        }
        model = UnitRecorder.record(unit, new GivenAnswers(fields.with(UnitModel.PORTS, connected)));
    }

    public static String node(String port) {
        return port + "-node";
    }

    public UnitModel model() {
        return model;
    }

    /** One for each port and element, so that each has just the quantities that the unit reads of it. */
    public List<Carrier> carriers() {
        return owners().stream()
                .<Carrier>map(owner -> new MinimalCarrier(
                        section(owner), family(owner), quantities(owner, true), quantities(owner, false)))
                .toList();
    }

    public Case trial() {
        Case.Builder trial = Case.builder();
        Element unit = Element.of(ID, model.unit().type(), fields, Origin.NONE);
        for (String owner : owners()) {
            Section.Builder section = Section.builder(section(owner))
                    .node(Element.node(node(owner)))
                    .terminal(Element.terminal(owner + "-network", "network", node(owner)));
            if (port(owner).isPresent()) {
                unit = unit.withPort(owner, node(owner));
            } else {
                section.terminal(Element.terminal(owner, "load", node(owner)).with(MinimalCarrier.ENERGY.name(), 0));
                unit = unit.with(owner, owner);
            }
            trial.section(section.build());
        }
        return trial.coupling(unit)
                .build()
                .with(changes.stream()
                        .map(change -> port(change.element()).isPresent()
                                ? new Change(ID + "." + change.element(), change.field(), change.value())
                                : change)
                        .toList());
    }

    private String family(String owner) {
        return port(owner).map(RecordedPort::carrier).orElse("machines");
    }

    /** The first of a family bears the family's name. */
    private String section(String owner) {
        boolean first = owners().stream()
                .takeWhile(other -> !other.equals(owner))
                .map(this::family)
                .noneMatch(family(owner)::equals);
        return first ? family(owner) : family(owner) + "-" + owner;
    }

    private List<String> owners() {
        return model.inputs().stream()
                .map(UnitInput::owner)
                .filter(owner -> !owner.isEmpty())
                .distinct()
                .toList();
    }

    private Optional<RecordedPort> port(String name) {
        return model.ports().stream().filter(port -> port.name().equals(name)).findFirst();
    }

    private Collection<Field> quantities(String owner, boolean ofNode) {
        Map<String, Field> quantities = new LinkedHashMap<>();
        for (int i = 0; i < model.inputs().size(); i++) {
            UnitInput input = model.inputs().get(i);
            // A test may also fix on one port what the unit reads only of another.
            boolean fixedHere = !input.owner().isEmpty()
                    && !ofNode
                    && changes.stream()
                            .anyMatch(change -> change.element().equals(owner)
                                    && change.field().equals(input.quantity()));
            if ((input.owner().equals(owner) || fixedHere)
                    && !input.quantity().isEmpty()
                    && (input.source() == UnitInput.Source.NODE) == ofNode) {
                quantities.put(
                        input.quantity(),
                        Field.quantity(input.quantity(), model.dimensions().get(i), ""));
            }
        }
        return quantities.values();
    }
}

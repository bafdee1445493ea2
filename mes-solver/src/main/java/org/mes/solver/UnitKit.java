package org.mes.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mes.api.carrier.Carrier;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Origin;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.schema.Field;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.kit.MinimalCarrier;
import org.mes.solver.unit.RecordedPort;
import org.mes.solver.unit.UnitFormula;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitRecorder;

/**
 * Tries one coupling unit on its own, for its author's tests. Each port gets a network of one node that takes or gives
 * whatever is needed. The unit's id is {@code unit}, and a port's energy flow is the quantity {@code energy} of
 * {@code unit.<port>}. The checks throw {@link AssertionError}, which any test framework reports. Immutable.
 */
public final class UnitKit {
    private static final String ID = "unit";
    private static final double STEP = 1e-6;

    private final CouplingUnit unit;
    private final Fields fields;
    private final List<Change> fixed;

    private UnitKit(CouplingUnit unit, Fields fields, List<Change> fixed) {
        this.unit = unit;
        this.fields = fields;
        this.fixed = fixed;
    }

    /** A kit for a unit, with nothing given yet. */
    public static UnitKit of(CouplingUnit unit) {
        return new UnitKit(unit, Fields.EMPTY, List.of());
    }

    /** A copy with one of the unit's fields given, as in a case. */
    public UnitKit with(String field, Object value) {
        return new UnitKit(unit, fields.with(field, value), fixed);
    }

    /** A copy with a port's energy flow fixed, in watts. */
    public UnitKit fix(String port, double watts) {
        return fix(port, MinimalCarrier.ENERGY.name(), watts);
    }

    /** A copy with a quantity fixed, in SI: of a port, or of the element that one of the unit's fields names. */
    public UnitKit fix(String portOrField, String quantity, double value) {
        return new UnitKit(
                unit,
                fields,
                Stream.concat(fixed.stream(), Stream.of(new Change(portOrField, quantity, value)))
                        .toList());
    }

    /** Checks that the unit adds, compares and equates only like dimensions, and returns this kit. */
    public UnitKit checkDimensions() {
        List<String> clashes = definition().dimensionClashes();
        if (!clashes.isEmpty()) {
            throw new AssertionError(unit.type() + " " + String.join("; ", clashes));
        }
        return this;
    }

    /** Checks that at the solution each equation is smooth and has the slopes of central differences; returns this kit. */
    public UnitKit checkDerivatives() {
        Result result = solve();
        if (result.status() != Status.CONVERGED) {
            throw new AssertionError(unit.type() + " is " + result.status().word() + ": " + result.problems());
        }
        UnitRecorder definition = definition();
        double[] point = definition.inputs().stream()
                .mapToDouble(input -> result.value(
                        element(input), input.quantity().isEmpty() ? MinimalCarrier.ENERGY.name() : input.quantity()))
                .toArray();
        definition.equations().forEach(equation -> checkSlopes(equation, point, definition.inputs()));
        return this;
    }

    private static void checkSlopes(UnitFormula equation, double[] point, List<UnitInput> inputs) {
        double[] slopes = new double[point.length];
        double[] unused = new double[point.length];
        equation.evaluate(point, slopes);
        double size = Arrays.stream(equation.inputs())
                .mapToDouble(input -> Math.abs(slopes[input] * point[input]))
                .sum();
        for (int input : equation.inputs()) {
            double scale = point[input] == 0 ? 1 : Math.abs(point[input]);
            double[] moved = point.clone();
            moved[input] = point[input] + STEP * scale;
            double above = equation.evaluate(moved, unused);
            moved[input] = point[input] - STEP * scale;
            double difference = (above - equation.evaluate(moved, unused)) / (2 * STEP * scale);
            if (!(Math.abs(difference - slopes[input]) <= 1e-5 * Math.abs(difference) + 1e-8 * size / scale)) {
                throw new AssertionError("The equation " + equation.field() + " is not smooth in "
                        + (inputs.get(input).owner() + " " + inputs.get(input).quantity()).strip() + ": its slope is "
                        + slopes[input] + " and its central difference " + difference);
            }
        }
    }

    /** Solves the unit between its minimal networks. */
    public Result solve() {
        UnitRecorder definition = definition();
        Map<String, Section.Builder> sections = new LinkedHashMap<>();
        Element element = Element.of(ID, unit.type(), fields, Origin.NONE);
        for (RecordedPort port : definition.ports()) {
            addNode(sections.computeIfAbsent(port.carrier(), Section::builder), port.name());
            element = element.withPort(port.name(), port.name() + "-node");
        }
        Map<String, Map<String, Field>> quantities = new HashMap<>();
        for (UnitInput input : definition.inputs()) {
            String carrier = definition.ports().stream()
                    .filter(port -> port.name().equals(input.owner()))
                    .map(RecordedPort::carrier)
                    .findFirst()
                    .orElse("machines");
            if (input.source() == UnitInput.Source.ELEMENT && element.fields().get(input.owner()) == null) {
                addNode(sections.computeIfAbsent(carrier, Section::builder), input.owner())
                        .terminal(Element.terminal(input.owner(), "load", input.owner() + "-node")
                                .with("energy", 0));
                element = element.with(input.owner(), input.owner());
            }
            if (input.source() != UnitInput.Source.PARAMETER
                    && !input.quantity().isEmpty()) {
                quantities
                        .computeIfAbsent(carrier, key -> new HashMap<>())
                        .put(input.quantity(), Field.quantity(input.quantity(), definition.dimension(input), ""));
            }
        }
        Case.Builder trial = Case.builder().coupling(element);
        sections.values().forEach(section -> trial.section(section.build()));
        List<Carrier> carriers = sections.keySet().stream()
                .<Carrier>map(name -> new MinimalCarrier(
                        name, quantities.getOrDefault(name, Map.of()).values()))
                .toList();
        List<Change> changes = fixed.stream()
                .map(change ->
                        definition.ports().stream().anyMatch(port -> port.name().equals(change.element()))
                                ? new Change(ID + "." + change.element(), change.field(), change.value())
                                : change)
                .toList();
        return Solver.create(new Catalog(carriers, List.of(unit)))
                .solve(trial.build().with(changes));
    }

    private static Section.Builder addNode(Section.Builder section, String name) {
        return section.node(Element.node(name + "-node"))
                .terminal(Element.terminal(name + "-network", "network", name + "-node"));
    }

    private static String element(UnitInput input) {
        return switch (input.source()) {
            case PARAMETER -> ID;
            case PORT -> ID + "." + input.owner();
            case ELEMENT -> input.owner();
        };
    }

    private UnitRecorder definition() {
        return UnitRecorder.record(
                unit,
                name -> fields.get(name) != null,
                name -> fields.get(name) instanceof List<?> names
                        ? names.stream().map(Object::toString).toList()
                        : List.of());
    }
}

package org.mes.solver.checked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.fields.FieldLayout;
import org.mes.solver.fields.Limit;
import org.mes.solver.lists.Lists;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitModel;

/** A validated coupling unit. */
public final class ValidUnit {
    /** A port that is connected, by the id of its terminal. */
    public record Connection(String id, boolean reversible) {}

    private final ColumnTable table;
    private final UnitModel definition;
    private final List<Input> inputs;
    private final List<Connection> ports;
    private final List<String> needs;
    private final List<String> driven;

    /**
     * @param read the ids of the other elements without which it cannot run
     * @param driven those of them that cannot run without it either
     */
    public ValidUnit(
            ColumnTable table,
            UnitModel definition,
            List<Input> inputs,
            List<Connection> ports,
            List<String> read,
            List<String> driven) {
        this.table = table;
        this.definition = definition;
        this.inputs = inputs;
        this.ports = ports;
        this.driven = driven;
        List<String> needed = new ArrayList<>(Lists.map(ports, Connection::id));
        needed.addAll(read);
        needs = List.copyOf(needed);
    }

    public String id() {
        return table.id(0);
    }

    /** Its type, with the parameters and results that this unit has. */
    public ElementType type() {
        return table.type();
    }

    public FieldLayout layout() {
        return table.layout();
    }

    /** What it declared. */
    public UnitModel model() {
        return definition;
    }

    /** Its parameters and states. */
    public List<Field> parameters() {
        return Lists.map(definition.variables(), UnitModel.Variable::field);
    }

    /** The value of one of its fields; NaN if it is absent or solved for. */
    public double value(Field field) {
        return table.numbers(field)[0];
    }

    /** A start value; NaN if the user gave none. */
    public double start(Field field) {
        double[] starts = table.starts(field);
        return starts == null ? Double.NaN : starts[0];
    }

    /** The limits on its parameters and results. */
    public List<Limit> limits() {
        return table.limits();
    }

    public List<Connection> ports() {
        return ports;
    }

    /** The ids of its ports, then of the other elements without which it cannot run. */
    public List<String> needs() {
        return needs;
    }

    /** The ids of the elements that stop when all units that drive them have. */
    public List<String> driven() {
        return driven;
    }

    /** How many of its ports' energy flows its equations decide. One on temperatures or blends alone decides none. */
    public int decidedFlows() {
        int equations = 0;
        Set<String> unknowns = new HashSet<>();
        for (UnitModel.Equation equation : definition.equations()) {
            List<UnitInput> read = Arrays.stream(equation.law().inputs())
                    .mapToObj(definition.inputs()::get)
                    .toList();
            if (Arrays.stream(equation.law().inputs()).anyMatch(this::isFlow)) {
                equations++;
                read.stream().filter(this::isUnknown).forEach(input -> unknowns.add(input.quantity()));
            }
        }
        return equations - unknowns.size();
    }

    private boolean isFlow(int index) {
        UnitInput input = definition.inputs().get(index);
        Dimension dimension = definition.dimensions().get(index);
        return input.source() == UnitInput.Source.PORT
                && List.of(Dimension.POWER, Dimension.MASS_FLOW, Dimension.VOLUME_FLOW)
                        .contains(dimension);
    }

    private boolean isUnknown(UnitInput input) {
        return input.source() == UnitInput.Source.PARAMETER
                && Double.isNaN(value(type().field(input.quantity()).orElseThrow()));
    }

    /** What its formulas read. */
    public List<Input> inputs() {
        return inputs;
    }
}

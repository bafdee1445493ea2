package org.mes.solver.checked;

import java.util.List;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.fields.Limit;
import org.mes.solver.unit.UnitFormula;
import org.mes.solver.unit.UnitRecorder;

/** A validated coupling unit. */
public final class ValidUnit {
    private final ColumnTable table;
    private final UnitRecorder definition;
    private final List<Input> inputs;
    private final List<String> oneWayPorts;

    public ValidUnit(ColumnTable table, UnitRecorder definition, List<Input> inputs) {
        this.table = table;
        this.definition = definition;
        this.inputs = inputs;
        oneWayPorts = definition.ports().stream()
                .filter(port -> !port.isReversible())
                .map(port -> table.id(0) + "." + port.name())
                .toList();
    }

    public String id() {
        return table.id(0);
    }

    /** Its type, with the parameters and results that this unit has. */
    public ElementType type() {
        return table.type();
    }

    public List<Field> parameters() {
        return definition.parameters();
    }

    /** A parameter's value; NaN if it is solved for. */
    public double value(int parameter) {
        return table.numbers(parameters().get(parameter))[0];
    }

    /** A parameter's start value; NaN if the user gave none. */
    public double start(int parameter) {
        double[] starts = table.starts(parameters().get(parameter));
        return starts == null ? Double.NaN : starts[0];
    }

    /** The limits on its parameters and results. */
    public List<Limit> limits() {
        return table.limits();
    }

    /** The ids of the ports whose energy flow must not be negative. */
    public List<String> oneWayPorts() {
        return oneWayPorts;
    }

    /** What its formulas read. */
    public List<Input> inputs() {
        return inputs;
    }

    public List<UnitFormula> equations() {
        return definition.equations();
    }

    public List<UnitFormula> results() {
        return definition.results();
    }
}

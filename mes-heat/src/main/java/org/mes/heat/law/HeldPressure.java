package org.mes.heat.law;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.heat.circuit.Nodes;

/** Turns the fixed pressure of a node into the set point of a device, which may fail to hold it. */
public final class HeldPressure {
    private HeldPressure() {}

    /** Adds the equation pressure - set point = 0 for an element, and returns it for that element's limits. */
    public static int release(Nodes nodes, int node, Table table, int row, Assembly assembly) {
        Nodes.PressureForm form = nodes.givenForm(node);
        int setPoint = assembly.setPoint(nodes.table, form.field(), node);
        int pressure = nodes.pressure[node];
        double zero = form.zero().applyAsDouble(node);
        int equation = assembly.equation(table, row, "held pressure", Dimension.PRESSURE, pressure);
        assembly.term(
                equation,
                (at, x, gradient) -> {
                    gradient.add(pressure, 1);
                    gradient.add(setPoint, -form.pascals());
                    return x[pressure] - zero - form.pascals() * x[setPoint];
                },
                row);
        return equation;
    }
}

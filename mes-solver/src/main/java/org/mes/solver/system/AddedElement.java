package org.mes.solver.system;

import org.mes.api.carrier.Formula;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.fields.FieldLayout;

/** An element that joins an assembled system and owns its variables and equations, as a control does. */
public final class AddedElement {
    private final EquationSystem system;
    private final Place place;
    private final FormulaBlock laws;

    public AddedElement(EquationSystem system, String section, ElementType type, String id) {
        this.system = system;
        int owner = system.addOwner(id);
        place = new Place(section, type, new FieldLayout(type.fields()), id, owner);
        system.addPlace(place);
        laws = new FormulaBlock(system);
        system.blocks.add(laws);
    }

    /** A fixed value that changes can set and results report. */
    public int parameter(Field field, double value) {
        int variable = system.addQuantity(place, 0, field, value);
        system.variables.setBase(variable, value == 0 ? 1 : value);
        place.bind(new Binding(-1, field, Formula.variable(variable), row -> variable, row -> variable));
        return variable;
    }

    /** A fixed value that users do not see. */
    public int mode(double value) {
        int variable = system.addVariable(place, 0, "mode", Dimension.NUMBER, value);
        system.variables.setBase(variable, 1);
        return variable;
    }

    /** An unknown of the size of 1. */
    public int unknown(String name) {
        int variable = system.addVariable(place, 0, name, Dimension.NUMBER, Double.NaN);
        system.variables.setBase(variable, 1);
        return variable;
    }

    /** The equation that a formula is zero, where the formula has the size of the base. */
    public int equation(String name, Dimension dimension, double base, int pivot, Formula law) {
        int equation = system.addEquation(place, 0, name, dimension, pivot);
        system.equations.setBase(equation, base);
        laws.addEquation(equation, law, 0, -1);
        return equation;
    }

    public void report(Field result, Formula formula) {
        place.bind(new Binding(-1, result, formula, Binding.Rows.NONE, Binding.Rows.NONE));
    }
}

package org.mes.api.unit;

import java.util.List;
import java.util.Optional;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.UsualRange;

/** Where a unit declares what it is. Implemented by MES only. */
public interface UnitDefinition {
    /** The carrier of a port that may be connected to any. */
    String ANY_CARRIER = "any";

    /** The field in which a unit names the element that it drives. See {@link #driving}. */
    String DRIVES = "drives";

    /** A port that draws from a carrier, such as {@code gas}, {@code power} or {@code heat}. */
    Port input(String name, String carrier);

    /** A port that supplies a carrier. */
    Port output(String name, String carrier);

    /** A port that draws, and that the case may leave out; empty if it does. */
    Optional<Port> optionalInput(String name, String carrier);

    /** A port that supplies, and that the case may leave out; empty if it does. */
    Optional<Port> optionalOutput(String name, String carrier);

    /**
     * A parameter: fixed when the case gives it, and solved for when left out. A name such as {@code fuelCurve.linear}
     * stands in the group {@code fuelCurve}.
     */
    Parameter parameter(String name);

    /** Parameters that the case must give as a list of rows. They are named {@code name.row.column}, from 1. */
    List<List<Expression>> matrix(String name, int rows, int columns, String help);

    /** A list of names that the case must give. When a type is described it holds one placeholder. */
    List<String> names(String name, String help);

    /** A curve that the case must give, with what its argument and its values measure. */
    CurveParameter curve(String name, Dimension argument, Dimension value, String help);

    /** A table that the case must give, with what its two arguments and its values measure. */
    TableParameter table(String name, Dimension rows, Dimension columns, Dimension value, String help);

    /** The word that the case chooses, spelled as here; the first if it chooses none. */
    String choice(String name, List<String> words, String help);

    /** True or false, as the case says. */
    boolean flag(String name, boolean byDefault, String help);

    /** A text, as the case gives it. */
    String text(String name, String byDefault, String help);

    /** Whether the case gives a field or group, for a unit with several forms. A type is described with both answers. */
    boolean has(String name);

    /**
     * A quantity of another element. The unit stops when that element does. With the name {@value #DRIVES}, this is the
     * same as {@link #driving}.
     *
     * @param name the unit's field that holds the element's id
     */
    Expression quantityOf(String name, String quantity, Dimension dimension, String help);

    /**
     * A quantity of the element that this unit drives, which the case names in the field {@value #DRIVES}. Each stops
     * with the other: in an outage study, the element stops when all units that drive it have.
     */
    default Expression driving(String quantity, Dimension dimension, String help) {
        return quantityOf(DRIVES, quantity, dimension, help);
    }

    /**
     * A quantity of another element, for a unit that goes on without that element.
     *
     * @param name the unit's field that holds the element's id
     * @param whenOut the SI value while the element is out of service or unsupplied
     */
    Expression quantityOf(String name, String quantity, Dimension dimension, double whenOut, String help);

    /**
     * A state, which results report at the end of each step. The state {@code energy} gives the unit the fields
     * {@code initialEnergy}, {@code finalEnergy} (the least that a plan may end with) and {@code stepLength}. A state
     * that measures energy counts as stored in the energy balance.
     */
    State state(String name, Dimension dimension);

    /** How long the step lasts, in seconds: an hour in a single solve, unless the case gives {@code stepLength}. */
    Expression stepLength();

    /** A constant in SI. */
    Expression constant(double value, Dimension dimension);

    /** An equation: both sides are equal. */
    void equation(String name, Expression left, Expression right);

    /** An equation that holds a value at a target as far as its limits allow. */
    SetPoint setPoint(String name, Expression value, Expression target);

    /**
     * Warns if a formula of parameters lies outside its usual range, as {@link Parameter#usually} does for one.
     *
     * @param name what the value is, in plain words, such as "total efficiency"
     */
    void usually(String name, Expression value, UsualRange range);

    /** Reports one more quantity in the unit's results. */
    void result(String name, Dimension dimension, Expression value, String help);
}

package org.mes.power.schema;

import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.ElementType.Category;
import org.mes.api.schema.ElementType.Exchange;
import org.mes.api.schema.Field;

/** The loads, sources and shunts, and their fields. */
public final class TerminalFields {
    public static final Field ACTIVE_POWER = Field.quantity(
                    "activePower", Dimension.POWER, "The active power of all three phases.")
            .flow();
    public static final Field REACTIVE_POWER = Field.quantity(
                    "reactivePower", Dimension.REACTIVE_POWER, "The reactive power of all three phases.")
            .flow();
    public static final Field POWER_FACTOR = Field.constant(
                    "powerFactor",
                    Dimension.NUMBER,
                    "cos phi, in place of reactivePower; negative if the two powers have opposite signs.")
            .between(-1, 1)
            .insteadOf("reactivePower", "nominalReactivePower");
    public static final Field NOMINAL_ACTIVE = Field.quantity(
                    "nominalActivePower", Dimension.POWER, "The active power at the nominal voltage.")
            .flow()
            .insteadOf("activePower");
    public static final Field NOMINAL_REACTIVE = Field.quantity(
                    "nominalReactivePower", Dimension.REACTIVE_POWER, "The reactive power at the nominal voltage.")
            .flow()
            .insteadOf("reactivePower");
    public static final Field ACTIVE_CURRENT = part("activeConstantCurrent", NOMINAL_ACTIVE, "the voltage");
    public static final Field ACTIVE_IMPEDANCE = part("activeConstantImpedance", NOMINAL_ACTIVE, "the voltage squared");
    public static final Field REACTIVE_CURRENT = part("reactiveConstantCurrent", NOMINAL_REACTIVE, "the voltage");
    public static final Field REACTIVE_IMPEDANCE =
            part("reactiveConstantImpedance", NOMINAL_REACTIVE, "the voltage squared");
    public static final Field ACTIVE_SHARE = Field.constant(
                    "activeShare", Dimension.NUMBER, "Its weight among the node's sources with a free active power.")
            .atLeast(0)
            .weight();
    public static final Field REACTIVE_SHARE = Field.constant(
                    "reactiveShare",
                    Dimension.NUMBER,
                    "Its weight among the sources that hold one voltage; by default its range.")
            .atLeast(0)
            .weight();
    public static final Field SLACK_WEIGHT = Field.constant(
                    "slackWeight",
                    Dimension.NUMBER,
                    "Its weight in covering what its island lacks, on top of any activePower that it gives.")
            .atLeast(0)
            .balancing()
            .weight();
    public static final Field BASE_REACTIVE = Field.constant(
            "baseReactivePower", Dimension.REACTIVE_POWER, "What it supplies before its reactiveShare of the rest.");
    public static final Field REGULATES =
            Field.of(Field.Kind.NODE, "regulates", "The node whose voltage it holds, if that is not its own.");
    public static final Field MIN_REACTIVE =
            Field.constant("minReactivePower", Dimension.REACTIVE_POWER, "The least it supplies under reactiveLimits.");
    public static final Field MAX_REACTIVE =
            Field.constant("maxReactivePower", Dimension.REACTIVE_POWER, "The most it supplies under reactiveLimits.");
    public static final Field SHUNT_ACTIVE = Field.result("activePower", Dimension.POWER, "The active power drawn.")
            .flow();
    public static final Field SHUNT_REACTIVE = Field.result(
                    "reactivePower", Dimension.REACTIVE_POWER, "The reactive power drawn.")
            .flow();

    private static final Field[] VOLTAGE_DEPENDENCE = {
        NOMINAL_ACTIVE, NOMINAL_REACTIVE, ACTIVE_CURRENT, ACTIVE_IMPEDANCE, REACTIVE_CURRENT, REACTIVE_IMPEDANCE
    };
    private static final String VOLTAGE_LAW =
            "power = nominal power (1 + constantCurrent (voltagePu - 1) + constantImpedance (voltagePu^2 - 1))";

    public static final ElementType LOAD = ElementType.of(
                    Category.TERMINAL, "load", "A consumer; positive when it draws.")
            .with(ACTIVE_POWER, REACTIVE_POWER, POWER_FACTOR)
            .with(VOLTAGE_DEPENDENCE)
            .withEquation(VOLTAGE_LAW)
            .withEquation("reactivePower = activePower tan(acos(powerFactor))")
            .that(Exchange.DRAWS);
    public static final ElementType SOURCE = ElementType.of(
                    Category.TERMINAL,
                    "source",
                    "A generator or grid connection, and the slack if it gives no power; positive when it supplies.")
            .with(ACTIVE_POWER, REACTIVE_POWER, POWER_FACTOR, ACTIVE_SHARE, REACTIVE_SHARE, MIN_REACTIVE, MAX_REACTIVE)
            .with(SLACK_WEIGHT, BASE_REACTIVE, REGULATES)
            .with(VOLTAGE_DEPENDENCE)
            .withEquation(VOLTAGE_LAW)
            .withEquation("reactivePower = activePower tan(acos(powerFactor))")
            .that(Exchange.SUPPLIES);
    public static final ElementType SHUNT = ElementType.of(
                    Category.TERMINAL, "shunt", "A capacitor bank, reactor or other fixed admittance to earth.")
            .with(LinkFields.CONDUCTANCE, LinkFields.SUSCEPTANCE, SHUNT_ACTIVE, SHUNT_REACTIVE)
            .withEquation("activePower = conductance V^2")
            .withEquation("reactivePower = -susceptance V^2")
            .that(Exchange.DRAWS);

    private TerminalFields() {}

    private static Field part(String name, Field nominal, String law) {
        return Field.constant(name, Dimension.NUMBER, "The part of " + nominal.name() + " that follows " + law + ".");
    }
}

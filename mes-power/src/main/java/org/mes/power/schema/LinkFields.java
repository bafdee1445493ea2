package org.mes.power.schema;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.ElementType.Category;
import org.mes.api.schema.Field;

/** The links and their electrical fields. */
public final class LinkFields {
    private static final String TAP_ONLY =
            "It is the tap alone, near 1: the levels come from the nodes' nominalVoltage.";

    public static final Field RESISTANCE = Field.constant(
                    "resistance", Dimension.IMPEDANCE, "The series resistance per phase.")
            .byDefault(0);
    public static final Field REACTANCE =
            Field.constant("reactance", Dimension.IMPEDANCE, "The series reactance per phase.");
    public static final Field CONDUCTANCE = Field.constant(
                    "conductance", Dimension.ADMITTANCE, "The total conductance to earth per phase.")
            .byDefault(0);
    public static final Field SUSCEPTANCE = Field.constant(
                    "susceptance",
                    Dimension.ADMITTANCE,
                    "The total susceptance to earth per phase; positive if capacitive.")
            .byDefault(0);
    public static final Field REVERSE_RESISTANCE = reverse("reverseResistance", RESISTANCE);
    public static final Field REVERSE_REACTANCE = reverse("reverseReactance", REACTANCE);
    public static final Field REVERSE_CONDUCTANCE = reverse("reverseConductance", CONDUCTANCE);
    public static final Field REVERSE_SUSCEPTANCE = reverse("reverseSusceptance", SUSCEPTANCE);
    public static final Field RATIO = Field.quantity(
                    "ratio", Dimension.NUMBER, "The tap ratio at the from end; 1 is the ratio of the nominal voltages.")
            .positive()
            .byDefault(1)
            .usually(0.5, 2, TAP_ONLY, TAP_ONLY);
    public static final Field PHASE_SHIFT = Field.quantity(
                    "phaseShift", Dimension.ANGLE, "The angle by which the to end lags at no load.")
            .byDefault(0)
            .usually(-2 * Math.PI, 2 * Math.PI);
    public static final Field CLOSED =
            Field.of(Field.Kind.FLAG, "closed", "Whether it joins its nodes.").byDefault(true);
    public static final Field RATING = Field.constant(
                    "rating", Dimension.APPARENT_POWER, "The apparent power at full loading.")
            .positive()
            .usually(5e3, Double.POSITIVE_INFINITY);
    public static final Field ACTIVE_FROM = Field.quantity(
                    "activePowerFrom", Dimension.POWER, "The active power into the from end.")
            .flow();
    public static final Field REACTIVE_FROM = Field.quantity(
                    "reactivePowerFrom", Dimension.REACTIVE_POWER, "The reactive power into the from end.")
            .flow();
    public static final Field ACTIVE_TO = Field.quantity(
                    "activePowerTo", Dimension.POWER, "The active power into the to end.")
            .flow();
    public static final Field REACTIVE_TO = Field.quantity(
                    "reactivePowerTo", Dimension.REACTIVE_POWER, "The reactive power into the to end.")
            .flow();
    public static final Field LOSS = Field.result(
                    "activePowerLoss", Dimension.POWER, "The active power lost in the link.")
            .flow();
    public static final Field MAX_CURRENT = maxCurrent("maxCurrent", "The current at full loading.");
    public static final Field MAX_CURRENT_FROM =
            maxCurrent("maxCurrentFrom", "The current at the from end at full loading.");
    public static final Field MAX_CURRENT_TO = maxCurrent("maxCurrentTo", "The current at the to end at full loading.");
    public static final Field LOADING = Field.result(
                    "loading",
                    Dimension.NUMBER,
                    "The current over its maximum, or the apparent power over the rating, at the busier end.")
            .loadingOf(RATING, MAX_CURRENT, MAX_CURRENT_FROM, MAX_CURRENT_TO);
    public static final Field CURRENT =
            flow("current", Dimension.CURRENT, "The larger of the currents at the two ends.");
    public static final Field CURRENT_FROM = flow("currentFrom", Dimension.CURRENT, "The current at the from end.")
            .detail();
    public static final Field CURRENT_TO =
            flow("currentTo", Dimension.CURRENT, "The current at the to end.").detail();
    public static final Field APPARENT_FROM = flow(
                    "apparentPowerFrom", Dimension.APPARENT_POWER, "The apparent power at the from end.")
            .detail();
    public static final Field APPARENT_TO = flow(
                    "apparentPowerTo", Dimension.APPARENT_POWER, "The apparent power at the to end.")
            .detail();
    public static final Field ANGLE_DIFFERENCE = Field.result(
                    "angleDifference", Dimension.ANGLE, "The angle of the from node less that of the to node.")
            .detail();

    private static final Field[] FLOWS = {
        RATING,
        ACTIVE_FROM,
        REACTIVE_FROM,
        ACTIVE_TO,
        REACTIVE_TO,
        LOSS,
        LOADING,
        CURRENT,
        CURRENT_FROM,
        CURRENT_TO,
        APPARENT_FROM,
        APPARENT_TO,
        ANGLE_DIFFERENCE
    };
    public static final List<Field> REVERSE =
            List.of(REVERSE_RESISTANCE, REVERSE_REACTANCE, REVERSE_SUSCEPTANCE, REVERSE_CONDUCTANCE);

    public static final ElementType LINE = ElementType.of(
                    Category.LINK, "line", "An overhead line or cable, as a pi section.")
            .with(RESISTANCE, REACTANCE, SUSCEPTANCE, CONDUCTANCE)
            .with(NameplateFields.LINE.toArray(Field[]::new))
            .with(MAX_CURRENT)
            .with(FLOWS)
            .with(REVERSE.toArray(Field[]::new))
            .withEquation("S_from = V_from conj((V_from - V_to) / (R + jX) + V_from (G + jB) / 2), and likewise S_to");
    public static final ElementType TRANSFORMER = ElementType.of(
                    Category.LINK,
                    "transformer",
                    "An ideal transformer, then a pi section in ohm and S of the to side.")
            .with(RESISTANCE, REACTANCE, SUSCEPTANCE, CONDUCTANCE, RATIO, PHASE_SHIFT)
            .with(NameplateFields.TRANSFORMER.toArray(Field[]::new))
            .with(MAX_CURRENT_FROM, MAX_CURRENT_TO)
            .with(FLOWS)
            .with(REVERSE.toArray(Field[]::new))
            .withEquation("U = V_from (nominal_to / nominal_from) / (ratio exp(j phaseShift))")
            .withEquation("S_from = U conj((U - V_to) / (R + jX) + U (G + jB) / 2), and likewise S_to");
    public static final ElementType SWITCH = ElementType.of(
                    Category.LINK, "switch", "A breaker or coupler without impedance.")
            .with(CLOSED, MAX_CURRENT)
            .with(FLOWS)
            .withEquation("V_from = V_to while closed");

    public static final List<ElementType> TYPES = List.of(LINE, TRANSFORMER, SWITCH);

    private LinkFields() {}

    private static Field reverse(String name, Field forward) {
        return Field.constant(name, forward.dimension(), "The " + forward.name() + " in S_to, where it differs.");
    }

    private static Field maxCurrent(String name, String help) {
        return Field.constant(name, Dimension.CURRENT, help).positive();
    }

    private static Field flow(String name, Dimension dimension, String help) {
        return Field.result(name, dimension, help).flow();
    }
}

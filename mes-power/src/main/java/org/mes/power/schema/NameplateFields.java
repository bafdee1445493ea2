package org.mes.power.schema;

import java.util.List;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/** The fields that describe a line as a cable list does, and a transformer as its nameplate does. */
public final class NameplateFields {
    public static final Field LENGTH = Field.constant(
                    "length", Dimension.LENGTH, "The length, by which the values per length are multiplied.")
            .atLeast(0);
    public static final Field RESISTANCE_PER_LENGTH = Field.constant(
                    "resistancePerLength",
                    PowerDimensions.IMPEDANCE_PER_LENGTH,
                    "The resistance per phase and length of one circuit.")
            .atLeast(0)
            .insteadOf("resistance");
    public static final Field REACTANCE_PER_LENGTH = Field.constant(
                    "reactancePerLength",
                    PowerDimensions.IMPEDANCE_PER_LENGTH,
                    "The reactance per phase and length of one circuit.")
            .insteadOf("reactance");
    public static final Field INDUCTANCE_PER_LENGTH = Field.constant(
                    "inductancePerLength",
                    PowerDimensions.INDUCTANCE_PER_LENGTH,
                    "The inductance per phase and length, in place of reactancePerLength.")
            .atLeast(0)
            .insteadOf("reactance", "reactancePerLength");
    public static final Field CAPACITANCE_PER_LENGTH = Field.constant(
                    "capacitancePerLength",
                    PowerDimensions.CAPACITANCE_PER_LENGTH,
                    "The operating capacitance per phase and length of one circuit.")
            .atLeast(0)
            .insteadOf("susceptance");
    public static final Field CONDUCTANCE_PER_LENGTH = Field.constant(
                    "conductancePerLength",
                    PowerDimensions.ADMITTANCE_PER_LENGTH,
                    "The conductance to earth per phase and length of one circuit.")
            .atLeast(0)
            .insteadOf("conductance");
    public static final Field CIRCUITS = Field.constant(
                    "circuits",
                    Dimension.NUMBER,
                    "The number of equal circuits side by side; the line's other data are those of one.")
            .atLeast(1);

    public static final Field SHORT_CIRCUIT_VOLTAGE = Field.constant(
                    "shortCircuitVoltage",
                    Dimension.NUMBER,
                    "The relative short-circuit voltage uk at the rating, in place of resistance and reactance.")
            .between(0, 1)
            .positive()
            .usually(0.005, 0.4, "", "Write a percentage with its sign, as in \"6 %\".")
            .insteadOf("resistance", "reactance");
    public static final Field COPPER_LOSS = Field.constant(
                    "copperLoss", Dimension.POWER, "The loss in the windings at the rating.")
            .atLeast(0)
            .insteadOf("resistance", "reactance");
    public static final Field IRON_LOSS = Field.constant(
                    "ironLoss", Dimension.POWER, "The loss at no load and the rated voltage.")
            .atLeast(0)
            .insteadOf("conductance", "reactance");
    public static final Field NO_LOAD_CURRENT = Field.constant(
                    "noLoadCurrent", Dimension.NUMBER, "The current at no load over the rated current.")
            .between(0, 1)
            .insteadOf("susceptance", "reactance");
    public static final Field RATED_VOLTAGE_FROM = ratedVoltage("ratedVoltageFrom", "from");
    public static final Field RATED_VOLTAGE_TO = ratedVoltage("ratedVoltageTo", "to");
    public static final Field VECTOR_GROUP = Field.of(
            Field.Kind.TEXT,
            "vectorGroup",
            "Such as Dyn5: the low-voltage side lags by 30 degrees times its number, besides any phaseShift.");
    public static final Field TAP =
            Field.quantity("tap", Dimension.NUMBER, "The tap position, in steps of tapStep from the middle.");
    public static final Field TAP_STEP = Field.constant(
                    "tapStep", Dimension.NUMBER, "The share of the from winding's turns that one step of the tap adds.")
            .between(-0.5, 0.5);

    static final List<Field> LINE = List.of(
            LENGTH,
            RESISTANCE_PER_LENGTH,
            REACTANCE_PER_LENGTH,
            INDUCTANCE_PER_LENGTH,
            CAPACITANCE_PER_LENGTH,
            CONDUCTANCE_PER_LENGTH,
            CIRCUITS);
    static final List<Field> TRANSFORMER = List.of(
            SHORT_CIRCUIT_VOLTAGE,
            COPPER_LOSS,
            IRON_LOSS,
            NO_LOAD_CURRENT,
            RATED_VOLTAGE_FROM,
            RATED_VOLTAGE_TO,
            VECTOR_GROUP,
            TAP,
            TAP_STEP);

    private NameplateFields() {}

    private static Field ratedVoltage(String name, String end) {
        return Field.constant(
                        name,
                        Dimension.VOLTAGE,
                        "The rated voltage of the " + end + " winding, if it is not its node's nominalVoltage.")
                .positive()
                .usually(100, 1.5e6);
    }
}

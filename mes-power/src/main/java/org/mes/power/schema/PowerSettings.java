package org.mes.power.schema;

import java.util.List;
import org.mes.api.schema.Field;

/** The settings of the section. */
public final class PowerSettings {
    public static final Field REACTIVE_LIMITS = Field.of(
                    Field.Kind.FLAG,
                    "reactiveLimits",
                    "Whether sources give up their node's voltage at their reactive limits.")
            .byDefault(false);
    public static final Field RELEASE_REACTIVE_LIMITS = Field.of(
                    Field.Kind.FLAG,
                    "releaseReactiveLimits",
                    "Whether a source leaves a reactive limit that no longer binds; MATPOWER and pandapower never do.")
            .byDefault(true);
    public static final Field FREQUENCY = Field.constant(
                    "frequency", PowerDimensions.FREQUENCY, "The frequency at which capacitances and inductances act.")
            .positive()
            .byDefault(50);

    public static final List<Field> ALL = List.of(REACTIVE_LIMITS, RELEASE_REACTIVE_LIMITS, FREQUENCY);

    private PowerSettings() {}
}

package org.mes.fluid.hydraulics;

import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Table;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/** The flap that stops reverse flow through a pipe, valve or machine of any fluid. */
public final class NonReturn {
    public static final Field FIELD = Field.of(Field.Kind.FLAG, "nonReturn", "Whether it shuts against reverse flow.")
            .byDefault(false);

    /** For the message about a machine that would run backwards. */
    public static final String CURE = "If it has a non-return valve, give it \"nonReturn\": true.";

    private NonReturn() {}

    public static boolean isSet(Table links, int row) {
        return links.values(row).flag(FIELD);
    }

    /** The limit for a link's pressure law, which must rise with the flow: loss − (p₁ − p₂). */
    public static DeviceLimit shut(int flow) {
        return DeviceLimit.lower("shut", Dimension.MASS_FLOW, Formula.variable(flow));
    }

    /** Adds that limit to each row that has the field set. The equations and flows are given per row. */
    public static void limit(Table links, int[] equations, int[] flows, Assembly assembly) {
        for (int row = 0; row < links.size(); row++) {
            if (isSet(links, row) && !assembly.isFixed(flows[row])) {
                assembly.limit(equations[row], shut(flows[row]));
            }
        }
    }
}

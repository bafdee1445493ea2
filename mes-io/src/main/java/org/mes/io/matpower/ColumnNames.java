package org.mes.io.matpower;

import java.util.Map;

/** The matrix, row and column that a field was read from. */
final class ColumnNames {
    private static final Map<String, String> OF_BUS = Map.of(
            "nominalVoltage", "BASE_KV",
            "voltage", "VG of the generator",
            "angle", "VA",
            "start.voltage", "VM",
            "start.angle", "VA",
            "activePower", "PD",
            "reactivePower", "QD",
            "conductance", "GS",
            "susceptance", "BS",
            "limits", "VMIN and VMAX");
    private static final Map<String, String> OF_GEN = Map.of(
            "node", "GEN_BUS",
            "activePower", "PG",
            "reactivePower", "QG",
            "minReactivePower", "QMIN",
            "maxReactivePower", "QMAX",
            "reactiveShare", "QMIN and QMAX",
            "baseReactivePower", "QMIN and QMAX");
    private static final Map<String, String> OF_BRANCH = Map.of(
            "from", "F_BUS",
            "to", "T_BUS",
            "resistance", "BR_R",
            "reactance", "BR_X",
            "susceptance", "BR_B",
            "rating", "RATE_A",
            "ratio", "TAP",
            "phaseShift", "SHIFT",
            "limits", "ANGMIN and ANGMAX");

    private ColumnNames() {}

    /** Empty for a field that no column gives. */
    static String of(String id, String field) {
        String name = field.startsWith("limits.") ? "limits" : field;
        String number = id.substring(id.indexOf('-') + 1);
        if (id.isEmpty()) {
            return "";
        } else if (id.startsWith("gen-")) {
            return place(OF_GEN, name, " of " + id + " (row " + number + " of mpc.gen)");
        } else if (id.startsWith("branch-")) {
            return place(OF_BRANCH, name, " of " + id + " (row " + number + " of mpc.branch)");
        }
        return place(
                OF_BUS,
                name,
                name.equals("voltage") ? " at " + id + " in mpc.gen" : " of bus-" + number + " in mpc.bus");
    }

    private static String place(Map<String, String> columns, String field, String row) {
        return columns.containsKey(field) ? columns.get(field) + row : "";
    }
}

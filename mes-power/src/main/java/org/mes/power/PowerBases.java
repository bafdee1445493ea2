package org.mes.power;

import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.TerminalFields;

/** The typical sizes by which a section's powers and balances are scaled. */
final class PowerBases {
    private static final double DEFAULT_BASE = 1e6;

    /** A balance cancels terms of its node's short-circuit power, so it cannot be resolved far below that. */
    private static final double RESOLUTION = 1e-5;

    private PowerBases() {}

    /** Returns the base of power. */
    static double declare(Grid grid, Assembly assembly) {
        double base = typicalPower(grid.terminals());
        assembly.base(Dimension.POWER, base);
        assembly.base(Dimension.REACTIVE_POWER, base);
        assembly.base(Dimension.APPARENT_POWER, base);
        Buses buses = grid.buses();
        double[] shortCircuit = shortCircuitPowers(grid);
        for (int bus = 0; bus < buses.count; bus++) {
            if (RESOLUTION * shortCircuit[bus] > base) {
                assembly.equationBase(buses.activeBalance[bus], RESOLUTION * shortCircuit[bus]);
                assembly.equationBase(buses.reactiveBalance[bus], RESOLUTION * shortCircuit[bus]);
            }
        }
        return base;
    }

    /** The power of ten at or above the mean of the given powers. */
    private static double typicalPower(List<Terminals> terminals) {
        double sum = 0;
        int count = 0;
        for (Terminals group : terminals) {
            for (Field field : List.of(TerminalFields.ACTIVE_POWER, TerminalFields.REACTIVE_POWER)) {
                for (double power : group.table.numbers(field)) {
                    if (Math.abs(power) > 0) {
                        sum += Math.abs(power);
                        count++;
                    }
                }
            }
        }
        return count == 0 ? DEFAULT_BASE : Math.pow(10, Math.ceil(Math.log10(sum / count)));
    }

    private static double[] shortCircuitPowers(Grid grid) {
        double[] shortCircuit = new double[grid.buses().count];
        for (Branches links : grid.branches()) {
            for (int row = 0; row < links.count; row++) {
                double nominal = grid.buses().nominal[links.to[row]];
                double siemens =
                        Math.abs(links.fromEnd.seriesConductance[row]) + Math.abs(links.fromEnd.seriesSusceptance[row]);
                shortCircuit[links.from[row]] += nominal * nominal * siemens;
                shortCircuit[links.to[row]] += nominal * nominal * siemens;
            }
        }
        return shortCircuit;
    }
}

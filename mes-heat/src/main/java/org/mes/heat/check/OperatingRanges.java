package org.mes.heat.check;

import org.mes.api.carrier.CarrierModel.PhysicalRanges;
import org.mes.api.carrier.Table;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Exchanger;
import org.mes.heat.circuit.Link;

/** The ranges outside which the checks find a solution unphysical, for the optimiser to keep within. */
public final class OperatingRanges {
    private OperatingRanges() {}

    public static void list(Circuit circuit, PhysicalRanges ranges) {
        for (Exchanger exchanger : circuit.exchangers()) {
            if (!exchanger.isTwoWay() && !exchanger.isReversible()) {
                atLeast(ranges, exchanger.table(), exchanger.row(), "massFlow", 0);
            }
            if (circuit.settings().thermal()) {
                atLeast(
                        ranges,
                        exchanger.table(),
                        exchanger.row(),
                        "outflowTemperature",
                        circuit.liquid().freezing());
            }
        }
        for (Link link : circuit.links()) {
            if (link.isPump()) {
                atLeast(ranges, link.table(), link.row(), "massFlow", 0);
                atLeast(ranges, link.table(), link.row(), "pressureRise", 0);
            } else if (link.isThrottle()) {
                atLeast(ranges, link.table(), link.row(), "pressureDrop", 0);
            }
        }
    }

    private static void atLeast(PhysicalRanges ranges, Table table, int row, String quantity, double least) {
        ranges.add(table.id(row), table.type().field(quantity).orElseThrow(), least, Double.POSITIVE_INFINITY);
    }
}

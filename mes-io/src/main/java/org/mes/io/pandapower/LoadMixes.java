package org.mes.io.pandapower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.io.pandas.PandasTable.Row;

/**
 * How the power at each busbar follows its voltage. pandapower takes the plain mean of the percentages of a bus's
 * loads, and applies it to every given power there, static generators included.
 */
final class LoadMixes {
    private static final List<String> COLUMNS = List.of("i_p", "z_p", "i_q", "z_q");
    private static final double ROUNDING = 1e-12;

    private final PowerNet net;
    private final Grid grid;
    /** By busbar, a share for each of the columns. */
    private final Map<Integer, double[]> mixes = new HashMap<>();

    private final List<String> overruled = new ArrayList<>();

    LoadMixes(PowerNet net, Grid grid) {
        this.net = net;
        this.grid = grid;
        if (!net.options.voltageDependentLoads()) {
            return;
        }
        // Of the buses that switches join, the one with the highest index decides.
        Map<Grid.Bus, List<double[]>> byBus = new TreeMap<>(
                Comparator.<Grid.Bus>comparingInt(bus -> bus.id().length()).thenComparing(Grid.Bus::id));
        net.each("load", load -> {
            if (load.flag("in_service", true)) {
                double[] own = shares(load);
                if (Math.max(own[0] + own[1], own[2] + own[3]) > 1 + ROUNDING) {
                    throw load.get("const_z_p_percent", "const_z_percent")
                            .refusal("and the like give more than 100 % of a power to constant current and impedance."
                                    + " Lower them.");
                }
                byBus.computeIfAbsent(grid.bus(load, "bus"), bus -> new ArrayList<>())
                        .add(own);
            }
        });
        byBus.forEach((bus, loads) -> mixes.put(
                grid.busbar(bus),
                IntStream.range(0, COLUMNS.size())
                        .mapToDouble(
                                i -> loads.stream().mapToDouble(own -> own[i]).sum() / loads.size())
                        .toArray()));
    }

    private static double[] shares(Row row) {
        return COLUMNS.stream()
                .map(part -> row.get("const_" + part + "_percent", "const_" + part.charAt(0) + "_percent"))
                .mapToDouble(cell -> cell.number(0) / 100)
                .toArray();
    }

    /** Gives a terminal its power, which is that at the nominal voltage where it depends on the voltage. */
    void putPower(Fields.Builder fields, Row row, Grid.Bus bus, Complex power) {
        double[] mix = mixes.getOrDefault(grid.busbar(bus), new double[COLUMNS.size()]);
        put(fields, "active", "nominalActivePower", power.real(), mix[0], mix[1]);
        put(fields, "reactive", "nominalReactivePower", power.imaginary(), mix[2], mix[3]);
        if (net.options.voltageDependentLoads() && row.flag("in_service", true)) {
            double[] own = shares(row);
            if (IntStream.range(0, own.length).anyMatch(i -> Math.abs(own[i] - mix[i]) > ROUNDING)) {
                overruled.add(row.id());
            }
        }
    }

    private static void put(
            Fields.Builder fields, String kind, String nominal, double power, double current, double impedance) {
        if (current == 0 && impedance == 0) {
            fields.put(kind + "Power", power);
        } else {
            fields.put(nominal, power)
                    .put(kind + "ConstantCurrent", current)
                    .put(kind + "ConstantImpedance", impedance);
        }
    }

    void report() {
        if (!overruled.isEmpty()) {
            String message =
                    "As in pandapower, all loads and static generators of a busbar follow its voltage alike, by"
                            + " the mean percentages of its loads. That overrules those of " + Problem.listed(overruled)
                            + ".";
            net.warn("mean-voltage-dependence", message, overruled);
        }
    }
}

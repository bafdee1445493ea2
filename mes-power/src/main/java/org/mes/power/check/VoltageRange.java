package org.mes.power.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mes.api.model.Problem;
import org.mes.power.grid.Buses;
import org.mes.power.grid.Columns;
import org.mes.power.grid.Grid;
import org.mes.power.grid.Terminals;
import org.mes.power.schema.NodeFields;
import org.mes.power.schema.TerminalFields;

/** Judges the solved voltages against those that the case holds. */
public final class VoltageRange {
    private static final double LOW = 0.5;
    private static final double SAGGING = 0.8;
    private static final double VANISHED = 0.01;
    private static final double HIGH = 2;

    private final Grid grid;
    private final Buses buses;

    public VoltageRange(Grid grid) {
        this.grid = grid;
        buses = grid.buses();
    }

    /**
     * The power balances have roots that no grid runs at. A node at 0 V balances its power whatever current flows into
     * it, and a constant power can also be drawn as a huge current at a low voltage.
     */
    public boolean hasCollapsed(double[] x) {
        if (!isAnyOutside(x)) {
            return false;
        }
        double held = Math.min(1, given().min().orElse(1));
        return IntStream.range(0, buses.count).anyMatch(bus -> buses.perUnit(bus, x) < VANISHED * held)
                || grid.terminals().stream().anyMatch(terminals -> drawsConstantPowerBelow(LOW * held, terminals, x));
    }

    /** Far below any usual limit a grid is near the nose of its curve, where the upper and lower solutions draw close. */
    public boolean sags(double[] x) {
        for (int bus = 0; bus < buses.count; bus++) {
            if (x[buses.voltage[bus]] < SAGGING * buses.nominal[bus]) {
                return true;
            }
        }
        return false;
    }

    private boolean drawsConstantPowerBelow(double perUnit, Terminals terminals, double[] x) {
        double[] following = terminals.table.numbers(TerminalFields.NOMINAL_ACTIVE);
        double[] current = Columns.orElse(terminals.table, TerminalFields.ACTIVE_CURRENT, 0);
        double[] impedance = Columns.orElse(terminals.table, TerminalFields.ACTIVE_IMPEDANCE, 0);
        return IntStream.range(0, terminals.bus.length)
                .anyMatch(row -> buses.perUnit(terminals.bus[row], x) < perUnit
                        && (x[terminals.active[row]] != 0 || x[terminals.reactive[row]] != 0)
                        && (Double.isNaN(following[row]) || current[row] + impedance[row] < 1));
    }

    public void check(double[] x, Consumer<Problem> problems) {
        if (!isAnyOutside(x)) {
            return;
        }
        double highest = HIGH * Math.max(1, given().max().orElse(1));
        List<String> high = Findings.ids(buses.table, bus -> buses.perUnit(bus, x) > highest);
        if (!high.isEmpty()) {
            problems.accept(Problem.error(
                    "overvoltage",
                    "The voltage is more than twice the nominal one at " + Problem.listed(high)
                            + ". Check nominalVoltage there, and that a transformer joins different levels.",
                    high));
        }
        Findings.warn(
                problems,
                "low-voltage",
                "Below half the nominal voltage, where a grid cannot be run; check loads, impedances and nominal voltages",
                Findings.ids(buses.table, bus -> buses.perUnit(bus, x) < LOW));
    }

    private boolean isAnyOutside(double[] x) {
        for (int bus = 0; bus < buses.count; bus++) {
            double voltage = x[buses.voltage[bus]];
            if (voltage < LOW * buses.nominal[bus] || voltage > HIGH * buses.nominal[bus]) {
                return true;
            }
        }
        return false;
    }

    /** The voltages that the case gives, in per unit. */
    private DoubleStream given() {
        double[] given = buses.table.numbers(NodeFields.VOLTAGE);
        return IntStream.range(0, buses.count)
                .mapToDouble(bus -> given[bus] / buses.nominal[bus])
                .filter(Double::isFinite);
    }
}

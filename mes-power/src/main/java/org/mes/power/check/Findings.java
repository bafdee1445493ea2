package org.mes.power.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Table;
import org.mes.api.model.Problem;
import org.mes.power.grid.Branches;
import org.mes.power.grid.Buses;
import org.mes.power.law.AngleAcross;
import org.mes.power.law.VoltageAcross;

/** What is odd or unphysical in a solved grid. */
public final class Findings {
    private static final double MISMATCH = 1e-6;
    private static final double COLLAPSED_PER_UNIT = 0.5;
    private static final double LEVEL_FACTOR = 1.25;

    private Findings() {}

    public static boolean hasCollapsed(Buses buses, double[] x) {
        return !ids(buses.table, bus -> buses.perUnit(bus, x) < COLLAPSED_PER_UNIT)
                .isEmpty();
    }

    public static void checkVoltages(Buses buses, double[] x, Consumer<Problem> problems) {
        List<String> impossible = ids(buses.table, bus -> buses.perUnit(bus, x) <= 0);
        if (!impossible.isEmpty()) {
            problems.accept(Problem.error(
                    "voltage-collapse",
                    "The voltage collapses at " + Problem.listed(impossible)
                            + ". Lower the load or strengthen the grid.",
                    impossible));
            return;
        }
        warn(
                problems,
                "low-voltage",
                "Below half the nominal voltage, where a grid cannot be run; check loads, impedances and start values",
                ids(buses.table, bus -> buses.perUnit(bus, x) < COLLAPSED_PER_UNIT));
    }

    public static void checkLinks(Branches links, double[] x, Consumer<Problem> problems) {
        AngleAcross angle = new AngleAcross(links);
        checkTies(links, x, problems);
        warn(
                problems,
                "unstable-angle",
                "More than 90 degrees across the link, which is past the limit of stable operation",
                ids(
                        links.table,
                        row -> links.service(row, x) != 0
                                && Math.abs(angle.evaluate(row, x, Gradient.NONE)) > Math.PI / 2));
        if (links.tapped) {
            List<String> reversed = ids(links.table, row -> x[links.ratio[row]] <= 0);
            if (!reversed.isEmpty()) {
                problems.accept(Problem.error(
                        "negative-ratio",
                        "No positive ratio of " + Problem.listed(reversed)
                                + " meets the conditions. Check the voltage it is to keep.",
                        reversed));
            }
            return;
        }
        double[] nominal = links.buses.nominal;
        warn(
                problems,
                "voltage-levels",
                "Joins different voltage levels without a transformer",
                ids(
                        links.table,
                        row -> nominal[links.from[row]] > LEVEL_FACTOR * nominal[links.to[row]]
                                || nominal[links.to[row]] > LEVEL_FACTOR * nominal[links.from[row]]));
    }

    /** No equation holds the ends of a tie that closes a loop, so ratios around that loop may disagree. */
    private static void checkTies(Branches links, double[] x, Consumer<Problem> problems) {
        AngleAcross angle = new AngleAcross(links);
        VoltageAcross voltage = new VoltageAcross(links);
        IntPredicate apart = row -> links.isTie(row)
                && (Math.abs(angle.evaluate(row, x, Gradient.NONE)) > MISMATCH
                        || Math.abs(voltage.evaluate(row, x, Gradient.NONE))
                                > MISMATCH * links.buses.nominal[links.to[row]]);
        for (String id : ids(links.table, apart)) {
            problems.accept(Problem.error(
                    "short-circuit",
                    id + " closes a loop without impedance whose ratios or phase shifts disagree."
                            + " Give the transformers in it a reactance, or open the loop.",
                    List.of(id)));
        }
    }

    /** One warning for all the elements, if there are any. */
    public static void warn(Consumer<Problem> problems, String code, String finding, List<String> ids) {
        if (!ids.isEmpty()) {
            problems.accept(Problem.warning(code, finding + ": " + Problem.listed(ids) + ".", ids));
        }
    }

    private static List<String> ids(Table table, IntPredicate concerned) {
        List<String> ids = new ArrayList<>();
        for (int row = 0, rows = table.size(); row < rows; row++) {
            if (concerned.test(row)) {
                ids.add(table.id(row));
            }
        }
        return ids;
    }
}

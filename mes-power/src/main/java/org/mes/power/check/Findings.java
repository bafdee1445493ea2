package org.mes.power.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.mes.api.carrier.Formula.Gradient;
import org.mes.api.carrier.Table;
import org.mes.api.model.Problem;
import org.mes.power.grid.Branches;
import org.mes.power.grid.TapPosition;
import org.mes.power.law.AngleAcross;
import org.mes.power.law.VoltageAcross;

/** What is odd or unphysical in the links of a solved grid, and the wording of findings. */
public final class Findings {
    private static final double MISMATCH = 1e-6;

    private Findings() {}

    public static void checkLinks(Branches links, double[] x, Consumer<Problem> problems) {
        AngleAcross angle = new AngleAcross(links);
        checkTies(links, x, problems);
        warn(
                problems,
                "unstable-angle",
                "More than 90 degrees across the link, which is past the limit of stable operation",
                ids(links.table, row -> links.service(row, x) != 0 && Math.abs(angle.value(row, x)) > Math.PI / 2));
        TapPosition taps = links.taps;
        if (taps != null) {
            List<String> stepless = ids(links.table, row -> taps.isMovedWithoutStep(row, x));
            if (!stepless.isEmpty()) {
                problems.accept(Problem.error(
                        "missing-quantity",
                        "The tap of " + Problem.listed(stepless)
                                + " is moved, which needs a tapStep. Give it like \"2.5 %\".",
                        stepless));
            }
            List<String> reversed = ids(links.table, row -> x[links.ratio[row]] <= 0);
            if (!reversed.isEmpty()) {
                problems.accept(Problem.error(
                        "negative-ratio",
                        "No positive ratio of " + Problem.listed(reversed)
                                + " meets the conditions. Check the voltage it is to keep.",
                        reversed));
            }
        }
    }

    /** No equation holds the ends of a tie that closes a loop, so ratios around that loop may disagree. */
    private static void checkTies(Branches links, double[] x, Consumer<Problem> problems) {
        AngleAcross angle = new AngleAcross(links);
        VoltageAcross voltage = new VoltageAcross(links);
        IntPredicate apart = row -> links.isTie(row)
                && (Math.abs(angle.value(row, x)) > MISMATCH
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

    static List<String> ids(Table table, IntPredicate concerned) {
        List<String> ids = new ArrayList<>();
        for (int row = 0, rows = table.size(); row < rows; row++) {
            if (concerned.test(row)) {
                ids.add(table.id(row));
            }
        }
        return ids;
    }
}

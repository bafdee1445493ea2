package org.mes.io.pandapower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mes.api.model.Fields;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/**
 * Reads {@code poly_cost} and {@code pwl_cost} as runopp does. That sees a load or storage as a generator of the negative
 * power and turns the sign of its whole cost, which turns the even terms of a polynomial and mirrors a line.
 */
final class CostTables {
    private final PowerNet net;
    private final Map<String, Fields> costs = new LinkedHashMap<>();

    CostTables(PowerNet net) {
        this.net = net;
    }

    boolean hasAny() {
        // Both are asked for, so that neither counts as unread.
        return net.table("poly_cost").rows().size()
                        + net.table("pwl_cost").rows().size()
                > 0;
    }

    /** The cost of each of these elements that has one. Without any costs, runopp minimises the generation. */
    Map<String, Fields> of(Set<String> dispatched) {
        boolean lines = !net.table("pwl_cost").rows().isEmpty();
        net.eachForOptimum("poly_cost", row -> {
            double turn = sign(element(row));
            boolean reactive =
                    !lines && (row.number("cq1_eur_per_mvar", 0) != 0 || row.number("cq2_eur_per_mvar2", 0) != 0);
            put(
                    element(row),
                    true,
                    polynomial(
                            "MW",
                            lines ? 0 : turn * row.number("cp0_eur", 0),
                            row.number("cp1_eur_per_mw", 0),
                            turn * row.number("cp2_eur_per_mw2", 0)));
            if (reactive) {
                put(
                        element(row),
                        false,
                        polynomial(
                                "Mvar",
                                turn * row.number("cq0_eur", 0),
                                row.number("cq1_eur_per_mvar", 0),
                                turn * row.number("cq2_eur_per_mvar2", 0)));
            }
        });
        net.eachForOptimum("pwl_cost", row -> {
            boolean active = !row.text("power_type").equalsIgnoreCase("q");
            put(
                    element(row),
                    active,
                    Fields.EMPTY.with("per", active ? "MW" : "Mvar").with("points", points(row)));
        });
        if (!hasAny()) {
            dispatched.forEach(id -> put(id, true, polynomial("MW", 0, sign(id), 0)));
        }
        costs.keySet().retainAll(dispatched);
        return costs;
    }

    private static String element(Row cost) {
        return cost.text("et") + "-" + (long) cost.number("element");
    }

    private static double sign(String id) {
        return id.startsWith("load-") || id.startsWith("storage-") ? -1 : 1;
    }

    private void put(String id, boolean active, Fields cost) {
        costs.put(id, costs.getOrDefault(id, Fields.EMPTY).with(active ? "activePower" : "reactivePower", cost));
    }

    private static Fields polynomial(String per, double constant, double linear, double quadratic) {
        Fields.Builder cost = Fields.builder().put("per", per);
        if (constant != 0) {
            cost.put("constant", constant);
        }
        cost.put("linear", linear);
        return (quadratic == 0 ? cost : cost.put("quadratic", quadratic)).build();
    }

    /** Each piece is given as its two ends and its slope, and the first one's line passes through the origin. */
    private static List<double[]> points(Row row) {
        double sign = sign(element(row));
        List<double[]> points = new ArrayList<>();
        double cost = 0;
        double reached = Double.NaN;
        for (PandasValue item : row.get("points").decoded().items()) {
            double[] piece = item.numbers();
            if (piece.length != 3 || (!points.isEmpty() && piece[0] != reached)) {
                throw row.get("points").refusal("must list [from, to, slope] for pieces that follow each other.");
            } else if (points.isEmpty()) {
                cost = sign * piece[0] * piece[2];
                points.add(new double[] {sign * piece[0], cost});
            }
            reached = piece[1];
            cost += sign * (piece[1] - piece[0]) * piece[2];
            points.add(sign > 0 ? points.size() : 0, new double[] {sign * reached, cost});
        }
        return points;
    }
}

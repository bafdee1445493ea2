package org.mes.gas.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.fluid.hydraulics.Atmosphere;
import org.mes.fluid.law.ColumnEvaluator;
import org.mes.fluid.law.Rows;
import org.mes.gas.network.GasNetwork;

/** The pressures at which the laws of gas no longer hold, or no gas would be delivered. */
public final class PressureChecks {
    private final GasNetwork network;
    /** Null where Z is constant. */
    private final @Nullable ColumnEvaluator compressibility;

    private final double[] factors;

    public PressureChecks(GasNetwork network) {
        this.network = network;
        Rows nodes = Rows.all(network.nodes.size());
        compressibility = !network.gases.compressWithPressure()
                ? null
                : new ColumnEvaluator(
                        nodes,
                        network.blends.at(nodes, node -> node).compressibility(nodes.variable(network.pressure)));
        factors = new double[nodes.size()];
        Arrays.fill(factors, 1);
    }

    public void check(double[] x, Consumer<Problem> problems) {
        List<String> empty = nodes(node -> x[network.pressure[node]] <= 0);
        if (!empty.isEmpty()) {
            problems.accept(Problem.error(
                    "no-pressure",
                    "No pressure is left at " + Problem.listed(empty, 3)
                            + ". Lower the demand or raise the supply pressure.",
                    empty));
            return;
        }
        if (compressibility != null) {
            compressibility.values(x, factors);
        }
        List<String> dense = nodes(node -> factors[node] <= 0);
        if (!dense.isEmpty()) {
            problems.accept(Problem.error(
                    "compressibility-range",
                    "The pressure at " + Problem.listed(dense, 3)
                            + " is beyond the range of the compressibility formula. Give compressibility as a number.",
                    dense));
        }
        List<String> sucking = nodes(node -> network.levels.at(node) > Atmosphere.AT_SEA_LEVEL
                && x[network.pressure[node]] < network.atmosphere[node]);
        if (!sucking.isEmpty()) {
            problems.accept(Problem.warning(
                    "below-atmosphere",
                    "The pressure at " + Problem.listed(sucking, 3)
                            + " is below that of the atmosphere, so no gas would come out there.",
                    sucking));
        }
    }

    private List<String> nodes(IntPredicate concerned) {
        List<String> ids = new ArrayList<>();
        for (int node = 0; node < network.pressure.length; node++) {
            if (concerned.test(node)) {
                ids.add(network.nodes.id(node));
            }
        }
        return ids;
    }
}

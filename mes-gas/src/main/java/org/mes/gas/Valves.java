package org.mes.gas;

import java.util.ArrayList;
import java.util.List;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Block;
import org.mes.api.carrier.LosslessLoops;
import org.mes.api.schema.Dimension;

/** Open valves: equal pressures, and no flow around a loop of them. */
final class Valves implements Block {
    /** Each equation is a sum of variables with signs. */
    private record Term(int equation, int variable, int sign) {}

    private final List<Term> terms = new ArrayList<>();

    Valves(Grid grid, Assembly assembly) {
        Branches valves = grid.valves;
        LosslessLoops loops = new LosslessLoops(grid.nodes.size(), valves.from, valves.to);
        for (int row = 0; row < valves.size; row++) {
            if (loops.closesLoop(row)) {
                int equation = assembly.equation(
                        valves.table, row, "flow around a loop of valves", Dimension.MASS_FLOW, valves.flow[row]);
                for (int link : loops.loop(row)) {
                    terms.add(
                            link < 0
                                    ? new Term(equation, valves.flow[~link], -1)
                                    : new Term(equation, valves.flow[link], 1));
                }
            } else {
                int equation =
                        assembly.equation(valves.table, row, "equal pressures", Dimension.PRESSURE_DIFFERENCE, -1);
                assembly.equationBase(equation, grid.level(valves.from[row]));
                terms.add(new Term(equation, grid.pressure[valves.from[row]], 1));
                terms.add(new Term(equation, grid.pressure[valves.to[row]], -1));
            }
        }
    }

    @Override
    public void declare(Slots slots) {
        terms.forEach(term -> slots.add(term.equation, term.variable));
    }

    @Override
    public void evaluate(double[] x, double[] residuals, double[] derivatives, int first) {
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            residuals[term.equation] += term.sign * x[term.variable];
            derivatives[first + i] = term.sign;
        }
    }
}

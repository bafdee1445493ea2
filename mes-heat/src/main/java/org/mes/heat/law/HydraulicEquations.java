package org.mes.heat.law;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.mes.api.carrier.Assembly;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.LosslessLoopRule;
import org.mes.fluid.hydraulics.MassBalance;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Term;
import org.mes.heat.circuit.Circuit;
import org.mes.heat.circuit.Link;
import org.mes.heat.circuit.Nodes;

/** The mass balance of each node, and the pressure law of each link: drop - lift = p₁ - p₂. */
public final class HydraulicEquations {
    private final Circuit circuit;
    private final List<Link> links;
    private final int[] equations;
    private final Map<Rows, Term> groups;

    public HydraulicEquations(Circuit circuit, Assembly assembly) {
        this.circuit = circuit;
        links = circuit.links();
        equations = new int[links.size()];
        addMassBalances(assembly);
        boolean[] closesLoop = addEquations(assembly);
        groups = LinkDrops.inGroups(circuit, closesLoop);
        groups.forEach((rows, drop) -> {
            if (!closesLoop[rows.row(0)]) {
                assembly.block(new LawBlock(rows, equations, residual(rows, drop)));
            }
        });
    }

    /** The equation of the link that has this flow variable. Its residual rises with the flow. */
    int equationOfFlow(int flow) {
        int link = 0;
        while (links.get(link).flow() != flow) {
            link++;
        }
        return equations[link];
    }

    /** The links in groups of one formula, each with the pressure that they lose apart from their lifts. */
    Map<Rows, Term> drops() {
        return groups;
    }

    /** In a closed circuit, the balance of one node follows from the others. Its fixed pressure takes its place. */
    private void addMassBalances(Assembly assembly) {
        Nodes nodes = circuit.nodes();
        boolean[] complete = new boolean[nodes.islands];
        circuit.terminals().forEach(terminal -> complete[nodes.island[terminal.node()]] = true);
        MassBalance balance = new MassBalance(
                nodes.table,
                nodes.pressure,
                node -> {
                    boolean implied = !complete[nodes.island[node]] && assembly.isFixed(nodes.pressure[node]);
                    complete[nodes.island[node]] |= implied;
                    return !implied;
                },
                assembly);
        links.forEach(link -> balance.add(link.from(), link.to(), link.flow()));
        circuit.terminals()
                .forEach(terminal -> balance.add(
                        terminal.sign() > 0 ? -1 : terminal.node(),
                        terminal.sign() > 0 ? terminal.node() : -1,
                        terminal.flow()));
    }

    /** Returns which links close a loop of lossless links. */
    private boolean[] addEquations(Assembly assembly) {
        Rows lossless = Rows.where(links.size(), i -> links.get(i).isLossless());
        LosslessLoopRule loops = new LosslessLoopRule(
                circuit.nodes().size(),
                column(lossless, Link::from),
                column(lossless, Link::to),
                column(lossless, Link::flow),
                assembly);
        boolean[] closesLoop = new boolean[links.size()];
        int position = -1;
        for (int i = 0; i < equations.length; i++) {
            Link link = links.get(i);
            closesLoop[i] = link.isLossless() && loops.closesLoop(++position);
            int pivot = link.lift() >= 0 && !assembly.isFixed(link.lift()) ? link.lift() : link.flow();
            equations[i] = closesLoop[i]
                    ? loops.addEquation(position, link.table(), link.row())
                    : assembly.equation(link.table(), link.row(), "pressure law", Dimension.PRESSURE, pivot);
            if (link.nonReturn() && !assembly.isFixed(link.flow())) {
                assembly.limit(equations[i], NonReturn.shut(link.flow()));
            }
        }
        return closesLoop;
    }

    private int[] column(Rows chosen, ToIntFunction<Link> value) {
        int[] column = new int[chosen.size()];
        Arrays.setAll(column, i -> value.applyAsInt(links.get(chosen.row(i))));
        return column;
    }

    private Term residual(Rows rows, Term drop) {
        int[] pressure = circuit.nodes().pressure;
        Term lift = links.get(rows.row(0)).lift() < 0
                ? Term.ZERO
                : rows.variable(i -> links.get(i).lift())
                        .times(rows.constant(i -> links.get(i).liftSign()));
        return rows.variable(i -> pressure[links.get(i).to()])
                .minus(rows.variable(i -> pressure[links.get(i).from()]))
                .minus(lift)
                .plus(drop);
    }
}

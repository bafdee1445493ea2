package org.mes.gas.pipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.carrier.Assembly;
import org.mes.api.carrier.Formula;
import org.mes.api.carrier.Start;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.fluid.hydraulics.NonReturn;
import org.mes.fluid.law.ColumnEvaluator;
import org.mes.fluid.law.LawBlock;
import org.mes.fluid.law.Rows;
import org.mes.fluid.law.Tangents;
import org.mes.fluid.law.Term;
import org.mes.fluid.start.FlowStart;
import org.mes.gas.network.Flows;
import org.mes.gas.network.GasNetwork;
import org.mes.gas.network.LinkLaws;
import org.mes.gas.network.LinkState;
import org.mes.gas.schema.GasTypes;

/** The pipes or the resistors of a section: declares each row's equation. */
public final class LossyLinks implements LinkLaws {
    /** The rows that obey one law. */
    record Group(LossLaw law, Rows rows, Term residual, LawBlock block) {}

    final Flows links;
    final List<Group> groups = new ArrayList<>();
    private final GasNetwork network;
    private final BitSet squared = new BitSet();
    private final int[] inService;
    /** Per row, the fall of squared pressure at the section's typical flow. */
    private final double[] typicalDrop;

    private final ColumnEvaluator speed;
    private final double[] speeds;
    private final LinkState all;
    private @Nullable Formula speedOfSound;
    private @Nullable Tangents tangents;
    private final FlowRestraint restraint;
    /** Per row, the fall of potential that its estimated flow and its slope ask for. */
    private final double[] startDrop;

    public LossyLinks(GasNetwork network, Flows links, Assembly assembly) {
        this.network = network;
        this.links = links;
        inService = new int[links.size];
        typicalDrop = new double[links.size];
        speeds = new double[links.size];
        startDrop = new double[links.size];
        int[] equations = new int[links.size];
        LossLaws laws = new LossLaws(network, links);
        List<Rows> byLaw = Rows.groupedBy(links.size, laws::kind);
        for (Rows rows : byLaw) {
            if (laws.of(rows.row(0)).isSquared()) {
                rows.forEach(squared::set);
            }
        }
        for (int row = 0; row < links.size; row++) {
            Dimension dimension = isSquared(row) ? Dimension.SQUARED_PRESSURE : Dimension.PRESSURE_DIFFERENCE;
            equations[row] = assembly.equation(links.table, row, "pressure drop", dimension, links.flow[row]);
            assembly.equationBase(equations[row], base(row));
            inService[row] = assembly.switchable(links.table, row);
        }
        all = LinkState.of(network, links, Rows.all(links.size));
        for (Rows rows : byLaw) {
            LinkState state = byLaw.size() == 1 ? all : LinkState.of(network, links, rows);
            declare(laws.of(rows.row(0)), state, equations, assembly);
        }
        if (links.isOfType(GasTypes.PIPE)) {
            NonReturn.limit(links.table, equations, links.flow, assembly);
        }
        Term velocity = GasVelocity.signed(all).abs();
        assembly.derive(links.table, GasTypes.VELOCITY, velocity.magnitude());
        speed = new ColumnEvaluator(all.rows, velocity);

        restraint = new FlowRestraint(network, this);
    }

    private void declare(LossLaw law, LinkState state, int[] equations, Assembly assembly) {
        Rows rows = state.rows;
        Term blocked = state.flow.times(rows.constant(row -> base(row) / network.typicalFlow));
        Term residual = rows.mode(inService).ifPositive(law.residual(state), blocked);
        LawBlock block = new LawBlock(rows, equations, residual);
        assembly.block(block);
        groups.add(new Group(law, rows, residual, block));
        LinkState typical = LinkState.typical(network, links, rows);
        Term drop = law.friction(typical).times(law.isSquared() ? Term.ONE : typical.inlet.times(2));
        rows.write(drop, typicalDrop);
    }

    private double base(int row) {
        return potential(row, network.levels.at(links.from[row]));
    }

    private boolean isSquared(int row) {
        return squared.get(row);
    }

    /** The pressure or its square, whichever a row's law lowers. */
    double potential(int row, double pressure) {
        return isSquared(row) ? pressure * pressure : pressure;
    }

    /** The potential at {@code from} less that at {@code to}. */
    double fall(int row, double[] x) {
        return potential(row, x[network.pressure[links.from[row]]])
                - potential(row, x[network.pressure[links.to[row]]]);
    }

    boolean isOut(int row, double[] x) {
        return x[inService[row]] == 0;
    }

    @Override
    public Flows links() {
        return links;
    }

    @Override
    public double startResistance(int row, double[] x) {
        return isOut(row, x) ? Double.POSITIVE_INFINITY : Math.sqrt(typicalDrop[row]);
    }

    @Override
    public void renewLines(double[] x, FlowStart lines, int first) {
        if (tangents == null) {
            tangents = new Tangents(links.flow);
            for (Group group : groups) {
                tangents.add(group.rows, group.residual);
            }
        }
        tangents.update(x);
        for (int row = 0; row < links.size; row++) {
            if (isOut(row, x)) {
                lines.line(first + row, 0, Double.POSITIVE_INFINITY);
            } else {
                double toSquared = isSquared(row) ? 1 : 2 * network.levels.at(links.from[row]);
                lines.chord(
                        first + row,
                        toSquared * (tangents.value(row) + fall(row, x)),
                        toSquared * tangents.byFlow(row),
                        typicalDrop[row] / (network.typicalFlow * network.typicalFlow));
            }
        }
    }

    @Override
    public void afterFlows(Start start) {
        double[] x = start.values();
        groups.forEach(group -> group.block().values(x, startDrop));
        Arrays.setAll(startDrop, row -> isOut(row, x) ? 0 : startDrop[row] + fall(row, x));
    }

    @Override
    public Tie tie(int row, Start start) {
        return isOut(row, start.values()) ? Tie.NONE : Tie.BY_LOSS;
    }

    @Override
    public double across(int row, double pressure, int direction, double[] x) {
        double far = potential(row, pressure) - direction * startDrop[row];
        return isSquared(row) ? Math.sqrt(Math.max(0, far)) : far;
    }

    /** The flows know nothing of those that the pressures of different origins drive; from rest Newton overshoots them. */
    @Override
    public void afterPressures(Start start, int[] origin) {
        double[] x = start.values();
        for (int row = 0; row < links.size; row++) {
            if (origin[links.from[row]] != origin[links.to[row]] && !isOut(row, x)) {
                double inlet = x[network.pressure[links.from[row]]];
                double outlet = x[network.pressure[links.to[row]]];
                double share = (inlet * inlet - outlet * outlet) / typicalDrop[row];
                double driven = network.typicalFlow * Math.sqrt(Math.abs(share));
                if (driven > 4 * Math.abs(x[links.flow[row]])) {
                    start.set(links.flow[row], Math.copySign(driven, share));
                }
            }
        }
    }

    @Override
    public void restrain(double[] previous, double[] next) {
        restraint.restrain(previous, next);
    }

    /** Its formula is made when needed, since gas seldom comes near it. */
    private double speedOfSound(int row, double[] x) {
        if (speedOfSound == null) {
            speedOfSound = GasVelocity.ofSound(all).formula();
        }
        return speedOfSound.evaluate(row, x, Formula.Gradient.NONE);
    }

    @Override
    public void check(double[] x, Consumer<Problem> problems) {
        speed.values(x, speeds);
        List<String> choked = new ArrayList<>();
        for (int row = 0; row < speeds.length; row++) {
            if (speeds[row] > GasVelocity.SLOWEST_SOUND && speeds[row] > speedOfSound(row, x)) {
                choked.add(links.table.id(row));
            }
        }
        if (!choked.isEmpty()) {
            problems.accept(Problem.warning(
                    "sonic-flow",
                    "The gas in " + Problem.listed(choked, 3)
                            + " passes the speed of sound, where the pipe law does not hold. Check the diameter and the flow.",
                    choked));
        }
    }
}

package org.mes.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.OptimizeBuilder;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;

/** Adds what MATPOWER's runopf reads beyond a load flow: costs, the generators' ranges, and limits. */
final class OptimalFlowData {
    private static final int VMAX = 12;
    private static final int VMIN = 13;
    private static final int QMAX = 4;
    private static final int QMIN = 5;
    private static final int PMAX = 9;
    private static final int PMIN = 10;
    private static final int PC1 = 11;
    private static final int PC2 = 12;
    private static final int ANGMIN = 12;
    private static final int ANGMAX = 13;
    private static final int MODEL = 1;
    private static final int NCOST = 4;
    private static final int PIECEWISE_LINEAR = 1;
    private static final double MEGA = 1e6;

    private final Matrix bus;
    private final Matrix gen;
    private final Matrix branch;
    private final @Nullable Matrix gencost;
    private final String file;
    private final List<Problem> warnings = new ArrayList<>();
    private final OptimizeBuilder block = OptimizeBuilder.create();

    OptimalFlowData(Matrices matrices, String file) {
        bus = matrices.matrix("bus", 0);
        gen = matrices.matrix("gen", 0);
        branch = matrices.matrix("branch", 0);
        this.file = file;
        gencost = matrices.optional("gencost").filter(this::fitsGenerators).orElse(null);
        for (String field : List.of("gencost", "A", "N")) {
            matrices.unread(field).ifPresent(place -> leaveOut("mpc." + field + " cannot be read", place.line()));
        }
    }

    private boolean fitsGenerators(Matrix costs) {
        boolean fits = costs.rows() >= gen.rows() && costs.columns() >= NCOST;
        for (int row = 0; fits && row < costs.rows(); row++) {
            double count = costs.at(row, NCOST);
            fits = count >= 0 && NCOST + count * (costs.at(row, MODEL) == PIECEWISE_LINEAR ? 2 : 1) <= costs.columns();
        }
        if (!fits && costs.rows() > 0) {
            leaveOut("mpc.gencost does not have a whole row for each generator", costs.line(0));
        }
        return fits;
    }

    private void leaveOut(String reason, int line) {
        warnings.add(Problem.warning("left-out", reason + ", so mes optimize leaves it out.", List.of())
                .at(new Origin(file, line)));
    }

    /** Adds a section that has a node for each bus, a link for each branch, and the generators last, all in order. */
    void addTo(Case.Builder read, Section power) {
        Section.Builder section =
                Section.builder(power.carrier()).settings(power.settings()).origin(power.origin());
        for (int row = 0; row < bus.rows(); row++) {
            section.node(withVoltageLimits(power.nodes().get(row), row));
        }
        for (int row = 0; row < branch.rows(); row++) {
            section.link(withAngleLimits(power.links().get(row), row));
        }
        int firstGenerator = power.terminals().size() - gen.rows();
        power.terminals().subList(0, firstGenerator).forEach(section::terminal);
        Set<Object> regulated = new HashSet<>();
        for (int row = 0; row < gen.rows(); row++) {
            Element generator = power.terminals().get(firstGenerator + row);
            section.terminal(gencost == null ? generator : dispatched(generator, row, gencost, regulated));
        }
        read.section(section.build());
        if (gencost != null) {
            read.optimize(Element.of("", Element.OPTIMIZE, block.build().fields(), new Origin(file, gen.line(0))));
        }
        warnings.forEach(read::problem);
    }

    private Element withVoltageLimits(Element node, int row) {
        boolean given = bus.columns() >= VMIN && bus.at(row, VMAX) > 0 && bus.at(row, VMIN) <= bus.at(row, VMAX);
        if (gencost != null && node.fields().get("voltage") != null) {
            block.choose(node.id() + ".voltage", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        return given ? limited(node, "voltagePu", bus.at(row, VMIN), bus.at(row, VMAX)) : node;
    }

    /** Two zeros mean no limit, and so does a full turn. */
    private Element withAngleLimits(Element link, int row) {
        if (branch.columns() < ANGMAX) {
            return link;
        }
        double min = branch.at(row, ANGMIN);
        double max = branch.at(row, ANGMAX);
        return (min == 0 && max == 0) || !(min <= max)
                ? link
                : limited(
                        link,
                        "angleDifference",
                        min <= -360 ? Double.NaN : Math.toRadians(min),
                        max >= 360 ? Double.NaN : Math.toRadians(max));
    }

    private static Element limited(Element element, String quantity, double min, double max) {
        Fields.Builder range = Fields.builder();
        if (Double.isFinite(min)) {
            range.put("min", min);
        }
        if (Double.isFinite(max)) {
            range.put("max", max);
        }
        Fields ends = range.build();
        return ends.size() == 0 ? element : element.with("limits", Fields.EMPTY.with(quantity, ends));
    }

    /** The first generator that regulates a bus follows from its voltage; the others' reactive power is chosen. */
    private Element dispatched(Element generator, int row, Matrix costs, Set<Object> regulated) {
        Fields fields = generator.fields();
        double infinite = Double.POSITIVE_INFINITY;
        range(
                generator,
                "activePower",
                fields.get("activePower") != null,
                gen.columns() >= PMIN ? gen.at(row, PMIN) : -infinite,
                gen.columns() >= PMAX ? gen.at(row, PMAX) : infinite);
        range(
                generator,
                "reactivePower",
                fields.get("reactivePower") != null || !regulated.add(Objects.requireNonNull(fields.get("node"))),
                gen.at(row, QMIN),
                gen.at(row, QMAX));
        if (gen.columns() >= PC2 && gen.at(row, PC1) != gen.at(row, PC2)) {
            leaveOut("The capability curve of " + generator.id() + " cannot be represented", gen.line(row));
        }
        Fields.Builder cost = Fields.builder().put("activePower", cost(costs, row, "MW"));
        if (costs.rows() >= 2 * gen.rows()) {
            cost.put("reactivePower", cost(costs, gen.rows() + row, "Mvar"));
        }
        return generator.with("cost", cost.build());
    }

    /** The range of a generator that is switched off may be nonsense. */
    private void range(Element generator, String name, boolean chosen, double min, double max) {
        String quantity = generator.id() + "." + name;
        if (min > max && generator.fields().get("inService") != null) {
            return;
        }
        if (chosen) {
            block.choose(quantity, min * MEGA, max * MEGA);
        } else if (Double.isFinite(min) || Double.isFinite(max)) {
            block.keep(quantity, min * MEGA, max * MEGA);
        }
    }

    private static Fields cost(Matrix costs, int row, String per) {
        int count = (int) costs.at(row, NCOST);
        Fields.Builder cost = Fields.builder().put("per", per);
        if (costs.at(row, MODEL) == PIECEWISE_LINEAR) {
            double[][] points = new double[count][];
            Arrays.setAll(points, i ->
                    new double[] {costs.at(row, NCOST + 2 * i + 1), costs.at(row, NCOST + 2 * i + 2)});
            return cost.put("points", points).build();
        }
        List<String> orders = List.of("constant", "linear", "quadratic");
        double[] rising = new double[Math.max(count, orders.size())];
        Arrays.setAll(rising, order -> order < count ? costs.at(row, NCOST + count - order) : 0);
        for (int order = 0; order < orders.size(); order++) {
            if (rising[order] != 0 || order == 1) {
                cost.put(orders.get(order), rising[order]);
            }
        }
        if (count > orders.size()) {
            cost.put("higher", Arrays.copyOfRange(rising, orders.size(), count));
        }
        return cost.build();
    }
}

package org.mes.heat.district;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.solver.Solver;

/** Small heat networks for the tests. */
final class HeatCases {
    static final Solver SOLVER = Solver.create();

    private HeatCases() {}

    static Element pipe(String from, String to, double length) {
        return Element.link(from + "-" + to, "pipe", from, to)
                .with("length", length)
                .with("diameter", 0.1)
                .with("roughness", 1e-4)
                .with("heatLossCoefficient", 0.3);
    }

    static Element load(String node, double heat) {
        return Element.terminal("load-" + node, "load", node).with("heat", heat).with("outflowTemperature", "45 degC");
    }

    /** Node a, at 6 bar with a plant at 85 degC, and these further nodes. */
    static Section.Builder plantAnd(String... nodes) {
        Section.Builder heat = Section.builder("heat")
                .node(Element.node("a").with("pressure", "6 bar"))
                .terminal(Element.terminal("plant", "source", "a").with("outflowTemperature", "85 degC"));
        Stream.of(nodes).forEach(id -> heat.node(Element.node(id)));
        return heat;
    }

    static Case caseOf(Section.Builder heat) {
        return Case.builder().section(heat.build()).build();
    }

    static Result solve(Section.Builder heat) {
        return SOLVER.solve(caseOf(heat));
    }

    /** A mesh with idle, tiny and ordinary loads, a second plant, and pipes drawn either way. */
    static Section.Builder mesh(long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(40);
        List<String> ids = new ArrayList<>(List.of("a"));
        Section.Builder heat = plantAnd();
        double demand = 0;
        for (int i = 1; i < size; i++) {
            String id = "n" + i;
            heat.node(Element.node(id));
            int first = random.nextInt(i);
            int second = random.nextInt(i);
            for (int other : first != second && random.nextInt(3) == 0 ? List.of(first, second) : List.of(first)) {
                double length = 20 + random.nextDouble(600);
                heat.link(random.nextBoolean() ? pipe(id, ids.get(other), length) : pipe(ids.get(other), id, length));
            }
            ids.add(id);
            double duty = random.nextInt(5) == 0 ? 0 : Math.pow(10, 3 + random.nextDouble(2.3));
            demand += duty;
            heat.terminal(load(id, duty));
        }
        return heat.terminal(Element.terminal("second", "source", ids.get(random.nextInt(size)))
                .with("heat", demand * random.nextDouble(0.5))
                .with("outflowTemperature", 348 + random.nextDouble(20)));
    }
}

package org.mes.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import java.util.SplittableRandom;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.ActiveLimit;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

/** Small and random gas cases. */
public final class GasCases {
    public static final double RT = 287.002 / 0.6106 * 288.15;
    public static final double NORMAL_DENSITY = 0.6106 * 101_325 / (287.002 * 273.15);
    public static final double AREA = Math.PI * 0.01;
    public static final List<String> GASES = List.of("natural-gas", "hydrogen", "sng");

    private GasCases() {}

    public static Case of(Section.Builder gas) {
        return Case.builder().section(gas.build()).build();
    }

    /** A source at node a and a load at node b, not yet joined. */
    public static Section.Builder ends(double pressure, double flow) {
        return Section.builder("gas")
                .node(Element.node("a").with("pressure", pressure))
                .node(Element.node("b"))
                .terminal(Element.terminal("well", "source", "a"))
                .terminal(load("town", "b", flow));
    }

    public static Element load(String id, String node, double flow) {
        return Element.terminal(id, "load", node).with("massFlow", flow);
    }

    public static Element pipe(String id, String from, String to) {
        return Element.link(id, "pipe", from, to).with("length", 5000.0).with("diameter", 0.2);
    }

    public static Result solved(Section.Builder gas) {
        Result result = SOLVER.solve(of(gas));
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        return result;
    }

    public static Result assertRefused(Section.Builder gas, Status status, String element) {
        Result result = SOLVER.solve(of(gas));
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(status);
        assertThat(result.problems()).anyMatch(problem -> problem.elements().contains(element));
        return result;
    }

    public static double outlet(Element link) {
        return solved(ends(20e5, 2).link(link)).value("b", "pressure");
    }

    public static double closedForm(double drag) {
        return Math.sqrt(4e12 - drag * RT * 4 / (AREA * AREA));
    }

    public static void assertAtLimit(Result result, String element, String limit) {
        assertThat(result.activeLimits()).contains(new ActiveLimit(element, limit));
    }

    /** A hilly mesh with every kind of loss, links drawn either way, three gases, and idle dead ends. */
    public static Section.Builder mesh(int seed, int size, double relief) {
        SplittableRandom random = new SplittableRandom(seed);
        Section.Builder gas = Section.builder("gas").setting("compressibility", seed % 2 == 0 ? "aga" : "papay");
        gas.node(Element.node("n0").with("pressure", 50e5))
                .terminal(Element.terminal("well", "source", "n0").with("gas", "natural-gas"));
        for (int node = 1; node < size; node++) {
            gas.node(Element.node("n" + node).with("height", relief * random.nextDouble()));
            gas.link(link("tree" + node, random.nextInt(node), node, random));
            if (node % 3 == 0) {
                gas.link(link("loop" + node, random.nextInt(node), node, random));
            }
            if (node % 5 == 0) {
                gas.terminal(Element.terminal("t" + node, "source", "n" + node)
                        .with("gas", GASES.get(1 + node / 5 % 2))
                        .with("standardFlow", random.nextDouble(30.0 / size)));
            } else if (node % 4 != 0) {
                gas.terminal(Element.terminal("t" + node, "load", "n" + node)
                        .with("energyFlow", random.nextDouble(1e9 / size)));
            }
        }
        return gas;
    }

    private static Element link(String id, int one, int other, SplittableRandom random) {
        boolean reversed = random.nextBoolean();
        String from = "n" + (reversed ? other : one);
        String to = "n" + (reversed ? one : other);
        return switch (random.nextInt(8)) {
            case 0 -> Element.link(id, "valve", from, to);
            case 1 ->
                Element.link(id, "resistor", from, to).with("dragFactor", 40.0).with("diameter", 0.2);
            case 2 ->
                Element.link(id, "pipe", from, to).with("pipeConstant", 3e-6).with("flowExponent", 1.85);
            case 3 -> pipe(id, from, to).with("friction", "weymouth");
            default -> pipe(id, from, to).with("roughness", 5e-5).with("lossCoefficient", 2.0);
        };
    }
}

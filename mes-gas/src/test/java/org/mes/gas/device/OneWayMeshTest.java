package org.mes.gas.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.gas.GasCases;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Solutions;

/** Random level meshes in which half the links can shut, stand wide open or idle. */
class OneWayMeshTest {
    private static Section mesh(int seed) {
        Random random = new Random(seed);
        int size = 4 + random.nextInt(25);
        Section.Builder gas = Section.builder("gas")
                .node(Element.node("n0").with("pressure", 40e5))
                .terminal(Element.terminal("well", "source", "n0"));
        for (int node = 1; node < size; node++) {
            String to = "n" + node;
            String feeder = "n" + random.nextInt(node);
            gas.node(Element.node(to)).terminal(GasCases.load("d" + node, to, random.nextDouble(0.6, 6) / size));
            if (random.nextInt(10) == 0) {
                gas.node(Element.node("out" + node))
                        .link(Element.link("c" + node, "compressor", feeder, "out" + node)
                                .with("outletPressure", random.nextDouble(30e5, 45e5))
                                .with("idleBypass", true)
                                .with("nonReturn", true))
                        .link(GasCases.pipe("p" + node, "out" + node, to).with("roughness", 5e-5));
            } else {
                gas.link(link("tree" + node, feeder, to, random));
            }
            if (random.nextInt(5) < 2) {
                String other = "n" + random.nextInt(node);
                gas.link(
                        random.nextBoolean()
                                ? link("loop" + node, other, to, random)
                                : link("loop" + node, to, other, random));
            }
        }
        return gas.build();
    }

    private static Element link(String id, String from, String to, Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> Element.link(id, "valve", from, to).with("nonReturn", true);
            case 1, 2 -> Element.link(id, "regulator", from, to).with("outletPressure", random.nextDouble(25e5, 42e5));
            case 3 -> GasCases.pipe(id, from, to).with("darcyFactor", 0.02).with("nonReturn", true);
            default -> GasCases.pipe(id, from, to).with("roughness", 5e-5);
        };
    }

    @Test
    void eachDeviceIsShutOrObeysItsLaw() {
        Set<String> limits = new HashSet<>();
        for (int seed = 0; seed < 60; seed++) {
            Section mesh = mesh(seed);
            PreparedModel model =
                    Solutions.SOLVER.prepare(Case.builder().section(mesh).build());
            Result step = model.solve(List.of(new Change("n0", "pressure", 33e5), new Change("d1", "massFlow", 3.0)));
            for (Result result : List.of(model.result(), step)) {
                assertThat(result.status())
                        .as("seed %d: %s", seed, result.problems())
                        .isEqualTo(Status.CONVERGED);
                result.activeLimits().forEach(limit -> limits.add(limit.limit()));
                for (Element link : mesh.links()) {
                    if (link.fields().get("roughness") == null) {
                        double flow = result.value(link.id(), "massFlow");
                        assertThat(Math.min(flow, excessPressure(link, flow, result) / 1e5))
                                .as("seed %d, %s", seed, link.id())
                                .isCloseTo(0, within(1e-6));
                    }
                }
            }
        }
        assertThat(limits).containsExactlyInAnyOrder("shut", "wide open", "idle");
    }

    /** The outlet's pressure above what the link would give if it were open. */
    private static double excessPressure(Element link, double flow, Result result) {
        double inlet = result.value((String) link.fields().get("from"), "pressure");
        double given = switch (link.type()) {
            case "regulator" -> Math.min(inlet, (double) link.fields().get("outletPressure"));
            case "compressor" -> Math.max(inlet, (double) link.fields().get("outletPressure"));
            case "pipe" -> Math.sqrt(inlet * inlet - 500 * GasCases.RT * Math.pow(flow / GasCases.AREA, 2));
            default -> inlet;
        };
        return result.value((String) link.fields().get("to"), "pressure") - given;
    }
}

package org.mes.power.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.asCase;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.power.Grids.solve;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Derivatives;
import org.mes.solver.testing.Solutions;

class ReactiveLimitsTest {
    private static Element source(String id, String node, double least, double most) {
        return Element.terminal(id, "source", node)
                .with("activePower", 0)
                .with("minReactivePower", least)
                .with("maxReactivePower", most);
    }

    /** Without limits, the high set point of the small source drives the large one to absorb more than it can. */
    private static Section.Builder rivals() {
        return slack().setting("reactiveLimits", true)
                .node(node("b").with("voltage", 1e4))
                .node(node("c").with("voltage", 1.05e4))
                .link(link("ab", "line", "a", "b", 0, 2))
                .link(link("bc", "line", "b", "c", 0, 0.3))
                .terminal(source("large", "b", -4e6, 4e6))
                .terminal(source("small", "c", -1e6, 1e6));
    }

    @Test
    void aLimitThatNoLongerBindsIsReleased() {
        Result result = solve(rivals());
        assertThat(result.value("b", "voltagePu")).isCloseTo(1, within(1e-9));
        assertThat(result.value("small", "reactivePower")).isCloseTo(1e6, within(0.01));
        assertThat(result.value("c", "voltage")).isCloseTo(5e3 + Math.sqrt(25e6 + 0.3 * 1e6), within(1e-4));
    }

    @Test
    void theSettingKeepsALimitOnceItWasBroken() {
        Result result = solve(rivals().setting("releaseReactiveLimits", false));
        assertThat(result.value("large", "reactivePower")).isCloseTo(-4e6, within(0.01));
        assertThat(result.value("b", "voltagePu")).isLessThan(0.95);
    }

    @Test
    void aSourceBesideTheSlackKeepsItsLimits() {
        Result result = solve(Section.builder("power")
                .setting("reactiveLimits", true)
                .node(node("a").with("voltage", 1e4).with("angle", 0))
                .terminal(Element.terminal("grid", "source", "a")
                        .with("minReactivePower", -1e6)
                        .with("maxReactivePower", 1e6))
                .terminal(source("beside", "a", -1e6, 1e6))
                .terminal(load("a", 0, 5e6)));
        assertThat(result.value("beside", "reactivePower")).isCloseTo(1e6, within(0.01));
        assertThat(result.value("grid", "reactivePower")).isCloseTo(4e6, within(0.01));
        assertThat(result.problems()).extracting(Problem::code).contains("reactive-limit-exceeded");
    }

    private static Section.Builder windFarms(double demand) {
        return slack().setting("reactiveLimits", true)
                .node(node("b").with("voltage", 1e4))
                .node(node("c"))
                .node(node("d"))
                .link(link("ab", "line", "a", "b", 0.2, 2))
                .link(link("bc", "line", "b", "c", 0.1, 1))
                .link(link("bd", "line", "b", "d", 0.1, 0.5))
                .terminal(source("north", "c", -1e6, 1e6).with("regulates", "b"))
                .terminal(source("south", "d", -3e6, 3e6).with("regulates", "b"))
                .terminal(load("b", 1e6, demand));
    }

    @Test
    void sourcesAtSeveralNodesHoldARemoteVoltageTogether() {
        Result result = solve(windFarms(2e6));
        assertThat(result.value("b", "voltagePu")).isCloseTo(1, within(1e-9));
        assertThat(result.value("south", "reactivePower"))
                .isCloseTo(3 * result.value("north", "reactivePower"), within(0.01));
        Result saturated = solve(windFarms(6e6));
        assertThat(saturated.value("b", "voltagePu")).isLessThan(0.97);
        assertThat(saturated.problems())
                .singleElement()
                .extracting(Problem::elements)
                .isEqualTo(List.of("north", "south"));
        Derivatives.assertEqualDifferences(asCase(windFarms(2e6)));
    }

    @Test
    void aSourceWhoseNodeIsOutOfServiceSuppliesNoReactivePower() {
        Result result = solve(slack().node(node("b"))
                .node(node("c").with("voltage", 1e4).with("inService", false))
                .link(link("ab", "line", "a", "b", 1, 2))
                .terminal(source("plant", "b", -1e6, 1e6).with("regulates", "c")));
        assertThat(result.value("plant", "reactivePower")).isCloseTo(0, within(0.01));
    }

    @Test
    void randomGridsMeetTheComplementarityConditionsInAnyOrderAndFromAWarmStart() {
        int held = 0;
        for (int seed = 0; seed < 60; seed++) {
            Case grid = randomGrid(new Random(seed), false);
            Result result = Solutions.solved(grid);
            held += assertComplementary(grid, result);
            Solutions.assertSameSolution("reversed " + seed, SOLVER.solve(randomGrid(new Random(seed), true)), result);
            PreparedModel model = SOLVER.prepare(grid);
            for (double demand : new double[] {4e6, -4e6, 0}) {
                List<Change> step = List.of(new Change("load-1", "reactivePower", demand));
                Solutions.assertSameSolution("step of " + seed, model.solve(step), SOLVER.solve(grid.with(step)));
            }
        }
        assertThat(held).isGreaterThan(60);
    }

    /** Returns how many nodes have given up their voltage. */
    private static int assertComplementary(Case grid, Result result) {
        Section section = grid.sections().get(0);
        Map<Object, Double> excess = new HashMap<>();
        for (Element node : section.nodes()) {
            if (node.fields().get("voltage") instanceof Double setPoint) {
                excess.put(node.id(), result.value(node.id(), "voltage") - setPoint);
            }
        }
        for (Element source : section.terminals()) {
            if (source.fields().get("minReactivePower") instanceof Double least
                    && source.fields().get("maxReactivePower") instanceof Double most) {
                double above = excess.get(source.fields().get("node"));
                assertThat(result.value(source.id(), "reactivePower"))
                        .isBetween((above < -1e-4 ? most : least) - 0.1, (above > 1e-4 ? least : most) + 0.1);
            }
        }
        return (int)
                excess.values().stream().filter(above -> Math.abs(above) > 1e-4).count();
    }

    private static Case randomGrid(Random random, boolean reversed) {
        List<Consumer<Section.Builder>> parts = new ArrayList<>();
        int size = 3 + random.nextInt(8);
        for (int i = 1; i < size; i++) {
            String id = "n" + i;
            int sources = random.nextInt(4);
            Element node = sources == 0 ? node(id) : node(id).with("voltage", 1e4 * random.nextDouble(0.98, 1.04));
            Element load = Element.terminal("load-" + i, "load", id)
                    .with("activePower", random.nextDouble(1e6))
                    .with("reactivePower", random.nextDouble(5e5));
            parts.add(grid -> grid.node(node).terminal(load));
            for (int k = random.nextInt(2); k >= 0; k--) {
                int other = random.nextInt(i);
                Element line = link(
                        id + "-line-" + k, "line", other == 0 ? "a" : "n" + other, id, 0.1, random.nextDouble(0.2, 1));
                parts.add(grid -> grid.link(line));
            }
            boolean weighted = random.nextBoolean();
            for (int k = 0; k < sources; k++) {
                double least = random.nextDouble(-1e6, 2e5);
                Element byRange = source(id + "-source-" + k, id, least, least + random.nextDouble(2e6));
                Element source = weighted ? byRange.with("reactiveShare", random.nextDouble(0.5, 2)) : byRange;
                parts.add(grid -> grid.terminal(source));
            }
        }
        if (reversed) {
            Collections.reverse(parts);
        }
        Section.Builder grid = slack().setting("reactiveLimits", true);
        parts.forEach(part -> part.accept(grid));
        return asCase(grid);
    }
}

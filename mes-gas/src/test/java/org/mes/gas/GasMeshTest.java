package org.mes.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.Sensitivity;
import org.mes.solver.testing.Solutions;

class GasMeshTest {
    @Test
    void eachGasIsConservedAtEveryNode() {
        for (int seed = 0; seed < 100; seed++) {
            Section mesh = GasCases.mesh(seed, 12 + seed, seed < 40 ? 20 : 0).build();
            Result result = Solutions.SOLVER.solve(Case.builder().section(mesh).build());
            assertThat(result.status())
                    .as("seed %d: %s", seed, result.problems())
                    .isEqualTo(Status.CONVERGED);
            for (String gas : GasCases.GASES) {
                assertThat(surplus(mesh, result, gas).values())
                        .as("seed %d, %s", seed, gas)
                        .allMatch(surplus -> Math.abs(surplus) < 1e-6);
            }
        }
    }

    @Test
    void theOrderOfElementsChangesNothing() {
        for (int seed = 0; seed < 30; seed++) {
            Section mesh = GasCases.mesh(seed, 12 + seed, seed < 15 ? 20 : 0).build();
            Section.Builder shuffled =
                    Section.builder("gas").setting("compressibility", seed % 2 == 0 ? "aga" : "papay");
            shuffled(mesh.nodes(), seed).forEach(shuffled::node);
            shuffled(mesh.links(), seed).forEach(shuffled::link);
            shuffled(mesh.terminals(), seed).forEach(shuffled::terminal);
            Solutions.assertSameSolution(
                    "seed " + seed,
                    GasCases.solved(shuffled),
                    Solutions.solved(Case.builder().section(mesh).build()));
        }
    }

    /** Stations at unequal pressures drive more gas through a chain of towns than the towns draw. */
    @Test
    void theStartKnowsOfUnequalFixedPressures() {
        Section.Builder gas = Section.builder("gas");
        for (int town = 0; town < 30; town++) {
            gas.node(Element.node("station" + town).with("pressure", 8e5 - 1e4 * (town % 3)))
                    .node(Element.node("town" + town))
                    .terminal(Element.terminal("well" + town, "source", "station" + town))
                    .terminal(GasCases.load("load" + town, "town" + town, 0.05))
                    .link(GasCases.pipe("main" + town, "station" + town, "town" + town)
                            .with("roughness", 1e-4));
            if (town > 0) {
                gas.link(GasCases.pipe("tie" + town, "town" + (town - 1), "town" + town)
                        .with("roughness", 1e-4));
            }
        }
        Result result = GasCases.solved(gas);
        assertThat(result.value("well2", "massFlow")).isNegative();
        assertThat(result.history().get(0).residual()).isLessThan(1e-5);
        assertThat(result.iterations()).isLessThan(3);
    }

    private static List<Element> shuffled(List<Element> elements, int seed) {
        List<Element> copy = new ArrayList<>(elements);
        Collections.shuffle(copy, new Random(seed));
        return copy;
    }

    private static Map<Object, Double> surplus(Section mesh, Result result, String gas) {
        Map<Object, Double> surplus = new HashMap<>();
        for (Element link : mesh.links()) {
            double flow = result.value(link.id(), "standardFlow");
            double part = flow * result.value((String) link.fields().get(flow > 0 ? "from" : "to"), "fraction." + gas);
            surplus.merge(link.fields().get("from"), -part, Double::sum);
            surplus.merge(link.fields().get("to"), part, Double::sum);
        }
        for (Element terminal : mesh.terminals()) {
            String node = (String) terminal.fields().get("node");
            double inflow = result.value(terminal.id(), "standardFlow")
                    * (terminal.type().equals("load") ? -1 : 1);
            double supplied = gas.equals(terminal.fields().get("gas")) ? 1 : 0;
            surplus.merge(node, inflow * (inflow > 0 ? supplied : result.value(node, "fraction." + gas)), Double::sum);
        }
        return surplus;
    }

    /** Sensitivities come from the Jacobian and the formulas' gradients, so any wrong derivative shows in them. */
    @Test
    void sensitivitiesEqualTheirFiniteDifferences() {
        for (int seed = 0; seed < 4; seed++) {
            Case given = GasCases.of(GasCases.mesh(seed, 14, 2)
                    .node(Element.node("x"))
                    .node(Element.node("y").with("height", 200.0))
                    .node(Element.node("z"))
                    .node(Element.node("end"))
                    .link(Element.link("c", "compressor", "n5", "x")
                            .with("efficiency", 0.8)
                            .with("squaredPressureRise", 5e12))
                    .link(GasCases.pipe("low", "y", "x").with("roughness", 1e-4).with("model", "low-pressure"))
                    .link(Element.link("fixed", "resistor", "y", "z").with("pressureLoss", 1e5))
                    .link(Element.link("r", "regulator", "z", "end").with("outletPressure", 90e5))
                    .terminal(GasCases.load("far", "end", 2.0)));
            for (String watched : List.of(
                    "end pressure",
                    "end wobbeIndex",
                    "x fraction.natural-gas",
                    "c shaftPower",
                    "low velocity",
                    "far energyFlow",
                    "loop9 standardFlow")) {
                compareWithDifferences(
                        given, watched.substring(0, watched.indexOf(' ')), watched.substring(watched.indexOf(' ') + 1));
            }
        }
    }

    private static void compareWithDifferences(Case given, String id, String quantity) {
        PreparedModel model = Solutions.SOLVER.prepare(given);
        double size = Math.abs(model.result().value(id, quantity));
        List<Sensitivity> sensitivities = model.sensitivities(id, quantity);
        assertThat(sensitivities).isNotEmpty();
        for (Sensitivity by : sensitivities) {
            double up = model.solve(List.of(new Change(by.element(), by.quantity(), by.value() * (1 + 1e-4))))
                    .value(id, quantity);
            double down = model.solve(List.of(new Change(by.element(), by.quantity(), by.value() * (1 - 1e-4))))
                    .value(id, quantity);
            double difference = (up - down) / 2e-4;
            assertThat(by.derivative() * by.value())
                    .as("%s %s by %s", id, quantity, by)
                    .isCloseTo(difference, within(1e-4 * Math.abs(difference) + 1e-6 * size));
        }
    }
}

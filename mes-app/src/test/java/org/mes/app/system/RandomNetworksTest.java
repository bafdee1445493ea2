package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.result.Result;
import org.mes.api.result.ResultTable;
import org.mes.api.result.Status;
import org.mes.api.schema.ElementType;
import org.mes.solver.testing.Solutions;

class RandomNetworksTest {
    @Test
    void solvesAThousandMeshedTowns() {
        List<Integer> failed = IntStream.range(0, 1000)
                .filter(seed -> Solutions.SOLVER.solve(RandomTown.of(seed)).status() != Status.CONVERGED)
                .boxed()
                .toList();
        assertThat(failed).hasSizeLessThanOrEqualTo(5);
    }

    @Test
    void redrawingPipesAndLinesChangesOnlySigns() throws IOException {
        for (Case given : DerivativesTest.cases().toList()) {
            Set<String> redrawn = new HashSet<>();
            Result result = Solutions.solved(
                    given.map(element -> Set.of("pipe", "line").contains(element.type()) && redrawn.add(element.id())
                            ? redrawn(element)
                            : element));
            Solutions.values(Solutions.solved(given)).forEach((key, value) -> {
                String quantity = key.get(1);
                if (!redrawn.contains(key.get(0))) {
                    Solutions.assertClose(key, result.value(key.get(0), quantity), value);
                } else if (quantity.endsWith("Flow")) {
                    Solutions.assertClose(key, result.value(key.get(0), quantity), -value);
                } else if (quantity.endsWith("PowerFrom")) {
                    Solutions.assertClose(key, result.value(key.get(0), quantity.replace("From", "To")), value);
                }
            });
        }
    }

    private static Element redrawn(Element link) {
        Fields given = link.fields();
        Element swapped = link.with("from", given.get("to")).with("to", given.get("from"));
        for (String name : List.of("Resistance", "Reactance", "Conductance", "Susceptance")) {
            String forward = name.toLowerCase(Locale.ROOT);
            if (given.get("reverse" + name) != null) {
                swapped = swapped.with(forward, given.get("reverse" + name))
                        .with("reverse" + name, Objects.requireNonNullElse(given.get(forward), 0));
            }
        }
        return swapped;
    }

    @Test
    void eachGasIsConservedAtEveryNode() {
        for (int seed = 0; seed < 20; seed++) {
            Result result = Solutions.solved(RandomTown.of(seed));
            for (String gas : List.of("natural-gas", "hydrogen")) {
                assertThat(surplus(result, gas))
                        .allSatisfy(
                                (node, surplus) -> assertThat(surplus).as(node).isCloseTo(0, within(1e-7)));
            }
        }
    }

    private static Map<String, Double> surplus(Result result, String gas) {
        Map<String, Double> surplus = new HashMap<>();
        for (ResultTable table : result.tables()) {
            for (int row = 0;
                    row < table.size()
                            && table.section().equals("gas")
                            && !table.nodes(row).isEmpty();
                    row++) {
                List<String> nodes = table.nodes(row);
                double flow = result.value(table.id(row), "standardFlow");
                double carried = flow * result.value(nodes.get(flow > 0 ? 0 : nodes.size() - 1), "fraction." + gas);
                if (table.type().exchange() == ElementType.Exchange.SUPPLIES) {
                    surplus.merge(
                            nodes.get(0),
                            table.id(row).equals("well") == gas.equals("natural-gas") ? flow : 0,
                            Double::sum);
                } else {
                    surplus.merge(nodes.get(0), -carried, Double::sum);
                    nodes.stream().skip(1).forEach(to -> surplus.merge(to, carried, Double::sum));
                }
            }
        }
        return surplus;
    }

    @Test
    void energyIsConservedOverUnitsAndNetworks() {
        for (int seed = 0; seed < 20; seed++) {
            Result result = Solutions.solved(RandomTown.of(seed));
            Solutions.assertClose(
                    "boiler", result.value("boiler.heat", "heat"), 0.9 * result.value("boiler.gas", "energyFlow"));
            Solutions.assertClose(
                    "chp",
                    result.value("chp.heat", "heat") + result.value("chp.power", "activePower"),
                    0.88 * result.value("chp.gas", "energyFlow"));
            Solutions.assertClose(
                    "p2g", result.value("p2g.gas", "energyFlow"), 0.7 * result.value("p2g.power", "activePower"));
            Map<String, Double> losses = Solutions.values(result).entrySet().stream()
                    .collect(Collectors.groupingBy(
                            entry -> entry.getKey().get(1), Collectors.summingDouble(Map.Entry::getValue)));
            assertThat(result.balances().get(0).losses()).isCloseTo(0, within(1.0));
            assertThat(result.balances().get(1).losses()).isCloseTo(losses.get("activePowerLoss"), within(1.0));
            assertThat(result.balances().get(2).losses()).isCloseTo(losses.get("heatLoss"), within(1.0));
        }
    }
}

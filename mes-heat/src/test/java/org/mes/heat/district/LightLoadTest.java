package org.mes.heat.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.heat.district.HeatCases.caseOf;
import static org.mes.heat.district.HeatCases.load;
import static org.mes.heat.district.HeatCases.mesh;
import static org.mes.heat.district.HeatCases.pipe;
import static org.mes.heat.district.HeatCases.plantAnd;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertClose;
import static org.mes.solver.testing.Solutions.assertSameSolution;
import static org.mes.solver.testing.Solutions.solved;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;

/** Networks whose pipes lose about as much heat as their consumers draw. */
class LightLoadTest {
    private static Element narrowPipe(String from, String to, double length) {
        return pipe(from, to, length)
                .with("diameter", 0.05)
                .with("roughness", 5e-5)
                .with("heatLossCoefficient", 0.25);
    }

    @Test
    void aSeriesFindsTheSameOfSeveralSolutionsAsASingleSolve() {
        Case town = caseOf(plantAnd("b", "c")
                .link(narrowPipe("a", "b", 800))
                .link(narrowPipe("b", "c", 400))
                .terminal(Element.terminal("second", "source", "c")
                        .with("heat", 2e4)
                        .with("outflowTemperature", "85 degC"))
                .terminal(load("a", 2e4))
                .terminal(load("b", 5e3)));
        PreparedModel model = SOLVER.prepare(town);
        for (double heat : new double[] {5e3, 1e4, 3e4, 1e4, 8e3, 1e3, 8e3}) {
            List<Change> demand = List.of(new Change("load-b", "heat", heat));
            assertSameSolution(heat + " W", model.solve(demand), solved(town.with(demand)));
        }
    }

    /** From the flows without loss, those of this ring creep for hundreds of rounds while its middle pipe comes to rest. */
    @Test
    void aRingWhoseFlowsCreepIsSolvedAtTheFirstAttempt() {
        for (int heat = 125_180; heat <= 125_230; heat++) {
            Result result = solved(caseOf(plantAnd("b", "c")
                    .link(pipe("a", "b", 400).with("heatLossCoefficient", 1))
                    .link(pipe("a", "c", 400).with("heatLossCoefficient", 0.1))
                    .link(pipe("b", "c", 400).with("heatLossCoefficient", 0.1))
                    .terminal(load("b", 1e5))
                    .terminal(load("c", heat))));
            assertThat(result.method()).as("%d W", heat).isEqualTo("damped-newton");
            assertThat(result.iterations()).as("%d W", heat).isLessThan(5);
        }
    }

    /** So many islands are estimated in several parts. */
    @Test
    void eachOfManyIslandsHasTheSolutionThatItHasAlone() {
        Section.Builder town = Section.builder("heat");
        int islands = 700;
        for (String line : List.of("a", "b", "c")) {
            for (int i = 0; i < islands; i++) {
                town.node(line.equals("a") ? Element.node("a" + i).with("pressure", "6 bar") : Element.node(line + i));
            }
        }
        for (int i = 0; i < islands; i++) {
            addRing(town, i);
        }
        Result together = solved(caseOf(town));
        assertThat(together.iterations()).isLessThan(3);
        for (int i = 0; i < islands; i += 99) {
            Section.Builder ring = Section.builder("heat")
                    .node(Element.node("a" + i).with("pressure", "6 bar"))
                    .node(Element.node("b" + i))
                    .node(Element.node("c" + i));
            String plant = "plant" + i;
            assertClose(
                    plant,
                    together.value(plant, "heat"),
                    solved(caseOf(addRing(ring, i))).value(plant, "heat"));
        }
    }

    private static Section.Builder addRing(Section.Builder heat, int i) {
        return heat.terminal(
                        Element.terminal("plant" + i, "source", "a" + i).with("outflowTemperature", 350 + i / 20.0))
                .link(pipe("a" + i, "b" + i, 400))
                .link(pipe("a" + i, "c" + i, 300))
                .link(pipe("b" + i, "c" + i, 200))
                .terminal(load("b" + i, 2e4))
                .terminal(load("c" + i, 1e4 + 50 * i));
    }

    @Test
    void aPipeWhoseFlowPassesTheLimitOfRestAlwaysHasASolution() {
        for (int milliwatts = 0; milliwatts < 60; milliwatts += 2) {
            Result result = solved(caseOf(plantAnd("b")
                    .link(narrowPipe("a", "b", 400))
                    .terminal(Element.terminal("second", "source", "b")
                            .with("heat", 1e5 + milliwatts / 1e3)
                            .with("outflowTemperature", "85 degC"))
                    .terminal(load("a", 1e5))
                    .terminal(load("b", 1e5))));
            assertThat(result.value("a-b", "massFlow")).isBetween(-3e-7, 1e-9);
        }
    }

    @Test
    void meshesAtSummerLoadSolveAlikeInAnyOrderOfTheirElements() {
        for (int seed = 0; seed < 60; seed++) {
            Section winter = mesh(seed).build();
            Result full = solved(caseOf(winter.toBuilder()));
            List<Change> summer = winter.terminals().stream()
                    .filter(terminal -> !terminal.id().equals("plant"))
                    .map(terminal -> new Change(terminal.id(), "heat", 0.05 * full.value(terminal.id(), "heat")))
                    .toList();
            Random random = new Random(seed);
            Section.Builder shuffled = Section.builder("heat");
            shuffled(winter.nodes(), random).forEach(shuffled::node);
            shuffled(winter.links(), random).forEach(shuffled::link);
            shuffled(winter.terminals(), random).forEach(shuffled::terminal);
            assertSameSolution(
                    "seed " + seed,
                    solved(caseOf(shuffled).with(summer)),
                    solved(caseOf(winter.toBuilder()).with(summer)));
        }
    }

    private static List<Element> shuffled(List<Element> elements, Random random) {
        List<Element> copy = new ArrayList<>(elements);
        Collections.shuffle(copy, random);
        return copy;
    }

    @Test
    void aLoadWithAnOpenHeatDrawsWhatKeepsItsNodeWarm() {
        Result result = solved(caseOf(plantAnd()
                .node(Element.node("b").with("supplyTemperature", "70 degC"))
                .link(pipe("a", "b", 500))
                .terminal(Element.terminal("bypass", "load", "b").with("outflowTemperature", "45 degC"))));
        assertClose("flow", result.value("bypass", "massFlow"), 150 / (4182 * Math.log(75.0 / 60)));
    }

    @Test
    void noOutflowTemperatureKeepsANodeWarmWithoutAFlow() {
        Result result = SOLVER.solve(caseOf(Section.builder("heat")
                .node(Element.node("a").with("pressure", "6 bar"))
                .node(Element.node("b").with("supplyTemperature", "70 degC"))
                .link(pipe("a", "b", 500))
                .terminal(Element.terminal("plant", "source", "a"))
                .terminal(load("b", 0))));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems()).extracting(Problem::code).containsExactly("no-flow");
    }
}

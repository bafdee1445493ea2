package org.mes.heat.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.heat.district.HeatCases.caseOf;
import static org.mes.heat.district.HeatCases.load;
import static org.mes.heat.district.HeatCases.pipe;
import static org.mes.heat.district.HeatCases.plantAnd;
import static org.mes.heat.district.HeatCases.solve;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertClose;
import static org.mes.solver.testing.Solutions.assertSameSolution;
import static org.mes.solver.testing.Solutions.solved;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Derivatives;

class HeatDevicesTest {
    /** The heat that 1 kg/s carries from 85 to 45 degC. */
    private static final double PER_FLOW = 4182 * 40;

    /** Loses 1,000 Pa at 1 kg/s, and no heat. */
    private static Element plainPipe(String from, String to) {
        return Element.link(from + "-" + to, "pipe", from, to).with("length", 1).with("pipeConstant", Math.sqrt(1e-3));
    }

    private static Element source(String id, String node) {
        return Element.terminal(id, "source", node).with("outflowTemperature", "85 degC");
    }

    @Test
    void aNonReturnValveShutsTheBypassOfAPump() {
        Result result = solved(caseOf(plantAnd("b")
                .link(Element.link("pump", "pump", "a", "b").with("pressureRise", "1 bar"))
                .link(Element.link("bypass", "valve", "a", "b").with("nonReturn", true))
                .terminal(load("b", 2 * PER_FLOW))));
        assertThat(result.value("bypass", "massFlow")).isZero();
        assertClose("pump", result.value("pump", "massFlow"), 2);
    }

    @Test
    void aDemandBehindANonReturnPipeDrawnBackwardsIsInfeasible() {
        Result result = solve(
                plantAnd("b").link(pipe("b", "a", 100).with("nonReturn", true)).terminal(load("b", 1e5)));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().get(0).elements()).contains("b-a");
    }

    @Test
    void aSecondPlantStandsStillUntilThePressureFallsToItsOwn() {
        Case town = caseOf(plantAnd()
                .node(Element.node("b").with("head", 5.75e5 / (960 * 9.81)))
                .link(plainPipe("a", "b"))
                .terminal(source("second", "b"))
                .terminal(load("b", 0)));
        PreparedModel model = SOLVER.prepare(town);
        for (double flow : new double[] {3, 8, 4, 0, 6}) {
            List<Change> demand = List.of(new Change("load-b", "heat", flow * PER_FLOW));
            Result result = model.solve(demand);
            assertClose(flow, result.value("second", "massFlow"), Math.max(flow - 5, 0));
            assertClose(flow, result.value("b", "pressure"), Math.max(6e5 - 1000 * flow * flow, 5.75e5));
            assertThat(result.problems())
                    .extracting(Problem::code)
                    .isEqualTo(flow < 5 ? List.of("plant-stands-still") : List.of());
            assertSameSolution("alone", result, SOLVER.solve(town.with(demand)));
        }
    }

    @Test
    void aSurplusNamesThePlantAndTheControlThatWouldCureIt() {
        Result result = solve(plantAnd("b")
                .link(pipe("a", "b", 100))
                .terminal(load("b", 1e5))
                .terminal(source("second", "b").with("heat", 5e5)));
        assertThat(result.problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("plant would run backwards", "control"));
    }

    @Test
    void aTerminalWithAReverseOutflowDrawsOrFeedsByTheSignOfItsHeat() {
        Case town = caseOf(plantAnd("b")
                .link(plainPipe("a", "b"))
                .terminal(load("b", 4 * PER_FLOW))
                .terminal(source("store", "b").with("heat", 0).with("reverseOutflowTemperature", "45 degC")));
        PreparedModel model = SOLVER.prepare(town);
        for (double flow : new double[] {1, -2, 0, -1, 3}) {
            List<Change> change = List.of(new Change("store", "heat", flow * PER_FLOW));
            for (Result result : List.of(model.solve(change), solved(town.with(change)))) {
                assertClose(flow, result.value("store", "massFlow"), flow);
                assertClose(flow, result.value("plant", "heat"), (4 - flow) * PER_FLOW);
            }
        }
        Derivatives.assertEqualDifferences(town.with(List.of(new Change("store", "heat", -1e5))));
    }

    @Test
    void aCoolingNetworkHasNegativeHeats() {
        Element office = Element.terminal("office", "load", "b").with("outflowTemperature", "14 degC");
        for (Element given : List.of(office.with("heat", -4182 * 8 * 5), office.with("massFlow", 5))) {
            Result result = solved(caseOf(Section.builder("heat")
                    .node(Element.node("a").with("pressure", "6 bar"))
                    .node(Element.node("b"))
                    .link(plainPipe("a", "b"))
                    .terminal(source("chiller", "a").with("outflowTemperature", "6 degC"))
                    .terminal(given)));
            assertThat(result.problems()).isEmpty();
            assertClose("flow", result.value("chiller", "massFlow"), 5);
            assertClose("heat", result.value("chiller", "heat"), -4182 * 8 * 5);
        }
    }

    @Test
    void theDifferentialPressureFallsByTheFrictionOfBothLinesAndNotByHeight() {
        Case town = caseOf(plantAnd()
                .node(Element.node("b").with("height", 12))
                .link(plainPipe("a", "b"))
                .terminal(load("a", 1e5))
                .terminal(load("b", 5 * PER_FLOW)));
        assertClose("most", solved(town).value("load-b", "differentialPressure"), 6e5 - 101_325 - 5e4);
        Case worstPoint = town.with(List.of(new Change("b", "differentialPressure", "0.8 bar")));
        assertClose("worst point", solved(worstPoint).value("load-a", "differentialPressure"), 1.3e5);
        Derivatives.assertEqualDifferences(worstPoint);
        Result weak = solved(town.with(List.of(new Change("a", "differentialPressure", "0.3 bar"))));
        assertClose("weak", weak.value("load-b", "differentialPressure"), -2e4);
        assertThat(weak.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("lacks-pressure");
            assertThat(problem.elements()).containsExactly("load-b");
        });
    }
}

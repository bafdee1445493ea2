package org.mes.gas.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.AREA;
import static org.mes.gas.GasCases.RT;
import static org.mes.gas.GasCases.assertAtLimit;
import static org.mes.gas.GasCases.assertRefused;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.outlet;
import static org.mes.gas.GasCases.pipe;
import static org.mes.gas.GasCases.solved;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertSameSolution;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.gas.GasCases;
import org.mes.solver.PreparedModel;

class RegulatorsTest {
    private static Element regulator(String id, String to, double setPoint) {
        return Element.link(id, "regulator", "a", to).with("outletPressure", setPoint);
    }

    @Test
    void regulatorsHoldOpenOrShut() {
        assertThat(outlet(regulator("r", "b", 4e5))).isCloseTo(4e5, within(1e-3));
        assertThat(outlet(regulator("r", "b", 30e5))).isCloseTo(20e5, within(1e-3));
        Result standby =
                solved(ends(20e5, 2).link(regulator("standby", "b", 3e5)).link(regulator("duty", "b", 4e5)));
        assertThat(standby.value("duty", "massFlow")).isCloseTo(2, within(1e-9));
        Result apart = solved(ends(20e5, 0.1)
                .node(Element.node("c"))
                .link(pipe("p", "c", "b").with("roughness", 1e-4))
                .link(regulator("low", "b", 3e5))
                .link(regulator("high", "c", 4e5)));
        assertThat(apart.value("low", "massFlow")).isCloseTo(0, within(1e-9));
    }

    @Test
    void regulatorsThatAreSetAlikeShareAlike() {
        Result result = solved(ends(20e5, 2).link(regulator("r", "b", 4e5)).link(regulator("s", "b", 4e5)));
        assertThat(result.value("s", "massFlow")).isCloseTo(1, within(1e-6));
        assertThat(result.problems()).isEmpty();
    }

    /** Two stations feed a town, one of them through a line too thin to carry half of it. */
    private static Section.Builder weakStation(double demand) {
        return ends(9e5, demand)
                .node(Element.node("far"))
                .node(Element.node("north"))
                .link(pipe("thin", "a", "far").with("diameter", 0.05).with("darcyFactor", 0.02))
                .link(pipe("street", "north", "b").with("darcyFactor", 0.02))
                .link(regulator("main", "north", 4e5))
                .link(Element.link("weak", "regulator", "far", "b").with("outletPressure", 4.1e5));
    }

    @Test
    void aWeakStationStandsWideOpenAndTheOtherCarriesTheRest() {
        Result result = solved(weakStation(0.3));
        double town = result.value("b", "pressure");
        double thin = AREA / 16 * Math.sqrt((81e10 - town * town) / (2000 * RT));
        assertThat(result.value("weak", "massFlow")).isCloseTo(thin, within(1e-8));
        assertThat(AREA * Math.sqrt((16e10 - town * town) / (500 * RT))).isCloseTo(0.3 - thin, within(1e-6));
        assertAtLimit(result, "weak", "wide open");
    }

    @Test
    void stepsAndOutagesEqualSingleSolves() {
        Case base = GasCases.of(weakStation(0.3));
        PreparedModel model = SOLVER.prepare(base);
        for (double demand : new double[] {0.02, 0.5, 0.01}) {
            assertSameSolution(
                    "at " + demand,
                    model.solve(List.of(new Change("town", "massFlow", demand))),
                    solved(weakStation(demand)));
        }
        for (String out : List.of("thin", "street")) {
            Case without = base.map(element -> element.id().equals(out) ? element.with("inService", false) : element);
            Result warm = model.solve(List.of(new Change(out, "inService", false)));
            assertThat(warm.status()).as(out).isEqualTo(SOLVER.solve(without).status());
            if (out.equals("thin")) {
                assertThat(warm.value("main", "massFlow")).isCloseTo(0.3, within(1e-9));
            }
        }
    }

    @Test
    void oneDrawnBackwardsIsNamed() {
        Element backwards = Element.link("r", "regulator", "b", "a").with("outletPressure", 1.05e5);
        Result result = assertRefused(ends(5e5, 0.03).link(backwards), Status.INFEASIBLE, "r");
        assertThat(result.problems())
                .filteredOn(Problem::isError)
                .singleElement()
                .asString()
                .contains("backwards");
    }

    @Test
    void aSpurThatOnlyAShutOneStillFeedsFallsToItsSetPoint() {
        PreparedModel model = SOLVER.prepare(GasCases.of(ends(20e5, 1)
                .node(Element.node("spur"))
                .link(pipe("main", "a", "b").with("roughness", 1e-4))
                .link(pipe("branch", "b", "spur").with("darcyFactor", 0.02))
                .link(regulator("standby", "spur", 17e5))));
        for (int step = 1; step <= 40; step++) {
            Change demand = new Change("town", "massFlow", 1 + step / 400.0);
            assertThat(model.solve(List.of(demand, Change.outage("branch"))).value("spur", "pressure"))
                    .as("at %s", demand)
                    .isCloseTo(17e5, within(1.0));
            assertAtLimit(model.solve(List.of()), "standby", "shut");
        }
    }

    @Test
    void oneCannotPassASurplusBack() {
        assertRefused(ends(20e5, -1).link(regulator("r", "b", 4e5)), Status.INFEASIBLE, "r");
    }

    @Test
    void twoInSeriesAreBothNamedForASurplus() {
        Result result = SOLVER.solve(GasCases.of(ends(20e5, -1)
                .node(Element.node("middle"))
                .node(Element.node("inlet"))
                .link(regulator("gate", "middle", 10e5))
                .link(pipe("p", "middle", "inlet").with("darcyFactor", 0.02))
                .link(Element.link("district", "regulator", "inlet", "b").with("outletPressure", 4e5))));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems())
                .allMatch(problem -> problem.message().contains("1 kg/s backwards"))
                .flatExtracting(Problem::elements)
                .containsExactlyInAnyOrder("gate", "district");
    }

    @Test
    void oneBetweenTwoFixedPressuresIsOverruled() {
        Section.Builder gas = ends(20e5, 0)
                .link(Element.link("v", "valve", "a", "b"))
                .node(Element.node("c").with("pressure", 3e5))
                .terminal(Element.terminal("grid", "load", "c"))
                .link(regulator("r", "c", 4e5));
        assertRefused(gas, Status.INFEASIBLE, "r");
    }

    @Test
    void gasStandingBeforeAShutOneTakesNothingFromBehindIt() {
        Result result = solved(ends(20e5, 1)
                .node(Element.node("spur"))
                .link(pipe("p", "a", "spur").with("darcyFactor", 0.02))
                .link(regulator("duty", "b", 4e5))
                .link(Element.link("standby", "regulator", "spur", "b").with("outletPressure", 3e5))
                .terminal(Element.terminal("h", "source", "b")
                        .with("gas", "hydrogen")
                        .with("massFlow", 0.02)));
        assertThat(result.value("spur", "fraction.hydrogen")).isCloseTo(0, within(1e-9));
    }
}

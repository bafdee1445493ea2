package org.mes.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class LimitsTest {
    private final Section.Builder network = Section.builder("pipes")
            .node(Element.node("top").with("level", 10.0))
            .terminal(Element.terminal("supply", "source", "top"));

    private void nodes(String... ids) {
        List.of(ids).forEach(id -> network.node(Element.node(id)));
    }

    private void pipe(String from, String to, double resistance, boolean nonReturn) {
        network.link(Element.link(from + "-" + to, "pipe", from, to)
                .with("resistance", resistance)
                .with("nonReturn", nonReturn));
    }

    private void regulator(String id, String from, String to, double set) {
        network.link(Element.link(id, "regulator", from, to).with("set", set));
    }

    private void load(String node, double flow) {
        network.terminal(Element.terminal("load-" + node, "load", node).with("flow", flow));
    }

    private void plant(String node, double set, double most, boolean latch) {
        network.terminal(Element.terminal("plant-" + node, "plant", node)
                .with("set", set)
                .with("most", most)
                .with("latch", latch));
    }

    private Case given() {
        return Case.builder().section(network.build()).build();
    }

    private Result solved() {
        Result result = PipeCarrier.SOLVER.solve(given());
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.CONVERGED);
        return result;
    }

    private static void assertValue(Result result, String element, String quantity, double expected) {
        assertThat(result.value(element, quantity)).isCloseTo(expected, within(1e-6));
    }

    @Test
    void theHigherOfTwoRegulatorsOnOneNodeShutsTheOther() {
        nodes("town");
        regulator("standby", "top", "town", 4);
        regulator("duty", "top", "town", 5);
        load("town", 2);
        Result result = solved();
        assertValue(result, "town", "level", 5);
        assertValue(result, "duty", "flow", 2);
        assertThat(result.value("standby", "flow")).isZero();
    }

    @Test
    void regulatorsWithOneSetPointShareAlike() {
        nodes("town");
        regulator("a", "top", "town", 5);
        regulator("b", "top", "town", 5);
        load("town", 2);
        assertValue(solved(), "a", "flow", 1);
    }

    @Test
    void aStandbyTakesOverFromARegulatorThatIsWideOpen() {
        nodes("weak", "town");
        pipe("top", "weak", 3, false);
        regulator("duty", "weak", "town", 5);
        regulator("standby", "top", "town", 4);
        load("town", 3);
        Result result = solved();
        assertValue(result, "duty", "flow", 1);
        assertValue(result, "standby", "flow", 2);
    }

    @Test
    void aRegulatorThatWasWideOpenHoldsItsSettingWhenTheDemandStops() {
        nodes("weak", "town");
        pipe("top", "weak", 3, false);
        regulator("duty", "weak", "town", 5);
        load("town", 1.1);
        PreparedModel model = PipeCarrier.SOLVER.prepare(given());
        assertValue(model.result(), "town", "level", 10 - PipeCarrier.drop(3, 1.1));
        assertValue(model.solve(List.of(new Change("load-town", "flow", 0.0))), "town", "level", 5);
    }

    @Test
    void shutValvesMayIsolateAPart() {
        nodes("low", "a", "b");
        regulator("regulator", "top", "low", 4);
        load("low", 1);
        pipe("low", "a", 1, true);
        pipe("a", "b", 1, false);
        pipe("b", "top", 1, true);
        Result result = solved();
        assertValue(result, "a-b", "flow", 0);
        assertThat(result.value("a", "level")).isBetween(4 - 1e-9, 10 + 1e-9);
    }

    @Test
    void demandBehindAValveDrawnBackwardsNamesTheValve() {
        nodes("town");
        pipe("town", "top", 1, true);
        load("town", 2);
        Result result = PipeCarrier.SOLVER.solve(given());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().get(0).message())
                .startsWith("town-top would have to go 2 W past its limit (shut)");
    }

    private Result twoPlantsThatPushEachOther(boolean latch) {
        nodes("a", "b");
        pipe("top", "a", 1, false);
        pipe("a", "b", 0.01, false);
        plant("a", 10, 3, latch);
        plant("b", 11, 1, latch);
        load("a", 2);
        return solved();
    }

    @Test
    void aLimitThatNoLongerBindsIsReleased() {
        Result result = twoPlantsThatPushEachOther(false);
        assertValue(result, "plant-a", "flow", 1);
        assertValue(result, "plant-a", "held", 0);
        assertValue(result, "plant-b", "held", 1);
    }

    @Test
    void aLimitThatIsNeverReleasedStays() {
        Result result = twoPlantsThatPushEachOther(true);
        assertValue(result, "plant-a", "flow", 0);
        assertValue(result, "plant-a", "held", -1);
    }

    @Test
    void sensitivitiesFollowTheActiveBranch() {
        twoPlantsThatPushEachOther(false);
        List<Sensitivity> all = PipeCarrier.SOLVER.prepare(given()).sensitivities("plant-a", "flow");
        assertThat(derivative(all, "plant-b", "most")).isCloseTo(-1, within(1e-14));
        assertThat(derivative(all, "plant-b", "set")).isCloseTo(0, within(1e-14));
    }

    private static double derivative(List<Sensitivity> all, String element, String quantity) {
        return all.stream()
                .filter(each ->
                        each.element().equals(element) && each.quantity().equals(quantity))
                .findFirst()
                .orElseThrow()
                .derivative();
    }

    @Test
    void hundredsOfPlantsOnOneFeederSettleInAFewSteps() {
        Random random = new Random(1);
        String upstream = "top";
        for (int node = 0; node < 400; node++) {
            nodes("n" + node);
            pipe(upstream, "n" + node, 1e-3, false);
            load("n" + node, 0.01);
            plant("n" + node, 10.05 + 1e-3 * random.nextDouble(), 0.05 * random.nextDouble(), false);
            upstream = "n" + node;
        }
        Result result = solved();
        assertConditions("feeder", given(), result);
        assertThat(result.iterations()).isLessThan(15);
    }

    @Test
    void randomNetworksMeetEveryConditionColdAndWarm() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Case given = new LimitsTest().randomNetwork(random);
            PreparedModel model = PipeCarrier.SOLVER.prepare(given);
            assertConditions("seed " + seed, given, model.result());
            List<Change> changes = new ArrayList<>();
            given.elements()
                    .filter(element -> element.type().equals("load"))
                    .forEach(load -> changes.add(new Change(load.id(), "flow", random.nextDouble())));
            Result warm = model.solve(changes);
            assertConditions("warm seed " + seed, given, warm);
            assertThat(warm.method()).as("seed %d", seed).isEqualTo("warm-start");
        }
    }

    /** Every link leads away from the top, and a tree of them reaches every load, so there is a solution. */
    private Case randomNetwork(Random random) {
        List<String> ids = new ArrayList<>(List.of("top"));
        for (int node = 0; node < 12; node++) {
            String id = "n" + node;
            nodes(id);
            load(id, random.nextDouble());
            int first = random.nextInt(ids.size());
            int second = random.nextInt(ids.size());
            for (int from : first == second ? List.of(first) : List.of(first, second)) {
                if (random.nextInt(3) == 0) {
                    regulator(ids.get(from) + "-" + id, ids.get(from), id, 4 + 6 * random.nextDouble());
                } else {
                    pipe(ids.get(from), id, 0.02 + 0.3 * random.nextDouble(), random.nextBoolean());
                }
            }
            if (random.nextInt(4) == 0) {
                plant(id, 4 + 5 * random.nextDouble(), 2 * random.nextDouble(), false);
            }
            ids.add(id);
        }
        return given();
    }

    private static void assertConditions(String what, Case given, Result result) {
        assertThat(result.status()).as("%s %s", what, result.problems()).isEqualTo(Status.CONVERGED);
        given.elements()
                .forEach(element -> assertThat(condition(element, result))
                        .as("%s %s", what, element.id())
                        .isCloseTo(0, within(1e-8)));
    }

    private static double condition(Element element, Result result) {
        if (!List.of("pipe", "regulator", "plant").contains(element.type())) {
            return 0;
        }
        String id = element.id();
        double flow = result.value(id, "flow");
        if (element.type().equals("plant")) {
            double excess = result.value(id.substring("plant-".length()), "level") - result.value(id, "set");
            return Math.min(flow, Math.max(flow - result.value(id, "most"), excess));
        }
        double to = result.value(id.split("-", 2)[1], "level");
        double rise = to - result.value(id.split("-", 2)[0], "level");
        if (element.type().equals("regulator")) {
            return Math.min(flow, Math.max(rise, to - result.value(id, "set")));
        }
        double law = rise + PipeCarrier.drop((Double) element.fields().get("resistance"), flow);
        return element.fields().get("nonReturn").equals(true) ? Math.min(flow, law) : law;
    }
}

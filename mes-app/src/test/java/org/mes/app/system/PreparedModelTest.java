package org.mes.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;
import org.mes.solver.study.Outages;
import org.mes.solver.testing.Solutions;

class PreparedModelTest {
    private final Case town = RandomTown.of(3);
    private final PreparedModel model = Solutions.SOLVER.prepare(town);

    @Test
    void anyOrderOfChangesEqualsSolvingEachCaseAlone() {
        List<Change> choices = List.of(
                new Change("gas-load-2", "energyFlow", 3e6),
                new Change("gas-load-2", "energyFlow", 1e5),
                new Change("power-load-3", "activePower", 2e6),
                new Change("power-load-3", "activePower", "0.3 MW"),
                new Change("h-link-2", "length", 900),
                new Change("boiler", "efficiency", 0.8),
                new Change("boiler", "efficiency", -1),
                new Change("p2g", "inService", true),
                Change.outage("p2g"),
                new Change("e-link-4", "inService", true),
                Change.outage("e-link-4"),
                Change.outage("heat-load-1"));
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Change> changes = random.ints(random.nextInt(4), 0, choices.size())
                    .mapToObj(choices::get)
                    .toList();
            Solutions.assertSameSolution(
                    changes.toString(), model.solve(changes), Solutions.SOLVER.solve(town.with(changes)));
        }
    }

    @Test
    void aLinkThatAWarmStartTakesOutHasNoValuesAndBreaksNoLimit() {
        Case limited =
                Cases.example("boiler-chp-set-1").with(List.of(new Change("g1-g2", "limits.velocity.min", 0.01)));
        List<Change> outage = List.of(Change.outage("g1-g2"));
        Result warm = Solutions.SOLVER.prepare(limited).solve(outage);
        assertThat(warm.method()).isEqualTo("warm-start");
        assertThat(warm.violations()).isEmpty();
        assertThat(warm.find("g1-g2", "velocity")).isEmpty();
        assertThat(warm.value("g1-g2", "massFlow")).isZero();
        assertThat(Solutions.values(warm).keySet())
                .isEqualTo(
                        Solutions.values(Solutions.solved(limited.with(outage))).keySet());
    }

    @Test
    void outagesThatCutPartsOffEqualSolvingThemAlone() {
        int warm = 0;
        for (int seed = 0; seed < 12; seed++) {
            Case given = RandomTown.of(seed);
            PreparedModel prepared = Solutions.SOLVER.prepare(given);
            List<String> candidates = Outages.candidates(given);
            Random random = new Random(seed);
            for (int trial = 0; trial < 40; trial++) {
                List<Change> changes = random.ints(1 + trial % 2, 0, candidates.size())
                        .mapToObj(candidates::get)
                        .map(Change::outage)
                        .toList();
                Result again = prepared.solve(changes);
                Result alone = Solutions.SOLVER.solve(given.with(changes));
                Solutions.assertSameSolution(seed + " " + changes, again, alone);
                assertThat(Solutions.values(again).keySet())
                        .isEqualTo(Solutions.values(alone).keySet());
                assertThat(again.unsupplied()).isEqualTo(alone.unsupplied());
                assertThat(again.problems())
                        .map(Problem::message)
                        .isEqualTo(
                                alone.problems().stream().map(Problem::message).toList());
                for (int carrier = 0; carrier < alone.balances().size(); carrier++) {
                    Solutions.assertClose(
                            changes,
                            again.balances().get(carrier).loads(),
                            alone.balances().get(carrier).loads());
                }
                warm += again.method().equals("warm-start")
                                && !again.unsupplied().isEmpty()
                        ? 1
                        : 0;
            }
        }
        assertThat(warm).isGreaterThan(20);
    }

    @Test
    void stepsThatShareAnOutageAreAssembledOnce() {
        assertThat(model.solve(withoutUnit(1e6)).method()).isNotEqualTo("warm-start");
        assertThat(model.solve(List.of(new Change("p2g", "inService", true))).method())
                .isEqualTo("warm-start");
        assertThat(model.solve(withoutUnit(2e6)).method()).isEqualTo("warm-start");
    }

    private static List<Change> withoutUnit(double demand) {
        return List.of(new Change("gas-load-2", "energyFlow", demand), Change.outage("p2g"));
    }
}

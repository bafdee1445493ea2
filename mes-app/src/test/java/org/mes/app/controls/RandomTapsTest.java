package org.mes.app.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertSameSolution;
import static org.mes.solver.testing.Solutions.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.ControlBuilder;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.solver.PreparedModel;

/** Tap changers behind one another: each must rest at its last step, given where the others rest. */
class RandomTapsTest {
    private static final double STEP = 0.015;
    private static final double FIRST = 1.06;
    private static final double LAST = 0.94;
    private static final double HIGHEST = 1.02;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("towns", 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noTapHasGoneTooFarAndNoneCouldGoFurther(int seed) {
        Random random = new Random(seed * 7919L);
        int taps = 2 + random.nextInt(5);
        Case base = grid(taps, random);
        PreparedModel series = SOLVER.prepare(base);
        for (int hour = 0; hour < 4; hour++) {
            List<Change> changes = new ArrayList<>();
            changes.add(new Change("b0", "voltage", 20e3 * (0.94 + 0.16 * random.nextDouble())));
            for (int tap = 1; tap <= taps; tap++) {
                changes.add(new Change("load-" + tap, "reactivePower", 6e6 * random.nextDouble() - 1e6));
            }
            Case given = base.with(changes);
            Result result = solved(given);
            assertSameSolution("hour " + hour, series.solve(changes), result);
            checkTaps(Recipes.controlled(given), taps, result);
        }
    }

    private static void checkTaps(Case plain, int taps, Result result) {
        Case frozen = plain.with(IntStream.rangeClosed(1, taps)
                .mapToObj(tap -> new Change("t" + tap, "ratio", result.value("t" + tap, "ratio")))
                .toList());
        for (int tap = 1; tap <= taps; tap++) {
            double ratio = result.value("t" + tap, "ratio");
            assertThat(Math.IEEEremainder(FIRST - ratio, STEP)).isCloseTo(0, within(1e-9));
            if (ratio < FIRST - 1e-9) {
                assertThat(result.value("b" + tap, "voltagePu")).isLessThanOrEqualTo(HIGHEST);
            }
            if (ratio > LAST + 1e-9) {
                Result further = solved(frozen.with(List.of(new Change("t" + tap, "ratio", ratio - STEP))));
                assertThat(further.value("b" + tap, "voltagePu")).isGreaterThan(HIGHEST);
            }
        }
    }

    private static Case grid(int taps, Random random) {
        Case.Builder grid = Case.builder();
        Section.Builder power = Section.builder("power")
                .node(Element.node("b0")
                        .with("nominalVoltage", 20e3)
                        .with("voltage", 20e3)
                        .with("angle", 0))
                .terminal(Element.terminal("grid", "source", "b0"));
        for (int tap = 1; tap <= taps; tap++) {
            power.node(Element.node("b" + tap).with("nominalVoltage", 20e3))
                    .link(Element.link("t" + tap, "transformer", "b" + random.nextInt(tap), "b" + tap)
                            .with("reactance", 0.5 + random.nextDouble()))
                    .terminal(Element.terminal("load-" + tap, "load", "b" + tap)
                            .with("activePower", 4e6)
                            .with("reactivePower", 1e6));
            grid.control(ControlBuilder.of("tap-" + random.nextInt(1000) + "-" + tap)
                    .move("t" + tap + ".ratio", FIRST, LAST)
                    .inStepsOf(STEP)
                    .keepAtMost("b" + tap + ".voltagePu", HIGHEST)
                    .build());
        }
        return grid.section(power.build()).build();
    }
}

package org.mes.app.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.solver.testing.Solutions;

/** No order in a file changes the solution, and that of sections and units does not even change the start. */
class OrderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "hydrogen-town",
                "generator-boiler-chp",
                "two-energy-hubs",
                "boiler-chp-set-2",
                "electrolyser-known-share",
                "electrolyser-unknown-share"
            })
    void aShuffledCaseIsSolvedAlike(String name) {
        Case given = Cases.example(name);
        Result expected = Solutions.solved(given);
        Random random = new Random(3);
        for (int round = 0; round < 8; round++) {
            Solutions.assertSameSolution(name, Solutions.solved(shuffled(given, random, true)), expected);
            Solutions.assertClose(
                    "the start's residual",
                    Solutions.solved(shuffled(given, random, false))
                            .history()
                            .get(0)
                            .residual(),
                    expected.history().get(0).residual());
        }
    }

    private static Case shuffled(Case given, Random random, boolean withinSections) {
        Case.Builder shuffled = Case.builder();
        for (Section section : shuffled(given.sections(), random)) {
            Section.Builder copy = Section.builder(section.carrier()).settings(section.settings());
            shuffled(section.nodes(), random).forEach(copy::node);
            shuffled(section.links(), random).forEach(copy::link);
            shuffled(section.terminals(), random).forEach(copy::terminal);
            shuffled.section(withinSections ? copy.build() : section);
        }
        shuffled(given.couplings(), random).forEach(shuffled::coupling);
        shuffled(given.controls(), random).forEach(shuffled::control);
        return shuffled.build();
    }

    private static <T> List<T> shuffled(List<T> list, Random random) {
        List<T> copy = new ArrayList<>(list);
        Collections.shuffle(copy, random);
        return copy;
    }
}

package org.mes.app.mistakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mes.solver.testing.Solutions.solved;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.mes.api.result.Result;
import org.mes.io.CaseFiles;

class SectionFirstTest {
    /** The case was built around a chosen state, from which the expected value comes. */
    @Test
    void aGridSurvivesThePoorFirstEstimateOfItsElectrolysers() {
        Result result = solved(CaseFiles.read(Path.of("src/test/resources/manufactured/blends-on-a-weak-grid.json")));
        assertThat(result.value("u4.power", "activePower")).isCloseTo(401365.38, withinPercentage(1e-3));
    }
}

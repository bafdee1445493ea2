package org.mes.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.io.CaseFiles;
import org.mes.solver.Solver;

class SaggingGridTest {
    private static final String GRID = """
            {"format": "mes/1", "power": {
              "nodes": [{"id": "a", "nominalVoltage": 1000, "voltage": 1000, "angle": 0},
                        {"id": "b", "nominalVoltage": 1000}],
              "links": [{"id": "line", "type": "line", "from": "a", "to": "b", "resistance": 0, "reactance": 1}],
              "terminals": [{"id": "grid", "type": "source", "node": "a"},
                            {"id": "works", "type": "load", "node": "b", "activePower": 484e3, "reactivePower": 0}]}}
            """;

    /** In per unit, a lossless line that carries P leaves V² = 1/2 + sqrt(1/4 - P²). */
    @Test
    void aStepNearTheNoseIsSolvedAsIfAlone() {
        Result step = Solver.create()
                .prepare(CaseFiles.parse(GRID))
                .solve(List.of(new Change("works", "activePower", 485e3)));
        assertThat(step.method()).isNotEqualTo("warm-start");
        assertThat(step.value("b", "voltagePu"))
                .isCloseTo(Math.sqrt(0.5 + Math.sqrt(0.25 - 0.485 * 0.485)), within(1e-7));
    }
}

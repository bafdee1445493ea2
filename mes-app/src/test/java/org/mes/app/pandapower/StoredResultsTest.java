package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.solver.Solver;

class StoredResultsTest extends SavedNets {
    private static SavedNet grid(double reactance) {
        return SavedNet.feeder(1, reactance)
                .row("load", "bus=1 p_mw=3 q_mvar=2")
                .row("gen", "bus=1 p_mw=1 vm_pu=1 min_q_mvar=-0.5 max_q_mvar=0.5 slack_weight=1");
    }

    /** The file as it is saved after a run with these options, and perhaps a change of the line. */
    private String saved(Map<String, String> options, double reactance) {
        Result run = solve(read(grid(2).json(), options));
        SavedNet net = grid(reactance).member("converged", "true");
        for (String bus : List.of("bus-0", "bus-1")) {
            net.row(
                    "res_bus",
                    "vm_pu=" + run.value(bus, "voltagePu") + " va_degree=" + Math.toDegrees(run.value(bus, "angle")));
        }
        return net.row("res_line", "p_from_mw=2")
                .row("res_load", "p_mw=3")
                .row("res_gen", "p_mw=1")
                .json();
    }

    private static List<Problem> warnings(Case given) {
        return solve(given).problems().stream()
                .filter(problem -> problem.code().equals("stored-results"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true", "true, true"})
    void theOptionsOfTheRunAreNamed(boolean limits, boolean distributed) {
        Map<String, String> options = Map.of("reactiveLimits", "" + limits, "distributed_slack", "" + distributed);
        String file = saved(options, 2);
        Problem warning = warnings(read(file)).get(0);
        assertThat(warning.elements()).containsExactly("bus-1");
        assertThat(warning.message().contains("-O reactiveLimits=true")).isEqualTo(limits);
        assertThat(warning.message().contains("-O distributed_slack=true")).isEqualTo(distributed);
        assertThat(warnings(read(file, options))).isEmpty();
    }

    @Test
    void anEditedCaseIsNotCompared() {
        assertThat(warnings(read(saved(Map.of(), 2)))).isEmpty();
        assertThat(warnings(read(saved(Map.of(), 3)))).isEmpty();
        assertThat(warnings(read(saved(Map.of(), 2), Map.of("reactiveLimits", "true"))))
                .isEmpty();
        Case differing = read(saved(Map.of("reactiveLimits", "true"), 2));
        assertThat(warnings(differing.map(
                        element -> element.id().equals("load-0") ? element.with("activePower", 3.01e6) : element)))
                .isEmpty();
    }

    @Test
    void aMessageNamesEveryColumnThatItSpeaksOf() {
        SavedNet swapped = SavedNet.feeder(1, 2).row("gen", "bus=1 p_mw=1 vm_pu=1 min_q_mvar=2 max_q_mvar=1");
        Result result = Solver.create().solve(read(swapped.json(), Map.of("reactiveLimits", "true")));
        assertThat(result.problems().get(0).message()).contains("min_q_mvar of gen-0", "max_q_mvar of gen-0");
    }
}

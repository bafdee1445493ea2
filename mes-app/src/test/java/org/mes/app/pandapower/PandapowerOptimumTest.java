package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Problem;
import org.mes.io.CaseFiles;
import org.mes.solver.optimum.Optimum;

/** Costs, controllable elements and limits, on a lossless line of 10 kV that is rated for 1 MVA. */
class PandapowerOptimumTest {
    @TempDir
    Path folder;

    private static SavedNet net(String line) {
        return SavedNet.twoBuses(10, 10)
                .row(
                        "line",
                        "from_bus=0 to_bus=1 length_km=1 r_ohm_per_km=0 x_ohm_per_km=0.01 max_i_ka="
                                + 0.1 / Math.sqrt(3) + line)
                .row("load", "bus=1 p_mw=3 q_mvar=0")
                .row("sgen", "bus=1 p_mw=0 q_mvar=0 controllable=true min_p_mw=0 max_p_mw=5 min_q_mvar=0 max_q_mvar=0")
                .row("poly_cost", "element=0 et=ext_grid cp0_eur=0 cp1_eur_per_mw=10 cp2_eur_per_mw2=0");
    }

    private double cost(SavedNet net) throws IOException {
        Optimum optimum = SavedNets.SOLVER
                .optimalFlow()
                .optimize(CaseFiles.read(Files.writeString(folder.resolve("net.json"), net.json())));
        assertThat(optimum.result().problems()).noneMatch(Problem::isError);
        return optimum.costPerHour().orElseThrow();
    }

    @Test
    void aLineIsLimitedOnlyWhereTheFileSaysSo() throws IOException {
        String dearer = "element=0 et=sgen cp0_eur=7 cp1_eur_per_mw=20 cp2_eur_per_mw2=2";
        assertThat(cost(net("").row("poly_cost", dearer))).isCloseTo(3 * 10 + 7, within(1e-5));
        assertThat(cost(net(" max_loading_percent=50").row("poly_cost", dearer)))
                .isCloseTo(0.5 * 10 + 7 + 2.5 * 20 + 2 * 2.5 * 2.5, within(1e-5));
    }

    @Test
    void piecesAreGivenByTheirSlopes() throws IOException {
        assertThat(cost(net("").row("pwl_cost", "power_type=p element=0 et=sgen points=[[0,2,4],[2,5,30]]")))
                .isCloseTo(2 * 4 + 10, within(1e-5));
    }
}

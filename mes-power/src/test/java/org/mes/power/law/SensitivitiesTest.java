package org.mes.power.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.power.Grids.asCase;
import static org.mes.power.Grids.generator;
import static org.mes.power.Grids.link;
import static org.mes.power.Grids.load;
import static org.mes.power.Grids.node;
import static org.mes.power.Grids.slack;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.solver.PreparedModel;
import org.mes.solver.Sensitivity;

class SensitivitiesTest {
    @Test
    void sensitivitiesEqualFiniteDifferences() {
        Case mesh = asCase(slack().node(node("b").with("voltage", 1.01e4))
                .node(node("c").with("nominalVoltage", 2e4))
                .node(node("d"))
                .link(link("line", "line", "a", "b", 1, 2)
                        .with("susceptance", 1e-3)
                        .with("conductance", 1e-4))
                .link(link("t", "transformer", "b", "c", 2, 9)
                        .with("ratio", 0.97)
                        .with("phaseShift", 0.05)
                        .with("susceptance", -1e-4)
                        .with("rating", 5e6))
                .link(link("ideal", "transformer", "c", "d", 0, 0)
                        .with("ratio", 1.02)
                        .with("phaseShift", 0.01)
                        .with("conductance", 1e-4))
                .link(link("back", "line", "d", "a", 2, 3))
                .terminal(generator("small", 1))
                .terminal(generator("large", 3))
                .terminal(load("c", 3e6, 1e6))
                .terminal(Element.terminal("bank", "shunt", "d")
                        .with("susceptance", 0.01)
                        .with("conductance", 1e-3)));
        PreparedModel model = SOLVER.prepare(mesh);
        for (String watched : List.of(
                "t.loading",
                "t.reactivePowerTo",
                "line.activePowerLoss",
                "ideal.activePowerFrom",
                "grid.activePower",
                "small.reactivePower",
                "bank.reactivePower")) {
            String[] name = watched.split("\\.");
            List<Sensitivity> all = model.sensitivities(name[0], name[1]);
            assertThat(all).extracting(Sensitivity::quantity).contains("ratio", "phaseShift", "voltage");
            double size = Math.abs(model.result().value(name[0], name[1]));
            for (Sensitivity by : all) {
                double step = by.quantity().endsWith("Power") ? 1e3 : 1e-4 * Math.max(1, Math.abs(by.value()));
                double[] values = new double[2];
                Arrays.setAll(
                        values,
                        side -> SOLVER.solve(mesh.with(List.of(
                                        new Change(by.element(), by.quantity(), by.value() + (2 * side - 1) * step))))
                                .value(name[0], name[1]));
                assertThat(by.derivative() * step)
                        .as("%s by %s", watched, by)
                        .isCloseTo((values[1] - values[0]) / 2, within(1e-7 * size));
            }
        }
    }
}

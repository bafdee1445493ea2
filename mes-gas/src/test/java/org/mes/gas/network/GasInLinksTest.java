package org.mes.gas.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mes.gas.GasCases.RT;
import static org.mes.solver.testing.Solutions.SOLVER;
import static org.mes.solver.testing.Solutions.assertSameSolution;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.fluid.hydraulics.NoFlow;
import org.mes.gas.GasCases;
import org.mes.gas.builder.GasSection;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Solutions;

class GasInLinksTest {
    private static Case blendOnAHill(double hydrogen) {
        GasSection gas = new GasSection();
        gas.node("valley").gaugePressure(2500);
        gas.node("hill").height(150);
        gas.pipe("riser", "valley", "hill").length(1e3).diameter(0.15).roughness(5e-5);
        gas.source("gate", "valley");
        gas.source("h2", "valley").gas("hydrogen").massFlow(hydrogen);
        gas.load("homes", "hill").energyFlow(1e6);
        return Case.builder().section(gas.build()).build();
    }

    @Test
    void moreHydrogenMakesTheColumnLighterInASensitivityToo() {
        double difference = (Solutions.solved(blendOnAHill(5.01e-4)).value("hill", "gaugePressure")
                        - Solutions.solved(blendOnAHill(4.99e-4)).value("hill", "gaugePressure"))
                / 2e-6;
        assertThat(difference).isCloseTo(307_700, withinPercentage(0.1));
        assertThat(SOLVER.prepare(blendOnAHill(5e-4)).sensitivities("hill", "gaugePressure"))
                .filteredOn(by -> by.element().equals("h2"))
                .singleElement()
                .satisfies(by -> assertThat(by.derivative()).isCloseTo(difference, withinPercentage(0.01)));
    }

    /** The pressures lie between those of a column of hydrogen and one of natural gas, so neither can advance. */
    @Test
    void lightGasOverHeavyGasStandsStill() {
        GasSection gas = new GasSection();
        gas.node("valley").pressure(20e5);
        gas.node("slope").height(50);
        gas.node("hill").height(100).pressure(20e5 * Math.exp(-0.4 * 9.81 * 100 / RT));
        gas.source("gate", "valley");
        gas.source("h2", "hill").gas("hydrogen");
        gas.load("low", "valley").massFlow(0.1);
        gas.load("high", "hill").massFlow(0.1);
        gas.pipe("lower", "valley", "slope").length(500).diameter(0.15).roughness(5e-5);
        gas.pipe("upper", "slope", "hill").length(500).diameter(0.15).roughness(5e-5);
        Result result = Solutions.solved(Case.builder().section(gas.build()).build());
        assertThat(Math.abs(result.value("lower", "massFlow"))).isLessThan(NoFlow.LIMIT);
    }

    @Test
    void whereBuoyancyDrivesTheFlowAStepEndsAsItDoesAlone() {
        for (int seed : new int[] {4, 11, 16}) {
            Case given = GasCases.of(GasCases.mesh(seed, 12 + seed, 20));
            PreparedModel model = SOLVER.prepare(given);
            double demand = 1.5 * model.result().value("t7", "energyFlow");
            assertSameSolution(
                    "seed " + seed,
                    model.solve(List.of(new Change("t7", "energyFlow", demand))),
                    Solutions.solved(given.map(
                            element -> element.id().equals("t7") ? element.with("energyFlow", demand) : element)));
        }
    }
}

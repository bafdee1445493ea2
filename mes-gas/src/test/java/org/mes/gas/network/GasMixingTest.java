package org.mes.gas.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.gas.GasCases.ends;
import static org.mes.gas.GasCases.load;
import static org.mes.gas.GasCases.pipe;
import static org.mes.gas.GasCases.solved;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.gas.GasCases;
import org.mes.gas.builder.GasSection;
import org.mes.solver.PreparedModel;
import org.mes.solver.testing.Derivatives;
import org.mes.solver.testing.Solutions;

class GasMixingTest {
    @Test
    void aFractionAheadOfTheRegulatorBehindWhichItIsInjectedIsNamed() {
        Section.Builder gas = ends(20e5, 1)
                .node(Element.node("c").with("fraction.hydrogen", 0.1))
                .link(pipe("p", "a", "c").with("roughness", 5e-5))
                .link(Element.link("station", "regulator", "c", "b").with("outletPressure", 5e5))
                .terminal(Element.terminal("hydrogen", "source", "b").with("gas", "hydrogen"));
        assertThat(GasCases.assertRefused(gas, Status.INFEASIBLE, "c").problems())
                .extracting(Problem::code)
                .containsExactly("fraction-out-of-reach");
    }

    @Test
    void aFixedFractionDecidesTheInjection() {
        Result result = solved(ends(20e5, 1)
                .node(Element.node("c").with("fraction.hydrogen", 0.2))
                .terminal(load("works", "c", 1))
                .terminal(Element.terminal("hydrogen", "source", "b").with("gas", "hydrogen"))
                .link(pipe("p", "a", "b").with("roughness", 5e-5))
                .link(pipe("q", "c", "b").with("roughness", 5e-5)));
        assertThat(result.value("well", "standardFlow") / result.value("hydrogen", "standardFlow"))
                .isCloseTo(4, within(1e-6));
        assertThat(result.value("c", "wobbeIndex"))
                .isCloseTo((0.8 * 41.04e6 + 0.2 * 12.75e6) / Math.sqrt(0.8 * 0.6106 + 0.2 * 0.0696), within(1.0));
    }

    @Test
    void severalFixedFractionsDecideAnInjectionEach() {
        GasSection gas = new GasSection();
        gas.node("n0").pressure(40e5);
        gas.source("well", "n0");
        double[] fractions = {0, 0.02, 0.9, 0.93, 0.935};
        for (int i = 1; i < fractions.length; i++) {
            gas.node("n" + i).fraction("hydrogen", fractions[i]);
            gas.source("h" + i, "n" + i).gas("hydrogen");
            gas.pipe("p" + i, "n" + (i - 1), "n" + i).length(3e3).diameter(0.2).roughness(5e-5);
        }
        gas.load("town", "n4").standardFlow(10);
        Result result = Solutions.solved(Case.builder().section(gas.build()).build());
        for (int i = 1; i < fractions.length; i++) {
            // All the natural gas reaches the town, so the flow at a node is that over its share of it.
            double added = 10 * (1 - fractions[4]) * (1 / (1 - fractions[i]) - 1 / (1 - fractions[i - 1]));
            assertThat(result.value("h" + i, "standardFlow")).isCloseTo(added, within(1e-6));
        }
    }

    private static Section.Builder injectedAt(String field, double fraction) {
        return ends(20e5, 1)
                .node(Element.node("c").with(field, fraction))
                .terminal(Element.terminal("hydrogen", "source", "c").with("gas", "hydrogen"))
                .link(pipe("p", "a", "c").with("roughness", 5e-5))
                .link(pipe("q", "c", "b").with("roughness", 5e-5));
    }

    @Test
    void theFractionOfTheBulkGasCanBeFixedInstead() {
        assertThat(solved(injectedAt("fraction.natural-gas", 0.8)).value("b", "fraction.hydrogen"))
                .isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aFractionBelowThatOfAllArrivingGasIsNamed() {
        Section.Builder gas = injectedAt("fraction.hydrogen", 0.2)
                .node(Element.node("d").with("fraction.hydrogen", 0.1))
                .link(pipe("r", "b", "d").with("roughness", 5e-5))
                .terminal(load("works", "d", 0.5))
                .terminal(Element.terminal("more", "source", "d").with("gas", "hydrogen"));
        assertThat(GasCases.assertRefused(gas, Status.INFEASIBLE, "d").problems())
                .extracting(Problem::code)
                .containsExactly("fraction-out-of-reach");
    }

    @Test
    void aSourceCanSupplyABlend() {
        GasSection gas = new GasSection();
        gas.node("a").pressure(4e5);
        gas.node("b");
        gas.source("gate", "a").fraction("hydrogen", 0.2);
        gas.source("plant", "b").gas("sng").standardFlow(0.1);
        gas.pipe("p", "a", "b").length(1e3).diameter(0.2).roughness(5e-5);
        gas.load("town", "b").standardFlow(0.4);
        Case given = Case.builder().section(gas.build()).build();
        Derivatives.assertEqualDifferences(given);
        PreparedModel model = SOLVER.prepare(given);
        assertThat(model.result().value("b", "fraction.hydrogen")).isCloseTo(0.15, within(1e-9));
        assertThat(model.result().value("gate", "energyFlow"))
                .isCloseTo(0.3 * (0.8 * 41.04e6 + 0.2 * 12.75e6), within(1.0));
        assertThat(model.solve(List.of(new Change("gate", "fraction.hydrogen", 0.4)))
                        .value("b", "fraction.hydrogen"))
                .isCloseTo(0.3, within(1e-9));
    }

    /** A solver keeps the layout of a carrier's fields, and those of a gas node depend on the case. */
    @Test
    void oneSolverTakesCasesWithOtherGasesSideBySide() {
        List<String> gases = List.of("biogas", "hydrogen", "propane");
        IntStream.range(0, 60).parallel().forEach(i -> {
            String gas = gases.get(i % gases.size());
            Fields properties = Fields.EMPTY.with("specificGravity", 0.9).with("heatingValue", "25 MJ/m3");
            Result result = solved(ends(20e5, 1)
                    .setting(
                            "gases",
                            Fields.EMPTY.with("natural-gas", Fields.EMPTY).with(gas, properties))
                    .node(Element.node("c").with("fraction." + gas, 0.2))
                    .terminal(load("works", "c", 1))
                    .terminal(Element.terminal("plant", "source", "b").with("gas", gas))
                    .link(pipe("p", "a", "b").with("roughness", 5e-5))
                    .link(pipe("q", "c", "b").with("roughness", 5e-5)));
            assertThat(result.value("b", "fraction." + gas)).isCloseTo(0.2, within(1e-8));
        });
    }
}

package org.mes.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.carrier.Block;
import org.mes.api.model.Case;
import org.mes.fluid.law.LawBlock;
import org.mes.gas.builder.GasSection;
import org.mes.solver.sparse.SparseLuSolver;
import org.mes.solver.start.StagedStart;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.testing.Derivatives;
import org.mes.solver.testing.Solutions;

/** Checks the derivatives of tabulated Z, links with their own temperature, curves, shares and sloping links. */
class GasDerivativesTest {
    @ParameterizedTest
    @CsvSource({"colebrook,false", "nikuradse,false", "colebrook-turbulent,true", "swamee-jain,true"})
    void derivativesEqualCentralDifferences(String law, boolean blended) {
        GasSection gas = new GasSection().friction(law).compressibility("papay");
        gas.gas("natural-gas").compressibilityTable(new double[][] {{0, 1}, {22e5, 0.95}, {80e5, 0.88}});
        for (int node = 1; node <= 8; node++) {
            gas.node("n" + node).height(node * 170 % 500);
        }
        gas.node("n0").pressure(20e5);
        gas.source("east", "n0").flowShare(1);
        gas.source("west", "n0").flowShare(3);
        gas.source("extra", "n1").gas(blended ? "hydrogen" : "natural-gas").massFlow(0.02);
        gas.pipe("main", "n0", "n1")
                .length(3e3)
                .diameter(0.15)
                .roughness(1e-4)
                .temperature(300)
                .dynamicViscosity(1.2e-5);
        gas.compressor("blower", "n1", "n2")
                .curve(6e5, -4e5, -2e7)
                .temperature(305)
                .efficiency(0.8);
        gas.valve("gate", "n2", "n3");
        gas.compressor("booster", "n3", "n4").squaredPressureRise(2e12);
        gas.resistor("filter", "n4", "n5").dragFactor(50).diameter(0.1).temperature(280);
        gas.regulator("starved", "n5", "n6").outletPressure(70e5);
        gas.compressor("reversed", "n7", "n6").ratio(1.2).reverseBypass(true).efficiency(0.8);
        gas.pipe("spur", "n8", "n7").length(1e3).diameter(0.1).roughness(1e-4);
        gas.load("town", "n8").massFlow(1);
        Case built = Case.builder().section(gas.build()).build();
        Solutions.solved(built);
        Derivatives.assertEqualDifferences(built);
        assertSecondDerivativesEqualDifferences(Derivatives.assemble(built));
    }

    /** Along one random direction, with random weights, at a state in which all gas flows and is mixed. */
    private static void assertSecondDerivativesEqualDifferences(EquationSystem system) {
        Random random = new Random(5);
        double[] x = StagedStart.estimate(system, new SparseLuSolver());
        double[] step = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            if (!system.isFixed(i)) {
                x[i] += 0.01 * system.variables().base(i) * random.nextDouble();
                step[i] = 1e-6 * x[i] * random.nextGaussian();
            }
        }
        double[] weights = new double[system.equations().size()];
        Arrays.setAll(weights, i -> random.nextGaussian() / system.equations().base(i));
        List<Block> laws =
                system.blocks().stream().filter(LawBlock.class::isInstance).toList();
        assertThat(laws).hasSizeGreaterThan(4);
        for (Block law : laws) {
            double[] exact = new double[x.length];
            assertThat(law.secondDerivatives(x, weights, (one, other, derivative) -> {
                        exact[one] += derivative * step[other];
                        exact[other] += one == other ? 0 : derivative * step[one];
                    }))
                    .isTrue();
            double[] above = gradient(law, x, step, 0.5, weights);
            double[] below = gradient(law, x, step, -0.5, weights);
            for (int i = 0; i < x.length; i++) {
                assertThat(exact[i])
                        .as(system.variables().label(i))
                        .isCloseTo(
                                above[i] - below[i],
                                within(1e-5 * Math.abs(exact[i])
                                        + 1e-13 / system.variables().base(i)));
            }
        }
    }

    private static double[] gradient(Block law, double[] x, double[] step, double length, double[] weights) {
        List<int[]> slots = new ArrayList<>();
        law.declare((equation, variable) -> slots.add(new int[] {equation, variable}));
        double[] moved = new double[x.length];
        Arrays.setAll(moved, i -> x[i] + length * step[i]);
        double[] derivatives = new double[slots.size()];
        law.evaluate(moved, new double[weights.length], derivatives, 0);
        double[] gradient = new double[x.length];
        for (int slot = 0; slot < derivatives.length; slot++) {
            gradient[slots.get(slot)[1]] += weights[slots.get(slot)[0]] * derivatives[slot];
        }
        return gradient;
    }
}

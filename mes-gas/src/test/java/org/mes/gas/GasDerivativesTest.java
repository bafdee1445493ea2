package org.mes.gas;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.gas.builder.GasSection;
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
    }
}

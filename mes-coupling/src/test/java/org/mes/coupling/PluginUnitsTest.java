package org.mes.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mes.coupling.Site.assertValue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mes.api.model.Change;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.schema.Dimension;
import org.mes.api.unit.CouplingUnit;
import org.mes.api.unit.CurveParameter;
import org.mes.api.unit.Expression;
import org.mes.api.unit.Port;
import org.mes.api.unit.UnitDefinition;
import org.mes.solver.Catalog;
import org.mes.solver.PreparedModel;
import org.mes.solver.Solver;
import org.mes.solver.UnitKit;

/** What the unit API offers beyond the needs of the built-in units, on the real carriers. */
class PluginUnitsTest {
    private static final String GAS_TO_HEAT = """
            {'id': 'u', 'type': 'own', %s 'ports': {'gas': {'node': 'g', 'energyFlow': %s},
              'heat': {'node': 'h', 'outflowTemperature': '90 degC'}}}""";
    private static final String CONSUMER =
            "{'id': 'u', 'type': 'own', %s 'ports': {'power': {'node': 'e', 'reactivePower': 0}}}";

    private record Own(Consumer<UnitDefinition> body) implements CouplingUnit {
        @Override
        public String type() {
            return "own";
        }

        @Override
        public void define(UnitDefinition unit) {
            body.accept(unit);
        }
    }

    private static Solver solver(Consumer<UnitDefinition> body) {
        return Solver.create(Catalog.load().with(new Own(body)));
    }

    /** heat = 0.9 gas heat / (heat + 0.2 MW), whose roots are 0 and 0.9 gas - 0.2 MW. */
    private static void vanishingEfficiency(UnitDefinition unit) {
        Port gas = unit.input("gas", "gas");
        Port heat = unit.output("heat", "heat");
        Expression efficiency = heat.dividedBy(heat.plus(unit.constant(0.2e6, Dimension.POWER)));
        unit.equation("conversion", heat, efficiency.times(gas).times(0.9));
    }

    @Test
    void aUnitDoesNotLandOnNoOutputNorStayThere() {
        PreparedModel model =
                solver(PluginUnitsTest::vanishingEfficiency).prepare(Site.of(GAS_TO_HEAT.formatted("", 1e6)));
        assertValue(model.result(), "u.heat", "heat", 0.7e6);
        for (int day = 0; day < 3; day++) {
            assertValue(model.solve(List.of(new Change("u.gas", "energyFlow", 0.0))), "u.gas", "energyFlow", 0);
            assertValue(model.solve(List.of(new Change("u.gas", "energyFlow", 2e6))), "u.heat", "heat", 1.6e6);
        }
    }

    @Test
    void burningFuelForNothingIsNoSolution() {
        Result result = solver(PluginUnitsTest::vanishingEfficiency).solve(Site.of(GAS_TO_HEAT.formatted("", 0.1e6)));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().get(0).message()).contains("u draws 0.1 MW", "supplies nothing");
    }

    @Test
    void aStartValuePicksTheRoot() {
        for (double start : new double[] {0.5e6, 5e6}) {
            Solver solver = solver(unit -> {
                Port heat = unit.output("heat", "heat").startAt(unit.constant(start, Dimension.POWER));
                Expression distance = heat.minus(unit.constant(3e6, Dimension.POWER));
                unit.equation("two roots", unit.input("gas", "gas").times(0.1), distance.abs());
            });
            assertValue(
                    solver.solve(Site.of(GAS_TO_HEAT.formatted("", 1e7))), "u.heat", "heat", start < 3e6 ? 2e6 : 4e6);
        }
    }

    @Test
    void choicesFlagsAndTextsShapeTheEquations() {
        Solver solver = solver(unit -> {
            double kilowatts = unit.choice("mode", List.of("eco", "boost"), "").equals("boost") ? 50 : 20;
            kilowatts += unit.flag("heater", false, "") ? 5 : 0;
            kilowatts += unit.text("tag", "", "").length();
            unit.equation("demand", unit.input("power", "power"), unit.constant(1e3 * kilowatts, Dimension.POWER));
        });
        assertValue(solver.solve(Site.of(CONSUMER.formatted(""))), "grid", "activePower", 20e3);
        String fields = "'Mode': 'BOOST', 'heater': 'yes', 'tag': 'abc',";
        assertValue(solver.solve(Site.of(CONSUMER.formatted(fields))), "grid", "activePower", 58e3);
        assertThat(solver.solve(Site.of(CONSUMER.formatted("'mode': 'bost',"))).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("Did you mean \"boost\""));
    }

    @Test
    void aPortReadsItsNodeAndBringsItsOwnFields() {
        Solver solver = solver(unit -> {
            Port power = unit.input("power", "power").byDefault("reactivePower", "3 kvar");
            Expression voltage = power.node("voltage", Dimension.VOLTAGE);
            unit.equation("ohm", power, voltage.pow(2).dividedBy(unit.constant(500, Dimension.IMPEDANCE)));
        });
        Result result = solver.solve(Site.of("{'id': 'u', 'type': 'own', 'ports': {'power': 'e'}}"));
        assertValue(result, "grid", "activePower", 200e3);
        assertValue(result, "grid", "reactivePower", 3e3);
        assertThat(result.problems()).isEmpty();
        assertValue(solver.solve(Site.of(CONSUMER.formatted(""))), "grid", "reactivePower", 0);
    }

    @Test
    void aUnitMayOutliveTheElementThatItReads() {
        Solver solver = solver(unit -> unit.equation(
                "demand",
                unit.input("power", "power"),
                unit.quantityOf("serves", "heat", Dimension.POWER, 1e5, "").times(0.01)));
        PreparedModel model = solver.prepare(Site.of(CONSUMER.formatted("'serves': 'homes',")));
        assertValue(model.result(), "grid", "activePower", 200e3);
        assertValue(model.solve(List.of(Change.outage("homes"))), "grid", "activePower", 1e3);
    }

    @Test
    void aSetPointGivesWayToItsLimitsAndComesBack() {
        Solver solver = solver(unit -> {
            Port power = unit.input("power", "power");
            unit.setPoint("demand", power, unit.parameter("wanted").dimension(Dimension.POWER))
                    .atMost("full load", power, unit.constant(5e3, Dimension.POWER))
                    .atLeast("minimum load", power, unit.constant(1e3, Dimension.POWER));
        });
        PreparedModel model = solver.prepare(Site.of(CONSUMER.formatted("'wanted': '9 kW',")));
        assertValue(model.result(), "grid", "activePower", 5e3);
        assertValue(model.solve(List.of(new Change("u", "wanted", 0.0))), "grid", "activePower", 1e3);
        assertValue(model.solve(List.of(new Change("u", "wanted", 2e3))), "grid", "activePower", 2e3);
    }

    @Test
    void unlikeDimensionsAreNamedOnLoadingAndInTheResult() {
        Own unit = new Own(own -> {
            Port power = own.input("power", "power");
            own.equation("demand", power, power.node("voltage", Dimension.TEMPERATURE));
        });
        Catalog catalog = Catalog.load().with(unit);
        assertThat(catalog.check())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("\"own\"", "power and temperature"));
        assertThat(Solver.create(catalog).solve(Site.of(CONSUMER.formatted(""))).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("as temperature in place of voltage"));
    }

    static Stream<Consumer<UnitDefinition>> endless() {
        return Stream.of(
                unit -> Stream.iterate(0, i -> i + 1).forEach(i -> unit.parameter("p" + i)),
                unit -> Stream.iterate(0, i -> i + 1).forEach(i -> unit.parameter("same")),
                unit -> Stream.iterate(0, i -> i + 1).forEach(i -> unit.has("stage" + i)),
                unit -> Stream.iterate(0, i -> i + 1).forEach(i -> unit.optionalInput("p" + i, "gas")),
                unit -> Stream.<Expression>iterate(unit.parameter("a"), sum -> sum.plus(1))
                        .forEach(sum -> {}),
                unit -> unit.matrix("m", Integer.MAX_VALUE, Integer.MAX_VALUE, ""));
    }

    @ParameterizedTest
    @MethodSource("endless")
    void aDefinitionWithoutEndIsRefusedByName(Consumer<UnitDefinition> body) {
        Result result = solver(body).solve(Site.of(CONSUMER.formatted("")));
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.problems().get(0).message()).contains("\"own\" asks for more than");
        assertThatThrownBy(Catalog.load().with(new Own(body))::unitTypes).hasMessageContaining("\"own\"");
    }

    @Test
    void aTypeThatExistsIsRefused() {
        assertThatThrownBy(() -> Catalog.load().with(new Store())).hasMessageContaining("are named \"store\"");
    }

    @Test
    void theKitTriesUnitsWithStateAndWithPortsOfOneCarrier() {
        UnitKit store = UnitKit.of(new Store())
                .with("capacity", "1 kWh")
                .fix("charge", 5e3)
                .fix("discharge", 0);
        assertValue(store.checkDimensions().checkDerivatives().solve(), "unit.charge", "energy", 1e3);
        UnitKit station = UnitKit.of(new HeatExchangerStation())
                .with("supplyTemperature", 350)
                .fix("secondary", 1e6)
                .fix("secondary", "temperatureDifference", 30)
                .fix("primary", "temperatureDifference", 50);
        assertValue(station.checkDerivatives().solve(), "unit.primary", "outflowTemperature", 325);
    }

    @Test
    void theKitFixesNodesConnectsOptionalPortsAndReadsCurves() {
        Own unit = new Own(own -> {
            Port power = own.input("power", "power");
            CurveParameter curve = own.curve("demand", Dimension.VOLTAGE, Dimension.POWER, "");
            own.equation("demand", power, curve.at(power.node("voltage", Dimension.VOLTAGE)));
            own.optionalOutput("heat", "heat").ifPresent(heat -> own.equation("waste", heat, power.times(0.5)));
        });
        UnitKit kit = UnitKit.of(unit)
                .with("demand", List.of(List.of("0.2 kV", "1 kW"), List.of("0.4 kV", "3 kW")))
                .fixNode("power", "voltage", 300)
                .checkDimensions()
                .checkDerivatives();
        assertThat(kit.solve().find("unit.heat", "energy")).isEmpty();
        assertValue(kit.connect("heat").solve(), "unit.heat", "energy", 1e3);
    }
}

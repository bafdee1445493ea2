package org.mes.app.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mes.app.controls.Recipes.recipe;
import static org.mes.app.controls.Recipes.state;
import static org.mes.app.controls.Recipes.stop;
import static org.mes.solver.testing.Solutions.assertClose;
import static org.mes.solver.testing.Solutions.solved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Change;
import org.mes.api.result.ControlState.Position;
import org.mes.api.result.Result;
import org.mes.solver.testing.Derivatives;

/** Runs each recipe of the manual, and holds it to a closed form. */
class RecipesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "base-load-and-peak",
                "hydrogen-cap",
                "curtailment",
                "tap-changer",
                "compressor-station",
                "worst-point-pump"
            })
    void thePageShowsTheControlsOfTheFile(String name) throws IOException {
        String file = Files.readString(Recipes.file(name));
        String controls = file.substring(file.indexOf("\"controls\""), file.lastIndexOf(']'));
        assertThat(Files.readString(Path.of("..", "docs", "recipes.md")))
                .contains("examples/recipes/" + name + ".json")
                .containsIgnoringWhitespaces(controls);
    }

    @ParameterizedTest
    @ValueSource(strings = {"base-load-and-peak", "hydrogen-cap", "curtailment", "tap-changer", "compressor-station"})
    void theDerivativesEqualDifferences(String name) {
        Derivatives.assertEqualDifferences(recipe(name));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.01, 0, 0", "1.2, 1.2, 0, 0", "2, 2, 0, 0", "2.4, 2, 0.4, 0", "3, 2, 1, 0", "4.5, 2, 1, 1.5"})
    void theUnitsFillTheDemandInTheirOrder(double demand, double chp, double heatPump, double boiler) {
        Result result = solved(recipe("base-load-and-peak", new Change("homes", "heat", demand * 1e6)));
        assertClose("chp", result.value("chp.heat", "heat") / 1e6, chp);
        assertClose("heat pump", result.value("heat-pump.heat", "heat") / 1e6, heatPump);
        assertClose("boiler", result.value("boiler.heat", "heat") / 1e6, boiler);
        assertClose("travel", result.value("merit-order", "travel"), chp / 2 + heatPump);
    }

    @Test
    void hydrogenIsAFifthOfTheVolume() {
        Result result = solved(recipe("hydrogen-cap"));
        assertClose("hydrogen", 3600 * result.value("electrolyser.gas", "standardFlow"), 400);
        assertThat(stop(result, "blend-cap")).isEqualTo("quay.fraction.hydrogen");
    }

    @Test
    void windIsCurtailedToWhatTheCableTakesAtTheHighestVoltage() {
        Result result = solved(recipe("curtailment"));
        double q = -1.5e6;
        assertClose("reactive power", result.value("wind", "reactivePower"), q);
        assertClose("voltage", result.value("coast", "voltagePu"), 1.05);
        assertClose("substation", sendingVoltage(21e3, -result.value("wind", "activePower"), -q, 2.5, 2), 20.4e3);
    }

    /** The voltage before an impedance, from the voltage and the load behind it. */
    private static double sendingVoltage(double v, double p, double q, double r, double x) {
        return Math.hypot(v + (r * p + x * q) / v, (x * p - r * q) / v);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10e6, 25e6, 40e6})
    void bothTapsTakeTheLastStepBelowTheBound(double load) {
        Result result = solved(recipe("tap-changer", new Change("town", "activePower", load)));
        double smoothRatio = 20e3 / sendingVoltage(1.03 * 20e3, load, 8e6, 0.05, 1.2);
        double tap = 1.1 - 0.0125 * Math.floor((1.1 - smoothRatio) / 0.0125);
        assertClose("north", result.value("north", "ratio"), tap);
        assertClose("south", result.value("south", "ratio"), tap);
        assertThat(stop(result, "tap-changer")).isEqualTo("mv.voltagePu");
    }

    @Test
    void theStationHoldsItsOutletUntilItsPowerRunsOut() {
        Result usual = solved(recipe("compressor-station"));
        assertClose("outlet", usual.value("discharge", "pressure"), 65e5);
        Result peak = solved(recipe("compressor-station", new Change("demand", "massFlow", 62)));
        assertClose("power", peak.value("compressor", "shaftPower"), 2.5e6);
        assertThat(peak.value("discharge", "pressure")).isLessThan(64e5);
        assertThat(stop(peak, "station")).isEqualTo("compressor.shaftPower");
    }

    @Test
    void thePumpFollowsWhicheverConsumerIsWorstOff() {
        Result evening = solved(recipe("worst-point-pump"));
        assertClose("homes", evening.value("homes", "pressureDrop"), 0.8e5);
        assertThat(evening.value("school", "pressureDrop")).isGreaterThan(0.9e5);
        Result morning = solved(recipe("worst-point-pump", new Change("school", "heat", 700e3)));
        assertClose("school", morning.value("school", "pressureDrop"), 0.8e5);
        assertThat(morning.value("homes", "pressureDrop")).isGreaterThan(0.9e5);
        Result summer = solved(
                recipe("worst-point-pump", new Change("school", "heat", 30e3), new Change("homes", "heat", 40e3)));
        assertThat(state(summer, "pump").position()).isEqualTo(Position.AT_END);
    }
}

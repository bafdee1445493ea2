package org.mes.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mes.coupling.Site.assertRefused;
import static org.mes.coupling.Site.assertValue;
import static org.mes.solver.testing.Solutions.SOLVER;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.solver.testing.Derivatives;
import org.mes.solver.testing.Solutions;

/** One step of a store. */
class StoreTest {
    private static final double MWH = 3.6e9;
    private static final String WATER = """
            'water': {'nodes': [{'id': 'flow'}, {'id': 'back', 'pressure': '3 bar'}], 'links': [
              {'id': 'boiler', 'type': 'plant', 'from': 'back', 'to': 'flow', 'outflowTemperature': '90 degC', 'pressureRise': '1 bar'},
              {'id': 'school', 'type': 'consumer', 'from': 'flow', 'to': 'back', 'heat': '5 MW', 'outflowTemperature': '50 degC'}]}""";
    private static final Map<String, String> PORTS = Map.of(
            "power",
            "'charge': {'node': 'e', 'reactivePower': 0, 'activePower': %s}, 'discharge': {'node': 'e', 'reactivePower': 0, 'activePower': %s}",
            "gas",
            "'charge': {'node': 'g', 'energyFlow': %s}, 'discharge': {'node': 'g', 'energyFlow': %s}",
            "heat",
            "'charge': {'node': 'h', 'outflowTemperature': '50 degC', 'heat': %s}, 'discharge': {'node': 'h', 'outflowTemperature': '90 degC', 'heat': %s}",
            "water",
            "'charge': {'from': 'flow', 'to': 'back', 'outflowTemperature': '50 degC', 'heat': %s}, 'discharge': {'from': 'back', 'to': 'flow', 'outflowTemperature': '90 degC', 'heat': %s}");
    private static final Map<String, String> FLOWS =
            Map.of("power", "activePower", "gas", "energyFlow", "heat", "heat", "water", "heat");

    static Case store(String carrier, String fields, double charge, double discharge) {
        return Site.of(
                String.join(",", Site.GAS, Site.POWER, Site.HEAT, WATER),
                "{'id': 'u', 'type': 'store', 'capacity': '4 MWh', %s, 'ports': {%s}}"
                        .formatted(fields, PORTS.get(carrier).formatted(charge * 1e6, discharge * 1e6)));
    }

    /** A half hour at 19 % self-discharge an hour keeps 90 %. */
    @ParameterizedTest
    @CsvSource({
        "1, 2, 0, 2, 0, 1.7",
        "4, 2, 0, 1, 0, 4",
        "2, 0, 1, 0, 1, 0.8",
        "1, 0, 3, 0, 0.9, 0",
        "0, 0, 3, 0, 0, 0",
        "0, 2, 3, 2, 0.8, 0",
        "4, 9, 1, 3.5, 1, 4",
        "1, 0, 0, 0, 0, 0.9"
    })
    void takesAndGivesWhatItCanOnEveryCarrier(
            double before, double askedIn, double askedOut, double in, double out, double after) {
        String fields = "'chargeEfficiency': 0.8, 'dischargeEfficiency': 0.5, 'selfDischargePerHour': '19 %',"
                + " 'stepLength': '30 min', 'initialEnergy': " + before * MWH;
        FLOWS.forEach((carrier, flow) -> {
            Result result = Solutions.solved(store(carrier, fields, askedIn, askedOut));
            assertThat(result.value("u.charge", flow)).as(carrier).isCloseTo(in * 1e6, within(0.1));
            assertThat(result.value("u.discharge", flow)).as(carrier).isCloseTo(out * 1e6, within(0.1));
            assertThat(result.value("u", "energy")).as(carrier).isCloseTo(after * MWH, within(100.0));
        });
    }

    @Test
    void aFlowThatIsAskedForByMassGivesWayToo() {
        Case given = store("gas", "'initialEnergy': '3 MWh'", 0, 0)
                .with(List.of(
                        new Change("u.charge", "energyFlow", Fields.FREE), new Change("u.charge", "massFlow", 1)));
        assertValue(SOLVER.solve(given), "u.charge", "energyFlow", 1e6);
    }

    @Test
    void hasTheDerivativesOfItsDifferences() {
        Derivatives.assertEqualDifferences(
                store("power", "'initialEnergy': '2 MWh', 'selfDischargePerHour': 0.1", 1, 0.5));
    }

    @Test
    void moreEnergyThanItHoldsIsRefused() {
        assertRefused(
                store("power", "'initialEnergy': '5 MWh'", 0, 0),
                Status.INVALID,
                "initialEnergy",
                "5 MWh is above the 4 MWh",
                "capacity");
        assertRefused(store("power", "'finalEnergy': '5 MWh'", 0, 0), Status.INVALID, "finalEnergy", "above");
        assertRefused(store("power", "'initialEnergy': '1 MW'", 0, 0), Status.INVALID, "unit of power, not of energy");
    }
}

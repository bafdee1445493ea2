package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.result.Result;

class PandapowerInjectionsTest extends SavedNets {
    @ParameterizedTest
    @CsvSource({
        "load, p_mw=2 q_mvar=1 scaling=0.5, 1, 0.5",
        "storage, p_mw=-2 q_mvar=1, -2, 1",
        "sgen, p_mw=2 q_mvar=1 scaling=0.5, -1, -0.5",
        "motor, pn_mech_mw=1.8 loading_percent=50 efficiency_percent=90 cos_phi=0.8, 1, 0.75",
        "asymmetric_load, p_a_mw=1 p_b_mw=2 p_c_mw=3 q_a_mvar=1 q_b_mvar=0 q_c_mvar=1 scaling=0.5, 3, 1",
        "asymmetric_sgen, p_a_mw=1 p_b_mw=2 p_c_mw=3 q_a_mvar=1 q_b_mvar=0 q_c_mvar=1, -6, -2",
        "shunt, p_mw=1 q_mvar=-2 step=3 vn_kv=20, 0.75, -1.5",
        "shunt, p_mw=1 q_mvar=-2 step=2 step_dependency_table=true id_characteristic_table=0, 0.5, -7",
        "ward, ps_mw=1 qs_mvar=2 pz_mw=3 qz_mvar=4, 4, 6",
        "xward, ps_mw=1 qs_mvar=2 pz_mw=3 qz_mvar=4 r_ohm=0 x_ohm=10 vm_pu=1.1, 4, 5",
        "svc, controllable=false x_l_ohm=50 x_cvar_ohm=-100 thyristor_firing_angle_degree=90, 0, 1",
        "ssc, controllable=false r_ohm=0 x_ohm=10 vm_internal_pu=1.1, 0, -1",
        "load, p_kw=2000 q_kvar=1000, 2, 1",
        "sgen, p_kw=-2000 q_kvar=1000, -2, 1",
        "load, p_mw=null q_mvar=1 in_service=false, 0, 0"
    })
    void theGridSuppliesWhatAnElementDraws(String table, String cells, double megawatts, double megavars) {
        Result result = solve(SavedNet.feeder(1, 1)
                .row(table, "bus=0 " + cells)
                .row("shunt_characteristic_table", "id_characteristic=0 step=2 p_mw=0.5 q_mvar=-7"));
        assertValue(result, "ext_grid-0", "activePower", megawatts * 1e6);
        assertValue(result, "ext_grid-0", "reactivePower", megavars * 1e6);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 0, p_mw=2.5 q_mvar=0 const_z_percent=100, 0.8",
        "10, 0, p_mw=2.5 q_mvar=0 const_i_p_percent=100 const_z_q_percent=100, 0.75",
        "0, 10, p_mw=0 q_mvar=2.5 const_i_p_percent=100 const_z_q_percent=100, 0.8",
        "0, 10, p_mw=0 q_mvar=2.5 const_i_percent=100, 0.75"
    })
    void loadsOfConstantImpedanceOrCurrentFollowOhmsLaw(double ohms, double reactance, String load, double perUnit) {
        assertValue(
                solve(SavedNet.feeder(ohms, reactance).row("load", "bus=1 " + load)), "bus-1", "voltagePu", perUnit);
    }

    @Test
    void generatorsOnABusGetTheirMinimumAndAShareOfTheRestByRange() {
        Result result = solve(SavedNet.feeder(0, 1)
                .row("load", "bus=1 p_mw=0 q_mvar=4")
                .row("gen", "bus=1 p_mw=0 vm_pu=1 min_q_mvar=-2 max_q_mvar=4")
                .row("gen", "bus=1 p_mw=0 vm_pu=1 min_q_mvar=1 max_q_mvar=3")
                .row("gen", "bus=1 p_mw=0 vm_pu=1 min_q_mvar=1 max_q_mvar=1"));
        assertValue(result, "gen-0", "reactivePower", 1e6);
        assertValue(result, "gen-1", "reactivePower", 2e6);
        assertValue(result, "gen-2", "reactivePower", 1e6);
    }

    @ParameterizedTest
    @CsvSource({"false, 3, 0", "true, 1, 2"})
    void anExternalGridSuppliesOnlyWhatTheGeneratorBesideItCannot(boolean limits, double generator, double grid) {
        Result result = solve(SavedNet.feeder(0, 1)
                .options("enforce_q_lims=" + limits)
                .row("load", "bus=0 p_mw=0 q_mvar=3")
                .row("gen", "bus=0 p_mw=0 vm_pu=1 min_q_mvar=-1 max_q_mvar=1"));
        assertValue(result, "gen-0", "reactivePower", generator * 1e6);
        assertValue(result, "ext_grid-0", "reactivePower", grid * 1e6);
    }

    @Test
    void aDistributedSlackAddsToWhatGeneratorsAreGiven() {
        Result result = solve(SavedNet.feeder(0, 1)
                .options("distributed_slack=true")
                .row("load", "bus=1 p_mw=5 q_mvar=0")
                .row("gen", "bus=1 p_mw=1 vm_pu=1 slack_weight=3"));
        assertValue(result, "gen-0", "activePower", 4e6);
        assertValue(result, "ext_grid-0", "activePower", 1e6);
    }

    @Test
    void theMeanOfABussLoadsHoldsForAllItsPowers() {
        SavedNet net = SavedNet.feeder(10, 0)
                .row("load", "bus=1 p_mw=2.5 q_mvar=0 const_z_p_percent=100 const_i_p_percent=0")
                .row("load", "bus=1 p_mw=0.5 q_mvar=0 const_z_p_percent=0 const_i_p_percent=100")
                .row("sgen", "bus=1 p_mw=1 q_mvar=0");
        Result result = solve(net);
        // v (1 - v) = 0.2 (v + v^2) / 2
        double perUnit = 0.9 / 1.1;
        assertValue(result, "bus-1", "voltagePu", perUnit);
        assertValue(result, "sgen-0", "activePower", 1e6 * (perUnit + perUnit * perUnit) / 2);
        assertNamed(result, "mean-voltage-dependence", "sgen-0");
        assertValue(solve(net.options("voltage_depend_loads=false")), "bus-1", "voltagePu", 0.5 + Math.sqrt(0.05));
    }

    @Test
    void sourcesOnOneBusbarHoldItTogether() {
        Result result = solve(SavedNet.twoBuses(10, 10)
                .row("switch", "bus=0 element=1 et=b")
                .row("ext_grid", "bus=1 vm_pu=1 va_degree=0")
                .row("gen", "bus=1 p_mw=1 vm_pu=1")
                .row("load", "bus=1 p_mw=5 q_mvar=3"));
        assertValue(result, "ext_grid-1", "activePower", 2e6);
        assertValue(result, "gen-0", "reactivePower", 3e6);
    }

    @Test
    void aSlackGeneratorIsASecondSlack() {
        Result result = solve(SavedNet.feeder(10, 0).row("gen", "bus=1 p_mw=9 vm_pu=1.1 slack=true"));
        assertValue(result, "gen-0", "activePower", 1.1e6);
    }

    @Test
    void reactiveLimitsCountOnlyWhenEnforced() {
        for (String gen : List.of("p_mw=0 min_q_mvar=-9 max_q_mvar=1.1", "p_kw=0 min_q_kvar=-1100 max_q_kvar=9000")) {
            SavedNet net = SavedNet.feeder(0, 10).row("gen", "bus=1 vm_pu=1.2 " + gen);
            assertValue(solve(net), "gen-0", "reactivePower", 2.4e6);
            assertValue(solve(net.options("enforce_q_lims=true")), "bus-1", "voltagePu", 1.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"10, -10, 9.3", "-10, 9.3, -10"})
    void aDirectCurrentLineDeliversItsPowerLessItsLosses(double megawatts, double from, double to) {
        String line = "from_bus=0 to_bus=1 loss_percent=2 loss_mw=0.5 vm_from_pu=1 vm_to_pu=1.02 p_mw=" + megawatts;
        Result result = solve(SavedNet.feeder(0, 1).row("dcline", line));
        assertValue(result, "dcline-0-from", "activePower", from * 1e6);
        assertValue(result, "dcline-0-to", "activePower", to * 1e6);
        assertValue(result, "bus-1", "voltagePu", 1.02);
    }

    @ParameterizedTest
    @CsvSource({"svc, x_l_ohm=1", "ssc, r_ohm=0 x_ohm=2"})
    void aCompensatorHoldsItsBus(String table, String cells) {
        Result result = solve(SavedNet.feeder(0, 10).row(table, "bus=1 set_vm_pu=1.1 controllable=true " + cells));
        assertValue(result, "line-0", "reactivePowerTo", 1.1e6);
    }

    @Test
    void anIslandWithoutASlackIsUnsupplied() {
        Result result = solve(
                SavedNet.twoBuses(10, 10).row("gen", "bus=1 p_mw=1 vm_pu=1").row("load", "bus=1 p_mw=1 q_mvar=0"));
        assertThat(result.unsupplied()).contains("bus-1", "load-0");
        assertNamed(result, "cut-off", "gen-0");
    }
}

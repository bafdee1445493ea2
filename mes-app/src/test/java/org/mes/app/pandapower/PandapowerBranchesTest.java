package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Change;
import org.mes.api.result.Result;

class PandapowerBranchesTest extends SavedNets {
    private static final String CABLE = "from_bus=0 to_bus=1 length_km=2 r_ohm_per_km=0 x_ohm_per_km=3 c_nf_per_km=500";
    private static final String TRAFO = "hv_bus=0 lv_bus=1 sn_mva=1 vn_hv_kv=20 vn_lv_kv=0.4 ";
    private static final String THREE_WINDINGS = "hv_bus=0 mv_bus=1 lv_bus=2 sn_hv_mva=60 sn_mv_mva=40 sn_lv_mva=20"
            + " vn_hv_kv=110 vn_mv_kv=20 vn_lv_kv=10 vk_hv_percent=10 vk_mv_percent=6 vk_lv_percent=8"
            + " vkr_hv_percent=0 vkr_mv_percent=0 vkr_lv_percent=0";

    private static SavedNet transformer(String more) {
        return SavedNet.twoBuses(20, 0.4).row("trafo", TRAFO + "vk_percent=5 vkr_percent=3 " + more);
    }

    private static SavedNet threeWindings(String more) {
        return SavedNet.twoBuses(110, 20).row("bus", "vn_kv=10").row("trafo3w", THREE_WINDINGS + more);
    }

    @Test
    void aCableIsChargedFromOneEndHoweverTheOtherIsOpen() {
        SavedNet unloaded = SavedNet.twoBuses(10, 10).row("line", CABLE);
        SavedNet switched =
                SavedNet.twoBuses(10, 10).row("line", CABLE).row("switch", "bus=1 element=0 et=l closed=false");
        SavedNet deadEnd = SavedNet.twoBuses(10, 10)
                .row("bus", "vn_kv=10 in_service=false")
                .row("line", CABLE + " to_bus=2");
        double half = Math.PI * 60 * 1e-6;
        for (SavedNet net : List.of(unloaded, switched, deadEnd)) {
            Result result = solve(net.member("f_hz", "60"));
            assertValue(result, "line-0", "reactivePowerFrom", -1e8 * half * (1 + 1 / (1 - 6 * half)));
        }
    }

    @Test
    void anOpenSwitchCanBeClosedInTheCase() {
        Case open = read(SavedNet.feeder(0, 1)
                .row("switch", "bus=1 element=0 et=l closed=false")
                .row("load", "bus=1 p_mw=1 q_mvar=0")
                .json());
        assertThat(solve(open).unsupplied()).contains("load-0");
        assertValue(
                solve(open.with(List.of(new Change("switch-0", "closed", true)))), "line-0", "activePowerFrom", 1e6);
    }

    @Test
    void loadingIsByCurrent() {
        Result result = solve(SavedNet.feeder(10, 0)
                .row("bus", "vn_kv=0.4")
                .row("trafo", "hv_bus=1 lv_bus=2 sn_mva=2 vn_hv_kv=10 vn_lv_kv=0.4 vk_percent=0.01 vkr_percent=0")
                .row("load", "bus=2 p_mw=1.6 q_mvar=0"));
        assertValue(result, "bus-1", "voltagePu", 0.8);
        assertValue(result, "trafo-0", "loading", 1);
    }

    @Test
    void parallelCircuitsShareImpedanceConductanceAndRating() {
        String line = "from_bus=0 to_bus=1 length_km=2 r_ohm_per_km=10 x_ohm_per_km=0 g_us_per_km=500 parallel=2";
        Result result = solve(SavedNet.twoBuses(10, 10).row("line", line + " max_i_ka=0.1 df=0.5"));
        double sent = 1e8 * 1e-3 * (1 + 1 / 1.01);
        assertValue(result, "line-0", "activePowerFrom", sent);
        assertValue(result, "line-0", "loading", sent / (Math.sqrt(3) * 1e4 * 100));
    }

    @Test
    void aCouplerWithImpedanceHasTwiceAsMuchResistanceAsReactance() {
        Result result = solve(SavedNet.twoBuses(10, 10)
                .row("switch", "bus=0 element=1 et=b z_ohm=" + Math.sqrt(500))
                .row("shunt", "bus=1 p_mw=1 q_mvar=0"));
        assertValue(result, "bus-1", "voltagePu", 100 / Math.hypot(120, 10));
    }

    @Test
    void eachEndOfAnImpedanceHasItsOwnValues() {
        String impedance = "from_bus=0 to_bus=1 sn_mva=10 rft_pu=0.1 xft_pu=0 rtf_pu=0.25 xtf_pu=0 gf_pu=0.3 gt_pu=1";
        Result result = solve(SavedNet.twoBuses(110, 20).row("impedance", impedance));
        assertValue(result, "bus-1", "voltagePu", 0.8);
        assertValue(result, "impedance-0", "activePowerFrom", 1e7 * (0.2 / 0.1 + 0.3));
        assertValue(result, "impedance-0", "activePowerTo", 0);
    }

    @ParameterizedTest
    @CsvSource({
        "tap_side=hv tap_changer_type=Ratio tap_step_percent=12.5, 0.8, 0",
        "tap_side=lv tap_changer_type=Ratio tap_step_percent=2.5 shift_degree=150, 1.05, -150",
        "tap_side=lv tap_changer_type=Symmetrical tap_step_percent=50 tap_step_degree=90, 1.41421356237, 45",
        "tap_side=hv tap_changer_type=Ideal tap_step_degree=4, 1, -8",
        "tap_side=lv tap_changer_type=Ideal tap_step_percent=50, 1, 60",
        "tap_side=hv tap_changer_type=null tap_step_percent=12.5, 1, 0",
        "tap_side=hv tap_phase_shifter=false tap_step_percent=12.5, 0.8, 0",
        "tap_side=hv tap_phase_shifter=true tap_step_degree=4, 1, -8",
        "tap_side=hv tap_changer_type=Ratio tap_step_percent=12.5 tap2_side=lv tap2_changer_type=Ratio tap2_pos=1"
                + " tap2_neutral=0 tap2_step_percent=10, 0.88, 0",
        "tap_side=hv tap_dependency_table=true id_characteristic_table=7, 0.8, -3"
    })
    void tapsSetTheVoltageAtNoLoad(String tap, double perUnit, double degrees) {
        String step = "id_characteristic=7 vk_percent=6 vkr_percent=1 ";
        Result result = solve(transformer("tap_pos=3 tap_neutral=1 " + tap)
                .row("trafo_characteristic_table", step + "step=2 voltage_ratio=1.1 angle_deg=2")
                .row("trafo_characteristic_table", step + "step=3 voltage_ratio=1.25 angle_deg=3"));
        assertValue(result, "bus-1", "voltagePu", perUnit);
        assertValue(result, "bus-1", "angle", Math.toRadians(degrees));
    }

    @ParameterizedTest
    @CsvSource({"t, 0.2, 0.02", "t, 0.5, 0.05", "t, 1, 0.1", "pi, 0.2, 0.05"})
    void theIronLossesFlowThroughTheHighSidesPartOfTheLeakage(String model, double share, double resistance) {
        String trafo = "vk_percent=10 vkr_percent=10 pfe_kw=100 i0_percent=10 leakage_resistance_ratio_hv=" + share;
        Result result =
                solve(SavedNet.twoBuses(20, 0.4).row("trafo", TRAFO + trafo).options("trafo_model=" + model));
        double perUnit = 1 / (1 + 0.1 * resistance);
        assertValue(result, "bus-1", "voltagePu", perUnit);
        assertValue(result, "trafo-0", "activePowerFrom", 1e5 * (model.equals("t") ? perUnit : (1 + perUnit) / 2));
    }

    @Test
    void theShortCircuitVoltageOfVersionTwoFollowsItsCurve() {
        Result result = solve(transformer(
                        "tap_pos=1 tap_dependent_impedance=true vk_percent_characteristic=0 vkr_percent=0")
                .row("characteristic", "object=" + SavedNet.object("Characteristic", "x_vals=[-2,2] y_vals=[4,8]"))
                .row("shunt", "bus=1 p_mw=0 q_mvar=1"));
        assertValue(result, "bus-1", "voltagePu", 1 / 1.07);
    }

    @ParameterizedTest
    @CsvSource({"1, 40, 0.1", "2, 20, 0.08"})
    void threeWindingsKeepTheShortCircuitVoltageOfEachPair(int bus, double megavars, double drop) {
        Result result = solve(threeWindings("").row("shunt", "bus=" + bus + " p_mw=0 q_mvar=" + megavars));
        assertValue(result, "bus-" + bus, "voltagePu", 1 / (1 + drop));
    }

    @Test
    void aTapAtTheStarPointActsBeforeTheLegsImpedance() {
        String tap = " tap_side=mv tap_pos=2 tap_neutral=0 tap_step_percent=5 tap_step_degree=0 tap_at_star_point=";
        // On 40 MVA the pairs have 0.1, 0.12 and 0.16, so the legs of the high and the middle side have 0.07 and 0.03.
        for (boolean atStar : new boolean[] {false, true}) {
            Result result = solve(threeWindings(tap + atStar).row("shunt", "bus=1 p_mw=0 q_mvar=40"));
            assertValue(result, "bus-1", "voltagePu", 1.1 / (1 + 0.07 * 1.21 + 0.03 * (atStar ? 1 : 1.21)));
        }
    }

    @Test
    void storedOptionsChangeTheModel() {
        assertValue(
                solve(transformer("shift_degree=150").options("calculate_voltage_angles=false")), "bus-1", "angle", 0);
        String line = "from_bus=0 to_bus=1 length_km=1 r_ohm_per_km=10 x_ohm_per_km=0 temperature_degree_celsius=70";
        Result warm = solve(SavedNet.twoBuses(10, 10)
                .row("line", line)
                .row("shunt", "bus=1 p_mw=1 q_mvar=0")
                .options("consider_line_temperature=true"));
        assertValue(warm, "bus-1", "voltagePu", 100 / 112.0);
    }
}

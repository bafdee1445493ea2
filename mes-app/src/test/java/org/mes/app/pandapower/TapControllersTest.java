package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.result.Result;

class TapControllersTest extends SavedNets {
    private static final Map<String, String> RUN = Map.of("controllers", "true");
    private static final String TAPS =
            " tap_neutral=0 tap_min=-6 tap_max=6 tap_step_percent=1.5 tap_changer_type=Ratio ";
    private static final String TWO =
            "hv_bus=0 lv_bus=1 sn_mva=40 vn_hv_kv=110 vn_lv_kv=20 vk_percent=12 vkr_percent=0.3"
                    + " pfe_kw=20 i0_percent=0.1 shift_degree=150";
    private static final String THREE = "hv_bus=0 mv_bus=1 lv_bus=2 vn_hv_kv=110 vn_mv_kv=20 vn_lv_kv=10 sn_hv_mva=40"
            + " sn_mv_mva=30 sn_lv_mva=15 vk_hv_percent=10 vk_mv_percent=8 vk_lv_percent=11 vkr_hv_percent=0.3"
            + " vkr_mv_percent=0.3 vkr_lv_percent=0.3";

    private static SavedNet station(String table, String tap, double position) {
        return SavedNet.twoBuses(110, 20)
                .row("bus", "vn_kv=10")
                .row("load", "bus=1 p_mw=25 q_mvar=12")
                .row(table, (table.equals("trafo") ? TWO : THREE) + TAPS + tap + " tap_pos=" + position);
    }

    private static SavedNet controlled(SavedNet net, String type, String members) {
        return net.row("controller", "object=" + SavedNet.object(type, "element_index=0 " + members));
    }

    /** The controller is compared with load flows at one fixed tap after another. */
    @ParameterizedTest
    @CsvSource({
        "trafo, tap_side=hv, 0, -1",
        "trafo, tap_side=hv, -6, 1",
        "trafo, tap_side=lv, 0, 1",
        "trafo, tap_side=hv tap_step_degree=20, 1, -1",
        "trafo, tap_side=lv tap_step_degree=20, 6, -1",
        "trafo3w, tap_side=hv, 0, -1",
        "trafo3w, tap_side=mv, 0, 1",
        "trafo3w, tap_side=hv tap_at_star_point=true tap_step_degree=0, 0, -1",
        "trafo3w, tap_side=mv tap_at_star_point=true tap_step_degree=0, 0, 1"
    })
    void aDiscreteControllerStopsAtTheFirstTapInItsBand(String table, String tap, int start, int direction) {
        int position = start;
        while (Math.abs(solve(station(table, tap, position)).value("bus-1", "voltagePu") - 1.01) > 0.02) {
            position += direction;
        }
        assertThat(position).isNotEqualTo(start);
        Result fixed = solve(station(table, tap, position));
        String band = "element=" + table + " side=" + (table.equals("trafo") ? "lv" : "mv")
                + " vm_lower_pu=0.99 vm_upper_pu=1.03";
        Result result = solve(read(
                controlled(station(table, tap, start), "DiscreteTapControl", band)
                        .json(),
                RUN));
        for (String quantity : List.of("voltagePu", "angle")) {
            assertValue(result, "bus-1", quantity, fixed.value("bus-1", quantity));
        }
        assertValue(result, table + "-0", "reactivePowerFrom", fixed.value(table + "-0", "reactivePowerFrom"));
    }

    @ParameterizedTest
    @CsvSource({"tap_side=hv, -6", "tap_side=lv, 6"})
    void aContinuousControllerHoldsItsSetPointUpToTheEndStop(String tap, int end) {
        Function<String, Result> holding = set -> solve(read(
                controlled(station("trafo", tap, 0), "ContinuousTapControl", "side=lv " + set)
                        .json(),
                RUN));
        assertValue(holding.apply("vm_set_pu=1.012"), "bus-1", "voltagePu", 1.012);
        double highest = solve(station("trafo", tap, end)).value("bus-1", "voltagePu");
        assertValue(holding.apply("vm_set_pu=1.15"), "bus-1", "voltagePu", highest);
        assertValue(holding.apply("vm_set_pu=1.15 check_tap_bounds=false"), "bus-1", "voltagePu", 1.15);
    }

    @Test
    void controllersRunOnlyWhenAsked() {
        Result result = solve(controlled(
                station("trafo", "tap_side=hv", 0), "DiscreteTapControl", "side=lv vm_lower_pu=0.99 vm_upper_pu=1.03"));
        assertThat(result.value("bus-1", "voltagePu")).isLessThan(0.99);
        assertThat(result.problems()).anyMatch(problem -> problem.message().contains("-O controllers=true"));
    }
}

package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mes.api.result.Result;

class UntidyGridsTest extends SavedNets {
    private static final String LINE = " length_km=1 r_ohm_per_km=0 x_ohm_per_km=1";

    @Test
    void ofSetPointsThatDifferByRoundOffTheLastCounts() {
        SavedNet net =
                SavedNet.feeder(0, 1).row("gen", "bus=1 p_mw=1 vm_pu=1.02").row("gen", "bus=1 p_mw=1 vm_pu=1.020005");
        assertValue(solve(net), "bus-1", "voltagePu", 1.020005);
        assertThat(refusal(net.row("gen", "bus=1 p_mw=1 vm_pu=1.0201").json())
                        .get(0)
                        .message())
                .contains("vm_pu of gen-2");
    }

    @Test
    void aSlackGeneratorNeedsNoTableOfExternalGrids() {
        SavedNet net = new SavedNet("pandapowerNet")
                .row("bus", "vn_kv=10")
                .row("gen", "bus=0 p_mw=0 vm_pu=1 slack=true")
                .row("load", "bus=0 p_mw=2 q_mvar=0")
                .row("res_ext_grid", "p_mw=2");
        assertValue(solve(net), "gen-0", "activePower", 2e6);
    }

    @Test
    void aRepeatedIndexIsAFaultOnlyWhereItIsReferredTo() {
        String twice = SavedNet.typed(
                "DataFrame",
                "{\"columns\":[\"bus\",\"p_mw\",\"q_mvar\",\"vn_kv\"],\"index\":[0,0],\"data\":[[0,1,0,10],[0,2,0,10]]}");
        Result result = solve(SavedNet.feeder(0, 1).member("load", twice));
        assertValue(result, "load-0_2", "activePower", 2e6);
        assertValue(result, "ext_grid-0", "activePower", 3e6);
        SavedNet buses = new SavedNet("pandapowerNet").member("bus", twice).row("ext_grid", "bus=0 vm_pu=1");
        assertThat(refusal(buses.json()).get(0).message()).contains("bus of ext_grid-0", "twice");
    }

    @Test
    void aLineOnOneBusOnlyCharges() {
        SavedNet net = SavedNet.twoBuses(10, 10).row("line", "from_bus=0 to_bus=0 c_nf_per_km=1000" + LINE);
        assertValue(solve(net), "ext_grid-0", "reactivePower", -2 * Math.PI * 50 * 1e-6 * 1e8);
    }

    @Test
    void faultyBranchesOutOfServiceCarryNothing() {
        Result result = solve(SavedNet.feeder(0, 1)
                .row("line", "from_bus=1 to_bus=1 in_service=false" + LINE)
                .row("line", "from_bus=0 to_bus=1 in_service=false")
                .row("load", "bus=1 p_mw=1 q_mvar=0"));
        assertValue(result, "line-0", "activePowerFrom", 1e6);
        assertValue(result, "line-1", "activePowerFrom", 0);
        assertValue(result, "line-2", "activePowerFrom", 0);
        assertNamed(result, "left-out", "line-2");
    }

    @Test
    void anExtendedWardTakesItsShareOfADistributedSlack() {
        Result result = solve(SavedNet.feeder(0, 1)
                .options("distributed_slack=true")
                .row("xward", "bus=1 ps_mw=4 qs_mvar=0 pz_mw=0 qz_mvar=0 r_ohm=0 x_ohm=5 vm_pu=1 slack_weight=3"));
        assertValue(result, "ext_grid-0", "activePower", 1e6);
        assertValue(result, "xward-0-share", "activePower", 3e6);
    }
}

package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;

class PandapowerFilesTest extends SavedNets {
    @Test
    void aFileOfVersionOneHasItsTablesByColumn() {
        Case read = read("""
                {"bus": {"name": {"3": "Mill", "8": null}, "vn_kv": {"3": 20, "8": 0.4}},
                 "bus_geodata": {"x": {"8": 1.5}, "y": {"8": 2.5}},
                 "ext_grid": {"bus": {"0": 3}, "vm_pu": {"0": 1}},
                 "gen": {"bus": {}, "p_kw": {}},
                 "parameters": {"parameter": {"name": "Old", "version": 1.5}},
                 "shunt": {"bus": {"0": 8}, "p_kw": {"0": 0}, "q_kvar": {"0": 400}},
                 "trafo": {"hv_bus": {"0": 3}, "lv_bus": {"0": 8}, "sn_kva": {"0": 400}, "vn_hv_kv": {"0": 20},
                   "vn_lv_kv": {"0": 0.4}, "vsc_percent": {"0": 4}, "vscr_percent": {"0": 0}, "tp_side": {"0": "hv"},
                   "tp_mid": {"0": 0}, "tp_pos": {"0": -2}, "tp_st_percent": {"0": 2.5}}}""");
        assertValue(solve(read), "bus-8", "voltagePu", 1 / 0.95 / 1.04);
        assertThat(read.name()).isEqualTo("Old");
        assertThat(read.sections().get(0).nodes())
                .extracting(
                        node -> node.fields().get("label"),
                        node -> node.fields().get("position"))
                .extracting(Object::toString)
                .containsExactly("(\"Mill\", null)", "(null, [1.5, 2.5])");
    }

    @Test
    void coordinatesAreReadFromGeoJson() {
        Case read = read(SavedNet.feeder(1, 1)
                .row("bus", "vn_kv=10 geo=" + SavedNet.quoted("{\"coordinates\":[7.5,48],\"type\":\"Point\"}"))
                .row("bus", "vn_kv=10 geo={\"coordinates\":[[1,2],[3,4]]}")
                .row("bus", "vn_kv=10 geo=" + SavedNet.quoted("{\"coordinates\":[7.5,"))
                .json());
        assertThat(read.sections().get(0).nodes())
                .extracting(node -> node.fields().get("position"))
                .containsExactly(null, null, List.of(7.5, 48.0), List.of(1.0, 2.0), null);
        assertNamed(solve(read), "left-out", "bus-4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "load | bus=9 p_mw=1 q_mvar=0 | bus of load-0 is 9, which is not there",
                "load | bus=1 p_mw=1 q_mvar=null | q_mvar of load-0 has no value",
                "sgen | bus=1 p_mw=much q_mvar=0 | p_mw of sgen-0 must be a number",
                "sgen | bus=1 p_mw=true q_mvar=0 | p_mw of sgen-0 must be a number",
                "sgen | bus=[1] p_mw=1 q_mvar=0 | bus of sgen-0 is no index",
                "sgen | bus=1e300 p_mw=1 q_mvar=0 | bus of sgen-0 is 1.0E300",
                "switch | bus=1 element=0 et=b closed=7 | closed of switch-0 must be true or false",
                "load | bus=1 p_mw=1 q_mvar=0 const_z_percent=60 const_i_percent=50 | more than 100 %",
                "bus | vn_kv=0 | vn_kv of bus-2 must be finite and above zero",
                "switch | bus=1 element=4 et=l closed=false | element of switch-0 is 4",
                "switch | bus=1 element=0 et=x | et of switch-0 is \"x\"",
                "gen | bus=0 p_mw=1 vm_pu=1.05 | ext_grid-0 holds the same busbar",
                "trafo | sn_mva=1 vn_hv_kv=1 vn_lv_kv=1 vk_percent=1 vkr_percent=2 | vkr_percent of trafo-0 is above",
                "shunt | bus=1 step=3 step_dependency_table=true id_characteristic_table=0 | has no such step",
                "tcsc | controllable=true | tcsc-0 varies its reactance",
                "vsc | bus=1 | vsc-0 is part of a DC grid"
            })
    void aFaultIsNamedWithItsFileAndElement(String table, String cells, String message) {
        assertThat(refusal(SavedNet.feeder(1, 1).row(table, cells).json()))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.toString()).contains("net.json", message);
                    assertThat(problem.elements()).singleElement().asString().startsWith(table);
                });
    }

    @Test
    void aFileThatWasEditedOrReorderedReadsAlike() {
        String plain =
                SavedNet.feeder(1, 1).row("load", "bus=1 p_mw=\"1.5\" q_mvar=0").json();
        String type = "\"_class\":\"pandapowerNet\"";
        String reordered = plain.substring(0, plain.length() - 1).replace(type + ",", "") + "," + type + "}";
        for (String json : List.of(plain, "// edited\n" + plain, reordered)) {
            assertValue(solve(read(json)), "load-0", "activePower", 1.5e6);
        }
    }

    @Test
    void allFaultyRowsAreListed() {
        SavedNet net =
                SavedNet.feeder(1, 1).row("load", "bus=7 p_mw=1 q_mvar=0").row("sgen", "bus=1 p_mw=null");
        assertThat(refusal(net.json())).flatExtracting(Problem::elements).containsExactly("load-0", "sgen-0");
    }

    @Test
    void damagedFilesAndUnknownModelsAreRefused() {
        String whole = SavedNet.feeder(1, 1).row("res_line", "pl_mw=0").json();
        assertThat(refusal(whole.substring(0, whole.length() / 2)).toString()).contains("cut short");
        assertThat(refusal(whole.replace("\"bus\":", "\"bush\":")).toString()).contains("bus is missing");
        assertThat(refusal(whole.replace("\"line\":", "\"lime\":")).toString()).contains("line is missing");
        assertThat(refusal(SavedNet.feeder(1, 1).options("tdpf=true").json()).toString())
                .contains("tdpf");
    }

    @Test
    void aTableThatWasCutOutIsNoticed() {
        SavedNet unsolved = SavedNet.feeder(1, 1).member("res_sgen", SavedNet.typed("DataFrame", "{\"data\":[]}"));
        assertThat(solve(unsolved).problems().toString()).contains("sgen is missing");
        SavedNet solved = SavedNet.feeder(1, 1).member("sgen", "{}").row("res_sgen", "p_mw=1");
        assertThat(refusal(solved.json()).toString()).contains("sgen is missing");
    }

    @Test
    void aTapOnNoWindingIsNamed() {
        Result result = solve(SavedNet.twoBuses(20, 0.4)
                .row(
                        "trafo",
                        "hv_bus=0 lv_bus=1 sn_mva=1 vn_hv_kv=20 vn_lv_kv=0.4 vk_percent=4 vkr_percent=1 tap_side=null"
                                + " tap_pos=2 tap_neutral=0 tap_step_percent=2.5 tap_changer_type=Ratio"));
        assertValue(result, "bus-1", "voltagePu", 1);
        assertNamed(result, "tap-ignored", "trafo-0");
    }

    @Test
    void whatPlaysNoPartIsNamed() {
        Result result = solve(SavedNet.feeder(1, 1)
                .row("controller", "object=null")
                .row("measurement", "value=1")
                .row("vsc", "in_service=false"));
        assertNamed(result, "left-out", "controller-0");
        assertNamed(result, "left-out", "vsc-0");
        assertThat(result.problems().toString()).contains("measurement");
    }
}

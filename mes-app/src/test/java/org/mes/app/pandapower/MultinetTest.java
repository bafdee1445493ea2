package org.mes.app.pandapower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.result.Result;
import org.mes.api.result.Status;

class MultinetTest extends SavedNets {
    private static final double JOULES_PER_KILOGRAM = 40 * 3.6e6;
    private static final String NETS = "name_net_power=power name_net_gas=gas fluid_calorific_value=[40] ";
    private static final String P2G = "P2GControlMultiEnergy";
    private static final String G2P = "G2PControlMultiEnergy";

    private final SavedNet power = SavedNet.feeder(0, 1);
    private final SavedNet gas = gasNet("hydrogen", 0.09, 40, 1.02, 290);
    private final SavedNet multinet = new SavedNet("MultiNet");

    private static SavedNet gasNet(
            String name, double density, double heatingValue, double compressibility, double kelvin) {
        String properties = Map.of(
                        "density", density, "viscosity", 1e-5, "hhv", heatingValue, "compressibility", compressibility)
                .entrySet()
                .stream()
                .map(property -> SavedNet.quoted(property.getKey()) + ":"
                        + SavedNet.object("FluidPropertyConstant", "value=" + property.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
        return new SavedNet("pandapipesNet")
                .member("fluid", SavedNet.object("Fluid", "name=" + name + " is_gas=true all_properties=" + properties))
                .row("junction", "tfluid_k=" + kelvin)
                .row("junction", "tfluid_k=" + kelvin)
                .row("ext_grid", "junction=0 p_bar=30 t_k=" + kelvin)
                .row("pipe", "from_junction=0 to_junction=1 length_km=5 k_mm=0.1 inner_diameter_mm=100");
    }

    private void control(String type, String members) {
        multinet.row("controller", "object=" + SavedNet.object(type, members));
    }

    private String json() {
        return multinet.member("nets", "{\"power\":" + power.json() + ",\"gas\":" + gas.json() + "}")
                .json();
    }

    @ParameterizedTest
    @CsvSource({"4, 1, power-to-gas", "4, 0.5, power-to-gas", "4, 2, energy-hub", "-4, 1, energy-hub"})
    void powerToGasFeedsWhatItsLoadDraws(double megawatts, double scaling, String type) {
        power.row("load", "bus=1 q_mvar=0 scaling=0.5 p_mw=" + megawatts);
        gas.row("source", "junction=1 mdot_kg_per_s=9 scaling=" + scaling);
        control(P2G, NETS + "elm_idx_power=0 elm_idx_gas=0 efficiency=0.7");
        Case read = read(json());
        assertThat(read.couplings()).extracting(Element::type).containsExactly(type);
        Result result = solve(read);
        assertValue(result, "power/ext_grid-0", "activePower", megawatts * 0.5e6);
        assertValue(result, "gas/ext_grid-0", "massFlow", -megawatts * 0.5e6 * 0.7 * scaling / JOULES_PER_KILOGRAM);
    }

    @ParameterizedTest
    @CsvSource({"sgen, false, 0.01, 0.72e6", "gen, false, 0.01, 0.72e6", "gen, true, 0.05, 3.6e6"})
    void gasToPowerIsLedByEitherSide(String table, boolean powerLed, double massFlow, double watts) {
        power.row(table, "bus=1 p_mw=3.6 q_mvar=0 vm_pu=1.01");
        gas.row("sink", "junction=1 mdot_kg_per_s=0.01");
        control(
                G2P,
                NETS + "elm_idx_power=0 elm_idx_gas=0 efficiency=0.5 elm_type_power=" + table + " el_power_led="
                        + powerLed);
        Result result = solve(read(json()));
        assertValue(result, "pipe-0", "massFlow", massFlow);
        assertValue(result, "controller-0.power", "activePower", watts);
    }

    @Test
    void eachPairOfAListIsAUnit() {
        power.row("load", "bus=1 p_mw=1 q_mvar=0").row("load", "bus=1 p_mw=3 q_mvar=0");
        gas.row("source", "junction=0 mdot_kg_per_s=0").row("source", "junction=1 mdot_kg_per_s=0");
        control(P2G, NETS + "elm_idx_power=[1,0] elm_idx_gas=[0,1] efficiency=0.5");
        Result result = solve(read(json()));
        assertValue(result, "controller-0-0.gas", "energyFlow", 1.5e6);
        assertValue(result, "pipe-0", "massFlow", -0.5e6 / JOULES_PER_KILOGRAM);
    }

    @ParameterizedTest
    @CsvSource({"methane, 290", "hydrogen, 330"})
    void twoGasNetworksKeepTheirOwnFluidsAndTemperatures(String name, double kelvin) {
        SavedNet methane = gasNet(name, 0.7, 15, 0.9, kelvin).row("sink", "junction=1 mdot_kg_per_s=0.2");
        gas.row("source", "junction=1 mdot_kg_per_s=0");
        control(
                "GasToGasConversion",
                "name_net_from=a name_net_to=b element_index_from=0 element_index_to=0 efficiency=0.8"
                        + " gas1_calorific_value=15 gas2_calorific_value=40");
        Result result = solve(multinet.member("nets", "{\"a\":" + methane.json() + ",\"b\":" + gas.json() + "}"));
        assertValue(result, "b/pipe-0", "massFlow", -0.06);
        assertValue(result, "a/junction-1", "pressure", solve(methane).value("junction-1", "pressure"));
        SavedNet hydrogen = gasNet("hydrogen", 0.09, 40, 1.02, 290).row("source", "junction=1 mdot_kg_per_s=0.06");
        assertValue(result, "b/junction-1", "pressure", solve(hydrogen).value("junction-1", "pressure"));
    }

    @Test
    void aLoadOutOfServiceStillSetsItsSourceAsInPandapipes() {
        power.row("load", "bus=1 p_mw=2 q_mvar=0 in_service=false");
        gas.row("source", "junction=1 mdot_kg_per_s=0");
        control(P2G, NETS + "elm_idx_power=0 elm_idx_gas=0 efficiency=0.5");
        Result result = solve(read(json()));
        assertValue(result, "source-0", "massFlow", 1e6 / JOULES_PER_KILOGRAM);
        assertNamed(result, "not-coupled", "source-0");
    }

    @Test
    void controllersThatCannotBeRunAreErrors() {
        power.row("controller", "object=" + SavedNet.object("ConstControl", "variable=p_mw"));
        control("HeatPumpControl", "cop=3");
        multinet.row("controller", "in_service=false object=" + SavedNet.object("Other", "cop=3"));
        Result result = SOLVER.solve(read(json()));
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.problems())
                .filteredOn(Problem::isError)
                .flatExtracting(Problem::elements)
                .containsExactly("controller-0");
        power.row("controller", "object=" + SavedNet.object("DERController", "damping_coef=2"));
        assertThat(refusal(json()).get(0).message()).contains("network power", "controller-1 is a DERController");
    }

    @Test
    void tapControllersRunAndLimitsHold() {
        power.row("bus", "vn_kv=0.4 max_vm_pu=1.01")
                .row(
                        "trafo",
                        "hv_bus=1 lv_bus=2 sn_mva=1 vn_hv_kv=10 vn_lv_kv=0.4 vk_percent=4 vkr_percent=1 tap_side=hv"
                                + " tap_neutral=0 tap_pos=2 tap_min=-3 tap_max=3 tap_step_percent=2.5")
                .row("load", "bus=1 p_mw=0 q_mvar=0")
                .row(
                        "controller",
                        "object="
                                + SavedNet.object(
                                        "DiscreteTapControl", "tid=0 side=lv vm_lower_pu=1.02 vm_upper_pu=1.06"));
        gas.row("source", "junction=1 mdot_kg_per_s=0");
        control(P2G, NETS + "elm_idx_power=0 elm_idx_gas=0 efficiency=0.7");
        Result result = solve(read(json()));
        assertValue(result, "bus-2", "voltagePu", 1 / 0.975);
        assertThat(result.controls()).hasSize(1);
        assertNamed(result, "limit", "bus-2");
    }

    @ParameterizedTest
    @CsvSource({
        "elm_idx_gas=5, 'is 5, which is not there'",
        "name_net_gas=steam, 'power, gas'",
        "efficiency=null, efficiency"
    })
    void faultsOfAControllerAreNamed(String fault, String message) {
        power.row("load", "bus=1 p_mw=2 q_mvar=0");
        gas.row("source", "junction=1 mdot_kg_per_s=0");
        control(P2G, NETS + "elm_idx_power=0 elm_idx_gas=0 efficiency=0.5 " + fault);
        assertThat(refusal(json()).toString()).contains("net.json", "controller-0", message);
    }
}

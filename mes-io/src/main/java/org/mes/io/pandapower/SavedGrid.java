package org.mes.io.pandapower;

import static java.util.Map.entry;

import java.util.Map;
import java.util.stream.Stream;
import org.mes.io.pandas.PandasTable;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasTerms;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.StoredResults;

/** What a pandapower network holds besides its elements: the names of its columns, and the results of its last run. */
public final class SavedGrid {
    private static final String IMPEDANCE = " length_km vk_percent vk_hv_percent sn_mva z_ohm";
    private static final Map<String, String> COLUMNS = Map.ofEntries(
            entry("bus.voltage", "vm_pu of the ext_grid or gen at"),
            entry("bus.angle", "va_degree of the ext_grid at"),
            entry("voltage", "vm_pu vm_internal_pu"),
            entry("nominalVoltage", "vn_kv"),
            entry("from", "from_bus hv_bus bus"),
            entry("to", "to_bus lv_bus element"),
            entry("node", "bus"),
            entry("resistance", "r_ohm_per_km rft_pu r_ohm vkr_percent" + IMPEDANCE),
            entry("reactance", "x_ohm_per_km xft_pu x_ohm" + IMPEDANCE),
            entry("conductance", "g_us_per_km gf_pu pfe_kw p_mw pz_mw"),
            entry("susceptance", "c_nf_per_km bf_pu i0_percent q_mvar qz_mvar"),
            entry("maxCurrent", "max_i_ka"),
            entry("maxCurrentFrom", "max_i_ka sn_mva sn_hv_mva"),
            entry("maxCurrentTo", "max_i_ka sn_mva sn_mv_mva sn_lv_mva"),
            entry("ratio", "vn_hv_kv vn_mv_kv vn_lv_kv tap_pos tap_step_percent"),
            entry("phaseShift", "shift_degree shift_mv_degree shift_lv_degree tap_step_degree"),
            entry("activePower", "p_mw p_kw ps_mw pn_mech_mw"),
            entry("reactivePower", "q_mvar q_kvar qs_mvar cos_phi"),
            entry("nominalActivePower", "p_mw p_kw"),
            entry("nominalReactivePower", "q_mvar q_kvar"),
            entry("activeConstantCurrent", "const_i_p_percent const_i_percent"),
            entry("activeConstantImpedance", "const_z_p_percent const_z_percent"),
            entry("reactiveConstantCurrent", "const_i_q_percent const_i_percent"),
            entry("reactiveConstantImpedance", "const_z_q_percent const_z_percent"),
            entry("minReactivePower", "min_q_mvar min_q_from_mvar min_q_to_mvar"),
            entry("maxReactivePower", "max_q_mvar max_q_from_mvar max_q_to_mvar"),
            entry("slackWeight", "slack_weight"),
            entry("activeShare", "slack_weight"));

    private SavedGrid() {}

    public static PandasTerms terms(PandasValue net) {
        return new PandasTerms(net, COLUMNS);
    }

    /** Adds the buses' voltages, unless elements or loads have plainly changed since the run. */
    public static void addResults(PandasValue net, String prefix, StoredResults stored) {
        if (!StoredResults.fitTables(net, "bus", "line", "trafo", "load", "sgen", "gen")
                || !Stream.of("p_mw", "q_mvar")
                        .allMatch(column ->
                                StoredResults.fitSetValues(net, "load", column, SavedGrid::drawsConstantPower))) {
            return;
        }
        PandasTable buses = net.get("res_bus").asTable("bus");
        stored.add(buses, prefix, new StoredResults.Column("vm_pu", "voltagePu", 1, 1e-5));
        stored.add(buses, prefix, new StoredResults.Column("va_degree", "angle", Math.PI / 180, 5e-3, 360));
        RunOptions.suspect(stored);
    }

    private static boolean drawsConstantPower(Row load) {
        return Stream.of("const_z_p_percent", "const_i_p_percent", "const_z_percent", "const_i_percent")
                .allMatch(column -> load.number(column, 0) == 0);
    }
}

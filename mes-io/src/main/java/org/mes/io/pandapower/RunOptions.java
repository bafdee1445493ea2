package org.mes.io.pandapower;

import java.util.List;
import org.mes.api.format.CaseSource;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.io.pandas.PandasValue;

/**
 * The options of runpp that change the model, as the file's {@code user_pf_options} give them.
 *
 * @param angles {@code true}, {@code false} or {@code auto}: whether phase shifts and the slacks' angles count
 * @param lossSide the winding of a three-winding transformer that has its iron losses, or {@code star}
 */
record RunOptions(
        String angles,
        boolean piTransformers,
        String lossSide,
        boolean reactiveLimits,
        boolean activeLimits,
        boolean distributedSlack,
        boolean voltageDependentLoads,
        boolean lineTemperatures,
        boolean dropOpenBranches,
        double switchResistanceOverReactance) {
    static RunOptions of(PandasValue stored, CaseSource source) {
        if (stored.get("tdpf").flag(false)) {
            String message = "The option tdpf of user_pf_options changes the result and cannot be"
                    + " represented. Remove it with set_user_pf_options, and save the network again.";
            throw new InvalidCaseException(
                    Problem.error("not-modelled", message, List.of()).at(stored.origin()));
        }
        PandasValue angles = stored.get("calculate_voltage_angles");
        return new RunOptions(
                angles.text().equals("auto") ? "auto" : String.valueOf(angles.flag(true)),
                choice(stored.get("trafo_model"), "t", "pi").equals("pi"),
                choice(stored.get("trafo3w_losses"), "hv", "mv", "lv", "star"),
                source.flag("reactiveLimits", stored.get("enforce_q_lims").flag(false)),
                stored.get("enforce_p_lims").flag(false),
                stored.get("distributed_slack").flag(false),
                stored.get("voltage_depend_loads").flag(true),
                stored.get("consider_line_temperature").flag(false),
                stored.get("neglect_open_switch_branches").flag(false),
                stored.get("switch_rx_ratio").number(2));
    }

    /** One of some words, the first of which is the default. */
    private static String choice(PandasValue value, String... words) {
        return value.isMissing() ? words[0] : Columns.word(value, words);
    }
}

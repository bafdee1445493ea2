package org.mes.io.pandapower;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.ReaderOptions;
import org.mes.io.pandas.StoredResults;

/**
 * The options of runpp that change the model, as the user or else the file's {@code user_pf_options} give them.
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
        double switchResistanceOverReactance,
        boolean controllers) {
    private static final String ANGLES = "calculate_voltage_angles";
    private static final String MODEL = "trafo_model";
    private static final String LOSSES = "trafo3w_losses";
    private static final String REACTIVE_LIMITS = "reactiveLimits";
    private static final String SWITCH_RATIO = "switch_rx_ratio";
    private static final List<String> FLAGS = List.of(
            "distributed_slack",
            "voltage_depend_loads",
            "enforce_p_lims",
            "consider_line_temperature",
            "neglect_open_switch_branches");

    static Map<String, String> help() {
        Map<String, String> help = new TreeMap<>();
        help.put(
                REACTIVE_LIMITS,
                "true holds generators within their reactive limits; by default as the file's enforce_q_lims says");
        help.put("controllers", "true runs the tap controllers, as run_control does; by default only in a multinet");
        Stream.concat(FLAGS.stream(), Stream.of(ANGLES, MODEL, LOSSES, SWITCH_RATIO))
                .forEach(name ->
                        help.put(name, "as the argument of runpp; by default as the file's user_pf_options say"));
        return help;
    }

    /** Names what a call of runpp may have been given, the most usual first. */
    static void suspect(StoredResults stored) {
        stored.suspect(REACTIVE_LIMITS, "true", "false");
        stored.suspect(ANGLES, "false", "true");
        stored.suspect(MODEL, "pi", "t");
        FLAGS.forEach(name -> stored.suspect(name, "true", "false"));
        stored.suspect(LOSSES, "hv", "mv", "lv", "star");
    }

    static RunOptions of(PandasValue stored, ReaderOptions given, boolean controllersByDefault) {
        if (stored.get("tdpf").flag(false)) {
            String message = "The option tdpf of user_pf_options changes the result and cannot be"
                    + " represented. Remove it with set_user_pf_options, and save the network again.";
            throw new InvalidCaseException(
                    Problem.error("not-modelled", message, List.of()).at(stored.origin()));
        }
        boolean auto = given.option(ANGLES).orElse(stored.get(ANGLES).text()).equalsIgnoreCase("auto");
        return new RunOptions(
                auto
                        ? "auto"
                        : String.valueOf(
                                given.option(ANGLES).isPresent()
                                        ? given.flag(ANGLES, true)
                                        : stored.get(ANGLES).flag(true)),
                choice(stored, given, MODEL, "t", "pi").equals("pi"),
                choice(stored, given, LOSSES, "hv", "mv", "lv", "star"),
                given.flag(REACTIVE_LIMITS, stored.get("enforce_q_lims").flag(false)),
                flag(stored, given, "enforce_p_lims", false),
                flag(stored, given, "distributed_slack", false),
                flag(stored, given, "voltage_depend_loads", true),
                flag(stored, given, "consider_line_temperature", false),
                flag(stored, given, "neglect_open_switch_branches", false),
                given.number(SWITCH_RATIO, stored.get(SWITCH_RATIO).number(2)),
                given.flag("controllers", controllersByDefault));
    }

    private static boolean flag(PandasValue stored, ReaderOptions given, String name, boolean fallback) {
        return given.flag(name, stored.get(name).flag(fallback));
    }

    /** One of some words, the first of which is the default. */
    private static String choice(PandasValue stored, ReaderOptions given, String name, String... words) {
        String word = given.option(name)
                .orElseGet(() -> stored.get(name).isMissing() ? words[0] : Columns.word(stored.get(name), words))
                .toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            String message =
                    "The option " + name + " must be one of " + String.join(", ", words) + ", not \"" + word + "\".";
            throw new InvalidCaseException(
                    Problem.error("wrong-option", message, List.of()).at(stored.origin()));
        }
        return word;
    }
}

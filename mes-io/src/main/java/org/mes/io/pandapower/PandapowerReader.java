package org.mes.io.pandapower;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.pandas.PandasJson;
import org.mes.io.pandas.PandasTable.Row;
import org.mes.io.pandas.PandasValue;

/** Reads pandapower's JSON as its runpp does by default. */
public final class PandapowerReader implements CaseReader {
    private static final List<String> NOT_MODELLED =
            List.of("dcline", "svc", "tcsc", "ssc", "vsc", "asymmetric_load", "asymmetric_sgen");
    private static final Map<String, String> DEFAULT_OPTIONS = Map.of(
            "trafo_model",
            "t",
            "enforce_q_lims",
            "false",
            "distributed_slack",
            "false",
            "calculate_voltage_angles",
            "true",
            "consider_line_temperature",
            "false");

    @Override
    public String format() {
        return "pandapower";
    }

    @Override
    public boolean recognises(String beginning) {
        return PandasJson.firstClass(beginning).equals("pandapowerNet");
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        PandasValue net = PandasJson.read(source);
        Case.Builder read = Case.builder().name(net.get("name").text());
        return read.section(translate(net, read::problem)).build();
    }

    /** Translates one net, and reports what is left out. */
    public static Section translate(PandasValue net, Consumer<Problem> warnings) {
        Grid grid = new Grid(net);
        NOT_MODELLED.forEach(
                table -> grid.rows(table).forEach(row -> refuse(row, "is of a kind that is not modelled")));
        DEFAULT_OPTIONS.forEach((option, usual) -> {
            String given = net.get("user_pf_options").get(option).text();
            if (!given.isEmpty() && !given.equalsIgnoreCase(usual) && !given.equals("auto")) {
                warnings.accept(Problem.error(
                                "not-modelled",
                                "The option " + option + " is " + given + ", and only " + usual
                                        + " can be read. Remove it from user_pf_options.",
                                List.of())
                        .at(net.origin()));
            }
        });
        if (!grid.rows("controller").isEmpty()) {
            warnings.accept(
                    Problem.warning("left-out", "The net's controllers are not run, as in a plain runpp.", List.of())
                            .at(net.origin()));
        }
        new Branches(grid).addAll(net.get("f_hz").number(50));
        new Injections(grid).addAll();
        return grid.build();
    }

    /** Refuses an element whose loss would change the answer, unless it is out of service. */
    static void refuse(Row row, String why) {
        if (row.flag("in_service", true)) {
            throw new InvalidCaseException(Problem.error(
                            "not-modelled",
                            row.id() + " " + why
                                    + ", which cannot be read. Change it or take it out of service in pandapower.",
                            List.of(row.id()))
                    .at(row.origin()));
        }
    }
}

package org.mes.io.pandapower;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.pandas.PandasJson;
import org.mes.io.pandas.PandasValue;

/** Reads pandapower's JSON, of any version, as its runpp does. */
public final class PandapowerReader implements CaseReader {
    /** Early files name no class for the network, and are known by their table of buses. */
    private static final Pattern BUS_TABLE = Pattern.compile(
            "\"bus\"\\s*+:\\s*+\\{\\s*+\"(?:(?:name|vn_kv|type|zone|in_service|dtype)\"\\s*+:\\s*+\\{|_module\"|_class\"|orient\")");

    @Override
    public String format() {
        return "pandapower";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "reactiveLimits",
                "true holds generators within their reactive limits; by default as the file's enforce_q_lims says");
    }

    @Override
    public boolean recognises(String beginning) {
        String first = PandasJson.firstClass(beginning);
        return first.equalsIgnoreCase("pandapowerNet")
                || ((first.isEmpty() || first.equals("DataFrame"))
                        && !PandasJson.namesClassLast(beginning)
                        && BUS_TABLE.matcher(beginning).find());
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        PandasValue file = PandasJson.read(source);
        Case.Builder read = Case.builder().name(PowerNet.parameter(file, "name").text());
        PowerNet net = new PowerNet(file, source, read::problem);
        OptimalFlowTables.addTo(read, net, translate(net));
        net.reportUnread();
        net.stopOnErrors();
        return read.build();
    }

    /** Translates one network. Warnings go to {@code warnings}; the errors are thrown together. */
    public static Section translate(PandasValue file, CaseSource source, Consumer<Problem> warnings) {
        PowerNet net = new PowerNet(file, source, warnings);
        Section power = translate(net);
        net.reportUnread();
        net.stopOnErrors();
        return power;
    }

    private static Section translate(PowerNet net) {
        Grid grid = new Grid(net);
        net.stopOnErrors();
        new Lines(net, grid).addAll();
        new Transformers(net, grid).addAll();
        new Regulators(net, grid).addAll();
        new Injections(net, grid).addAll();
        return grid.build();
    }
}

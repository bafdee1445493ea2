package org.mes.io.pandapower;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.foreign.SelfLoops;
import org.mes.io.foreign.UnusedElements;
import org.mes.io.pandas.PandasFile;
import org.mes.io.pandas.PandasJson;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.ReaderOptions;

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
        return RunOptions.help();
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
        return PandasFile.read(
                source,
                options -> read(file, options),
                SavedGrid.terms(file),
                stored -> SavedGrid.addResults(file, "", stored));
    }

    private static Case read(PandasValue file, ReaderOptions options) {
        Case.Builder read = Case.builder().name(PowerNet.parameter(file, "name").text());
        PowerNet net = new PowerNet(file, options, false, read::problem);
        OptimalFlowTables.addTo(read, net, translate(net, "", read::control));
        net.reportUnread();
        net.stopOnErrors();
        return read.build();
    }

    /**
     * Translates a network of a multinet, with its limits and controllers. The errors are thrown together.
     *
     * @param prefix what its ids will begin with, by which its controls name them
     */
    public static Section translate(
            PandasValue file,
            ReaderOptions options,
            String prefix,
            Consumer<Element> controls,
            Consumer<Problem> warnings) {
        PowerNet net = new PowerNet(file, options, true, warnings);
        Section power = OptimalFlowTables.withLimits(net, translate(net, prefix, controls));
        net.reportUnread();
        net.stopOnErrors();
        return power;
    }

    private static Section translate(PowerNet net, String prefix, Consumer<Element> controls) {
        Grid grid = new Grid(net);
        net.stopOnErrors();
        new Lines(net, grid).addAll();
        new Transformers(net, grid, new TapControllers(net, grid, prefix, controls)).addAll();
        new Regulators(net, grid).addAll();
        new Injections(net, grid).addAll();
        return UnusedElements.withoutFaulty(SelfLoops.withOwnEnds(grid.build(), net::warn), net::warn);
    }
}

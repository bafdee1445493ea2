package org.mes.io.pandapipes;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.io.pandas.PandasFile;
import org.mes.io.pandas.PandasJson;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.ReaderOptions;

/** Reads the JSON files of pandapipes. */
public final class PandapipesReader implements CaseReader {
    private static final Pattern OWN_WORDS = Pattern.compile("\"pandapipes\\.|from_junction|mdot_kg_per_s|tfluid_k");

    @Override
    public String format() {
        return "pandapipes";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "friction", "nikuradse, colebrook or swamee-jain; by default the file's own option, else nikuradse",
                "thermal", "true solves the temperatures with the hydraulics; by default as the file's mode says");
    }

    @Override
    public boolean recognises(String beginning) {
        String first = PandasJson.firstClass(beginning);
        // A tool that reorders keys may put the network's own class last.
        return first.equals("pandapipesNet")
                || (!first.matches("MultiNet|pandapowerNet")
                        && beginning.contains("\"_object\"")
                        && !beginning.contains("\"nets\"")
                        && OWN_WORDS.matcher(beginning).find());
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        PandasValue file = PandasJson.read(source);
        return PandasFile.read(
                source,
                options -> read(file, options),
                SavedPipes.terms(file),
                stored -> SavedPipes.addResults(file, "", stored));
    }

    private static Case read(PandasValue file, ReaderOptions options) {
        Case.Builder read = Case.builder().name(file.get("name").text());
        PipeNet net = new PipeNet(file, options, read::problem);
        return read.section(net.translate()).build();
    }
}

package org.mes.io.pandapipes;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Section;
import org.mes.io.json.CaseJoin;
import org.mes.io.pandapower.PandapowerReader;
import org.mes.io.pandas.PandasFile;
import org.mes.io.pandas.PandasJson;
import org.mes.io.pandas.PandasValue;
import org.mes.io.pandas.ReaderOptions;

/** Reads a pandapipes multinet: power and pipe networks, and the controllers that couple them. */
public final class MultinetReader implements CaseReader {
    @Override
    public String format() {
        return "multinet";
    }

    @Override
    public Map<String, String> options() {
        Map<String, String> options = new TreeMap<>(new PandapipesReader().options());
        options.putAll(new PandapowerReader().options());
        return options;
    }

    @Override
    public boolean recognises(String beginning) {
        return PandasJson.firstClass(beginning).equalsIgnoreCase("MultiNet") || PandasJson.namesClassLast(beginning);
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        PandasValue file = PandasJson.read(source);
        // A file that names its class last is only now known, and may be a single network.
        return switch (file.className()) {
            case "pandapowerNet" -> new PandapowerReader().read(source);
            case "pandapipesNet" -> new PandapipesReader().read(source);
            default -> {
                PandasValue nets = file.get("nets");
                yield PandasFile.read(
                        source,
                        options -> couple(file, options),
                        MultinetPart.terms(nets),
                        stored -> MultinetPart.addResults(nets, stored));
            }
        };
    }

    private static Case couple(PandasValue file, ReaderOptions options) {
        Case.Builder read = Case.builder().name(file.get("name").text());
        Map<String, MultinetPart> parts = MultinetPart.allOf(file.get("nets"), options, read::problem);
        new MultinetControllers(parts, read::problem).units(file).forEach(read::coupling);
        CaseJoin join = new CaseJoin();
        for (MultinetPart part : parts.values()) {
            Section section = part.section();
            part.controls().forEach(read::control);
            join.add(
                    part.name(),
                    section.origin(),
                    Case.builder().section(section).build());
        }
        join.sections(read::problem).forEach(read::section);
        return read.build();
    }
}

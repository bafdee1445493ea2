package org.mes.io.matpower;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;

/** Reads MATPOWER case files of format version 2. */
public final class MatpowerReader implements CaseReader {
    @Override
    public String format() {
        return "matpower";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "start",
                "false ignores the stored voltages as start values",
                "reactiveLimits",
                "true holds generators within their reactive limits");
    }

    @Override
    public boolean recognises(String beginning) {
        return !beginning.stripLeading().startsWith("{")
                && Pattern.compile("(?m)^[ \\t]*+(function\\s[^=\\n]*+=|\\w++\\.baseMVA[ \\t]*+=)")
                        .matcher(beginning)
                        .find();
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader in = source.open()) {
            in.transferTo(text);
        }
        String file = source.path().toString();
        Script script = new Script(text.toString(), file);
        Section power = new MatpowerTranslation(script, file)
                .translate(source.flag("start", true), source.flag("reactiveLimits", false));
        Case.Builder read = Case.builder().name(script.name());
        new OptimalFlowData(script, file).addTo(read, power);
        if (script.lineOfUnread("dcline") > 0) {
            String message =
                    "The DC lines in mpc.dcline are left out, as runpf does by default. To count one, add a load and a source at its ends.";
            read.problem(Problem.warning("left-out", message, List.of())
                    .at(new Origin(file, script.lineOfUnread("dcline"))));
        }
        return read.build();
    }
}

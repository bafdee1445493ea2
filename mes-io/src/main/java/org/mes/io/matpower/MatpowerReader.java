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
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;
import org.mes.io.foreign.FileTerms;
import org.mes.io.foreign.SelfLoops;
import org.mes.io.foreign.UnusedElements;

/** Reads MATPOWER case files of versions 1 and 2, as text or as MAT-files. */
public final class MatpowerReader implements CaseReader {
    private static final Pattern JUNCTIONS = Pattern.compile("(?m)^[ \\t]*+\\w++\\.junction[ \\t]*+=");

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
                && Pattern.compile("(?m)^[ \\t]*+(function\\s[^=\\n]*+=|\\w++\\.(baseMVA|junction)[ \\t]*+=)")
                        .matcher(beginning)
                        .find();
    }

    @Override
    public boolean recognisesBytes(byte[] beginning) {
        return MatFile.begins(beginning);
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        String file = source.path().toString();
        Matrices matrices = matrices(source);
        Section power = new MatpowerTranslation(matrices, file)
                .translate(source.flag("start", true), source.flag("reactiveLimits", false));
        Case.Builder read = Case.builder().name(matrices.name());
        new OptimalFlowData(matrices, file).addTo(read, power);
        Section bounded = read.build().sections().get(0);
        read.section(UnusedElements.withoutFaulty(SelfLoops.withOwnEnds(bounded, read::problem), read::problem));
        String message =
                "The DC lines in mpc.dcline are left out, as runpf does by default. To count one, add a load and a source at its ends.";
        matrices.unread("dcline")
                .ifPresent(place -> read.problem(
                        Problem.warning("left-out", message, List.of()).at(place)));
        return read.provenance(new FileTerms(ColumnNames::of)).build();
    }

    private static Matrices matrices(CaseSource source) throws IOException {
        if (MatFile.holds(source)) {
            return MatFile.read(source);
        }
        StringWriter written = new StringWriter();
        try (Reader in = source.open()) {
            in.transferTo(written);
        }
        String text = written.toString();
        String file = source.path().toString();
        if (!text.contains("baseMVA") && JUNCTIONS.matcher(text).find()) {
            String message = "This is a gas network in the matgas format of GasModels, which cannot be read. If it was"
                    + " made from GasLib files, name the .net file. Otherwise write its junctions and pipes as the gas"
                    + " section of a native case, whose fields mes describe lists.";
            throw new InvalidCaseException(
                    Problem.error("unknown-format", message, List.of()).at(new Origin(file, 0)));
        }
        return new Script(text, file).matrices();
    }
}

package org.mes.io.gaslib;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** Reads a GasLib network with one of its scenarios as a load flow. */
public final class GasLibReader implements CaseReader {
    @Override
    public String format() {
        return "gaslib";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "scenario",
                "the .scn file; by default the one of the same name",
                "scale",
                "a factor on every nominated flow",
                "heights",
                "false ignores the nodes' heights");
    }

    @Override
    public boolean recognises(String beginning) {
        return beginning.stripLeading().startsWith("<") && beginning.contains("gaslib.zib.de");
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        Tag network = XmlFile.read(source);
        if (!network.name().equals("network")) {
            throw network.mistake("is not a network. Name the .net file, and give a scenario with -O scenario=FILE");
        }
        double scale = source.number("scale", 1);
        if (scale < 0) {
            throw refusal("wrong-option", "The option scale must not be negative.", source);
        }
        String name = String.valueOf(source.path().getFileName()).replaceFirst("\\.[^.]*$", "");
        Tag scenarios = XmlFile.read(scenarioFile(source, name));
        if (scenarios.all("scenario").count() != 1) {
            throw scenarios.mistake("must hold exactly one <scenario>. Name a .scn file that does");
        }
        return new GasLibTranslation(network, scenarios.child("scenario"), source.flag("heights", true))
                .translate(scale)
                .name(name)
                .build();
    }

    private static CaseSource scenarioFile(CaseSource source, String name) {
        if (source.option("scenario").isPresent()) {
            return source.sibling(source.option("scenario").get());
        }
        try {
            return source.sibling(name + ".scn");
        } catch (InvalidCaseException e) {
            if (Files.exists(source.path().resolveSibling(name + ".scn"))
                    || !e.problems().get(0).code().equals("unreadable-file")) {
                throw e;
            }
            throw refusal(
                    "unreadable-file",
                    "A GasLib network needs a scenario, and there is no " + name
                            + ".scn beside it. Name one with -O scenario=FILE, or in the options of its include.",
                    source);
        }
    }

    private static InvalidCaseException refusal(String code, String message, CaseSource source) {
        return new InvalidCaseException(Problem.error(code, message, List.of())
                .at(new Origin(source.path().toString(), 0)));
    }
}

package org.mes.app.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.io.OutageList;
import org.mes.solver.study.Outages;
import picocli.CommandLine.Option;

/** Which elements an outage study takes out. */
public final class OutageChoice {
    enum Kind {
        LINKS,
        SOURCES,
        UNITS
    }

    @Option(names = "--only", arity = "1..*", paramLabel = "ID", description = "Take out only these elements.")
    List<String> only = new ArrayList<>();

    @Option(names = "--list", paramLabel = "FILE", description = "Take out only the elements in a file, one id a line.")
    @Nullable
    Path list;

    @Option(names = "--kind", split = ",", paramLabel = "KIND", description = "Take out only links, sources or units.")
    List<Kind> kinds = new ArrayList<>();

    public @Nullable Path list() {
        return list;
    }

    public List<String> elements(Case given) {
        List<String> named = new ArrayList<>(only);
        if (list != null) {
            named.addAll(OutageList.read(list));
        }
        List<String> elements = named.isEmpty() ? Outages.candidates(given) : Outages.chosen(given, named);
        if (kinds.isEmpty()) {
            return elements;
        }
        Set<String> wanted = kinds.stream()
                .flatMap(kind -> switch (kind) {
                    case LINKS -> given.sections().stream().flatMap(section -> section.links().stream());
                    case SOURCES -> given.sections().stream().flatMap(section -> section.terminals().stream());
                    case UNITS -> given.couplings().stream();
                })
                .map(Element::id)
                .collect(Collectors.toSet());
        return elements.stream().filter(wanted::contains).toList();
    }
}

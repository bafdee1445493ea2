package org.mes.benchmarks.work;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Section;
import org.mes.io.CaseFiles;

/** Redraws the supply line of a generated {@code water} mesh as a {@code heat} section. */
public final class HeatMesh {
    private HeatMesh() {}

    public static void write(Path waterMesh, Path target) throws IOException {
        Section water = CaseFiles.read(waterMesh, Map.of()).sections().get(0);
        Section.Builder heat = Section.builder("heat");
        for (Element link : water.links()) {
            switch (link.type()) {
                case "consumer" ->
                    heat.terminal(terminal(link, "load", "from", "heat").with("temperatureDifference", 25.0));
                case "plant" -> heat.terminal(terminal(link, "source", "to", "outflowTemperature"));
                default -> {
                    if (link.id().startsWith("s")) {
                        heat.link(link);
                    }
                }
            }
        }
        int side = (int) Math.round(Math.sqrt(water.nodes().size() / 2.0));
        for (int node = 0; node < side * side; node++) {
            Element crossing = Element.node("s" + node);
            heat.node(node == side / 2 * (side + 1) ? crossing.with("pressure", "17 bar") : crossing);
        }
        try (Writer out = Files.newBufferedWriter(target)) {
            CaseFiles.write(Case.builder().section(heat.build()).build(), out);
        }
    }

    private static Element terminal(Element link, String type, String end, String kept) {
        return Element.terminal(link.id(), type, String.valueOf(link.fields().get(end)))
                .with(kept, Objects.requireNonNull(link.fields().get(kept)));
    }
}

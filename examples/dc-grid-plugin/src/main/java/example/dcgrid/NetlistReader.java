package example.dcgrid;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;
import org.mes.api.model.Section;

/** Reads a direct-current grid with one element on each line. */
public final class NetlistReader implements CaseReader {
    @Override
    public String format() {
        return "dc-netlist";
    }

    @Override
    public boolean recognises(String beginning) {
        return beginning.startsWith("# dc netlist");
    }

    @Override
    public Case read(CaseSource source) throws IOException {
        Case.Builder read = Case.builder();
        Section.Builder dc = Section.builder("dc");
        Map<String, Element> nodes = new LinkedHashMap<>();
        try (BufferedReader lines = new BufferedReader(source.open())) {
            int number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Origin place = new Origin(source.path().toString(), ++number);
                String[] words = line.strip().split("\\s+", -1);
                if (words[0].equals("cable") && words.length == 5) {
                    dc.link(at(
                            place,
                            Element.link(words[1], "cable", words[2], words[3]).with("resistance", words[4])));
                    List.of(words[2], words[3]).forEach(id -> nodes.putIfAbsent(id, Element.node(id)));
                } else if (words[0].equals("load") && words.length == 4) {
                    dc.terminal(at(
                            place, Element.terminal(words[1], "load", words[2]).with("power", words[3])));
                } else if (words[0].equals("supply") && words.length == 4) {
                    dc.terminal(at(place, Element.terminal(words[1], "source", words[2])));
                    nodes.put(words[2], at(place, Element.node(words[2]).with("voltage", words[3])));
                } else if (!line.isBlank() && !words[0].startsWith("#")) {
                    String cure = "Write cable ID FROM TO OHMS, load ID NODE WATTS or supply ID NODE VOLTS.";
                    read.problem(Problem.error("syntax", cure, List.of()).at(place));
                }
            }
        }
        nodes.values().forEach(dc::node);
        return read.section(dc.build()).build();
    }

    private static Element at(Origin place, Element element) {
        return Element.of(element.id(), element.type(), element.fields(), place);
    }
}

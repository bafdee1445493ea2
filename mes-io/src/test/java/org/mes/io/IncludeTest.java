package org.mes.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Problem;

class IncludeTest extends CaseFolder {
    @Test
    void prefixesIdsAndReferencesThenAppliesChanges() throws IOException {
        save("parts/net.json", """
                {'gas': {'nodes': [{'id': 'a'}, {'id': 'b'}],
                  'links': [{'id': 'c', 'type': 'compressor', 'from': 'a', 'to': 'b', 'ratio': 1.2}]},
                 'couplings': [{'id': 'd', 'type': 'turbine-drive', 'drives': 'c', 'ports': {'gas': 'a', 'heat': {'node': 'b'}}}]}
                """);
        save("parts/outer.json", "{'include': [{'file': 'net.json', 'prefix': 'n/'}]}");
        Case whole = read("""
                {'set': {'o/n/c': {'ratio': 'free'}, 'o/n/d.gas': {'massFlow': 2}},
                 'include': [{'file': 'parts/outer.json', 'prefix': 'o/'}],
                 'gas': {'nodes': [{'id': 'a'}]}}
                """);
        assertThat(whole.problems()).isEmpty();
        assertThat(whole.elements().map(Element::id)).containsExactly("o/n/a", "o/n/b", "a", "o/n/c", "o/n/d");
        assertThat(element(whole, "o/n/c"))
                .isEqualTo(Element.link("o/n/c", "compressor", "o/n/a", "o/n/b").with("ratio", "free"));
        assertThat(element(whole, "o/n/c").origin().file()).endsWith("net.json");
        assertThat(element(whole, "o/n/d"))
                .isEqualTo(Element.unit("o/n/d", "turbine-drive")
                        .with("drives", "o/n/c")
                        .withPort("gas", Map.of("node", "o/n/a", "massFlow", 2))
                        .withPort("heat", Map.of("node", "o/n/b")));
    }

    @Test
    void theIncludingCaseMustSettleSettingsThatDiffer() throws IOException {
        save("a.json", "{'heat': {'water': {'density': 960, 'heatCapacity': 4182}}}");
        save("b.json", "{'heat': {'water': {'density': 980}}}");
        String includes = "{'include': [{'file': 'a.json'}, {'file': 'b.json'}]";
        assertThat(read(includes + "}").problems()).extracting(Problem::field).containsExactly("water.density");

        Case settled = read(includes + ", 'heat': {'water': {'density': 970}}}");
        assertThat(settled.problems()).isEmpty();
        assertThat(settled.sections().get(0).settings().get("water"))
                .isEqualTo(Fields.EMPTY.with("density", 970).with("heatCapacity", 4182));
    }

    @Test
    void anIncludedSourceKeepsItsGas() throws IOException {
        save("a.json", "{'gas': {'gases': {'biogas': {}}, 'terminals': [{'id': 's', 'type': 'source'}]}}");
        Case whole = read("{'include': [{'file': 'a.json'}], 'gas': {'gases': {'hydrogen': {}}}}");
        assertThat(element(whole, "s").fields().get("gas")).isEqualTo("biogas");
    }

    @Test
    void pointsAtTheLineOfAWrongIncludeOrChange() throws IOException {
        assertThat(refusal("{\n'include': [{'file': 'gone.m'}]}").toString())
                .contains("case.json:2", "gone.m", "no such file");
        assertThat(refusal("{\n'include': [{'path': 'a.m'}]}").toString())
                .contains("case.json:2", "\"path\" is unknown");
        assertThat(read("{\n'set': {'nobody': {'inService': false}}}")
                        .problems()
                        .get(0)
                        .toString())
                .contains("case.json:2", "nobody");
    }

    @Test
    void refusesCyclesAndIncludesThatMultiply() throws IOException {
        save("a.json", "{'include': [{'file': './case.json'}]}");
        assertThat(refusal("{'include': [{'file': 'a.json'}]}").code()).isEqualTo("include-cycle");

        save("0.json", "{}");
        for (int level = 1; level <= 12; level++) {
            save(level + ".json", "{'include': [" + ("{'file': '" + (level - 1) + ".json'},").repeat(10) + "]}");
        }
        assertThat(refusal(folder.resolve("12.json"), Map.of()))
                .extracting(Problem::code)
                .containsExactly("too-large");
    }
}

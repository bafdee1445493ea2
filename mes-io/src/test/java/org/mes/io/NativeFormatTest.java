package org.mes.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

class NativeFormatTest extends CaseFolder {
    private static final String TOWN = """
            {'format': 'mes/1', 'name': 'Town', 'description': 'A \\'quoted\\'\\nline',
             'gas': {'temperature': '8 degC',
              'nodes': [{'id': 'a', 'pressure': 5e5}, {'id': 2}], // numbered
              'links': [{'id': 'main', 'type': 'pipe', 'from': 'a', 'to': 2,
                         'length': '3 km', 'inService': true},]},
             'couplings': [{'id': 'hub', 'type': 'energy-hub', 'matrix': [[0.5], [1]], 'ports': {'gas': 2}}]}
            """;

    @Test
    void keepsValuesAndTheirLines() throws IOException {
        Case town = read(TOWN);
        Element main = element(town, "main");
        assertThat(town.problems()).isEmpty();
        assertThat(town.section("gas").orElseThrow().settings().get("temperature"))
                .isEqualTo("8 degC");
        assertThat(element(town, "a")).isEqualTo(Element.node("a").with("pressure", 500_000));
        assertThat(main)
                .isEqualTo(Element.link("main", "pipe", "a", "2")
                        .with("length", "3 km")
                        .with("inService", true));
        assertThat(main.origin())
                .isEqualTo(new Origin(folder.resolve("case.json").toString(), 4));
        assertThat(main.fields().line("length")).isEqualTo(5);
        assertThat(element(town, "hub"))
                .isEqualTo(Element.unit("hub", "energy-hub")
                        .with("matrix", new double[][] {{0.5}, {1}})
                        .withPort("gas", "2"));
    }

    @Test
    void listsEveryMistakeOfLayoutWithItsElement() throws IOException {
        Case given = read("""
                {'nmae': 'Town',
                 'gas': {'nodes': [{'pressure': 1, 'pressure': 2, 'id': 'a'},
                   {'id': 'b', 'height': null},
                   'c'],
                  'links': {}}}
                """);
        assertThat(given.problems())
                .extracting(problem -> problem.origin().line(), Problem::field, Problem::elements)
                .containsExactlyInAnyOrder(
                        tuple(1, "nmae", List.of()),
                        tuple(2, "pressure", List.of("a")),
                        tuple(3, "height", List.of("b")),
                        tuple(4, "nodes", List.of()),
                        tuple(5, "links", List.of()));
        StringWriter out = new StringWriter();
        assertThatThrownBy(() -> CaseFiles.write(given, out)).isInstanceOf(InvalidCaseException.class);
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'gas': {'a': 1,5}}       | decimal point
            'gas': {'a': 50 bar}}    | lacks its quotes
            'gas': {'a': 1 'b': 2}}  | comma is missing
            'gas': {'a' 1}}          | colon
            'gas': {'a': True}}      | A value is due
            'gas': {'a': 007}}       | leading zeros
            'gas': {'nodes': [}}     | a ] is due
            'gas': {'nodes': [       | ends too early
            “name”: 'x'}             | straight double quotes
            'name': 'C:\\grid'}      | backslash
            'name': 'x'} {}          | More follows
            'name': 'x'} ~~~         | outer braces
            'format': 'mes/2'}       | this version reads
            'format': 'mes-result/1'}| a result, not a case
            """)
    void saysHowToMendBrokenJson(String secondLine, String cure) throws IOException {
        Problem problem = refusal("{\n" + secondLine);
        assertThat(problem.message()).contains(cure);
        assertThat(problem.origin().line()).isEqualTo(2);
    }

    @Test
    void refusesDeepNesting() throws IOException {
        assertThat(refusal("{'gas': {'a': " + "[".repeat(100_000)).code()).isEqualTo("too-large");
    }

    @Test
    void readsBackExactlyWhatItWrites() throws IOException {
        Random random = new Random(7);
        Case.Builder builder = read(TOWN).toBuilder();
        for (int i = 0; i < 500; i++) {
            double[] numbers = {
                random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30), random.nextLong(), random.nextInt(), -0.0
            };
            builder.coupling(Element.unit("Süd\t\\" + i, "plant").with("numbers", numbers));
        }
        Case given = builder.build();
        StringWriter out = new StringWriter();
        CaseFiles.write(given, out);

        Case copy = CaseFiles.read(Files.writeString(folder.resolve("copy.json"), out.toString()));
        assertThat(copy.elements()).containsExactlyElementsOf(given.elements().toList());
        assertThat(copy.name()).isEqualTo("Town");
        assertThat(copy.description()).isEqualTo("A \"quoted\"\nline");
        assertThat(copy.sections().get(0).settings())
                .isEqualTo(given.sections().get(0).settings());
    }
}

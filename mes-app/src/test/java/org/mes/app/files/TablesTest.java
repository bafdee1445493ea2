package org.mes.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.Section;
import org.mes.app.Main;
import org.mes.io.CaseFiles;

class TablesTest extends CaseFolder {
    private static final String COLUMNS =
            "'id': 'ID', 'from': 'FromNode', 'to': 'ToNode', 'length': 'Length_m', 'like': '{Material} DN{DN}', 'notes.material': 'Material'";
    private static final String HEADINGS = "ID;FromNode;ToNode;Length_m;DN;Material\n";

    private static String network(String file, String columns, String more) {
        return """
                'catalog': {'PE DN100': {'diameter': '90 mm'}},
                'include': [{'file': '%s', 'section': 'gas', 'type': 'pipe', 'columns': {%s}%s}],
                'gas': {'defaults': {'pipe': {'roughness': '0.01 mm'}}, 'nodes': [{'id': 'K1', 'pressure': '1 barg'}],
                 'terminals': [{'id': 'in', 'type': 'source', 'node': 'K1'}, {'id': 'out', 'type': 'load', 'node': 'K2', 'massFlow': 0.1}]}
                """.formatted(file, columns, more);
    }

    private double pressureByHand() throws IOException {
        return solved(read("""
                'gas': {'nodes': [{'id': 'K1', 'pressure': '1 barg'}, {'id': 'K2'}],
                 'links': [{'id': 'L1', 'type': 'pipe', 'from': 'K1', 'to': 'K2', 'length': 120.5, 'diameter': 0.09, 'roughness': 1e-5}],
                 'terminals': [{'id': 'in', 'type': 'source', 'node': 'K1'}, {'id': 'out', 'type': 'load', 'node': 'K2', 'massFlow': 0.1}]}
                """)).value("K2", "pressure");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADINGS + "L1;K1;K2;120,5;100;PE\n",
                "\ufeffPipes of 2026, all\r\n\r\nid,fromnode,tonode,length_m,dn,material\r\n L1 ,K1,K2,120.5,100,pe\r\n,,,\r\nTotal,,,120.5\r\n",
                HEADINGS + "L1;K1;K2;120,5;100,0;PE",
                "Material\tDN\tLength_m\tToNode\tFromNode\tID\n\t\t[km]\nPE\t100\t0,1205\tK2\tK1\tL1"
            })
    void aPipeListSolvesAsTheSameNetworkWrittenOut(String list) throws IOException {
        save("pipes.csv", list);
        assertThat(solved(read(network("pipes.csv", COLUMNS, ""))).value("K2", "pressure"))
                .isCloseTo(pressureByHand(), within(1e-6));
    }

    @Test
    void aWorkbookIsSearchedForItsTableAndItsNumbersAreNeverAmbiguous() throws IOException {
        workbook(
                "pipes.xlsx",
                "Pipes",
                List.of(List.of(HEADINGS.strip().split(";")), List.of(17, "K1", "K2", 1.205, 100, "PE")));
        Case given = read(network("pipes.xlsx", COLUMNS.replace("Length_m", "Length_m [km]"), ""));
        assertThat(fields(given, "17").get("length")).isEqualTo("1.205 km");
        assertThat(given.problems().toString()).contains("headed in m, but is read in km");
        assertThat(fields(given, "17").get("notes")).isEqualTo(Fields.EMPTY.with("material", "PE"));
        solved(given);
    }

    @Test
    void mistakesNameSheetRowAndColumn() throws IOException {
        workbook(
                "pipes.xlsx",
                "Pipes",
                List.of(
                        List.of(HEADINGS.strip().split(";")),
                        List.of("L1", "K1", "K2", "long", 100, "PE"),
                        List.of("L2", "K1", "", -3, 100, "PE")));
        assertThat(refusal(network("pipes.xlsx", COLUMNS, "")).toString())
                .contains(
                        "pipes.xlsx[Pipes]:3: row 3, column D \"Length_m\": \"long\" is not a number",
                        "row 4, column D \"Length_m\": \"-3\" m is out of range",
                        "row 4, column C \"ToNode\": the cell is empty");
    }

    @Test
    void anAmbiguousNumberNeedsTheDecimalMark() throws IOException {
        save("pipes.csv", HEADINGS + "L1;K1;K2;1.250;100;PE\n");
        assertThat(refusal(network("pipes.csv", COLUMNS, "")).get(0).message()).contains("ambiguous");
        assertThat(fields(read(network("pipes.csv", COLUMNS, ", 'decimal': 'comma'")), "L1")
                        .get("length"))
                .isEqualTo("1250 m");
    }

    @Test
    void aNominalSizeIsNoDiameter() throws IOException {
        save("pipes.csv", HEADINGS + "L1;K1;K2;120,5;100;PE\n");
        assertThat(refusal(network("pipes.csv", COLUMNS + ", 'diameter': 'DN'", ""))
                        .get(0)
                        .message())
                .contains("not a bore", "catalog");
    }

    @Test
    void rowsAreChosenAndTranslated() throws IOException {
        save(
                "pipes.csv",
                HEADINGS.strip()
                        + ";Kind;State\nL1;K1;K2;5;100;PE;Rohr;live\nV1;K2;K3;0,3;;;Schieber;planned\nL3;K8;K9;?;;;Rohr;removed\n");
        Case given = read(
                network(
                        "pipes.csv",
                        COLUMNS + ", 'type': 'Kind', 'inService': 'State'",
                        ", 'where': {'State': ['live', 'planned']}, 'values': {'type': {'Rohr': 'pipe', 'Schieber': 'valve'}, 'inService': {'live': true, 'planned': false}}"));
        assertThat(given.section("gas").orElseThrow().links())
                .extracting(Element::type)
                .containsExactly("pipe", "valve");
        assertThat(fields(given, "V1"))
                .isEqualTo(Fields.EMPTY.with("from", "K2").with("to", "K3").with("inService", false));
    }

    @Test
    void aCatalogCanBeATable() throws IOException {
        save("sizes.csv", "id,diameter [mm]\nsmall,51.4\n");
        save("pipes.csv", "from,to,like\n1,2,small\n");
        Case given = read(
                "'include': [{'file': 'pipes.csv', 'section': 'gas', 'type': 'pipe', 'prefix': 'g/'}, {'file': 'sizes.csv', 'section': 'catalog'}]");
        assertThat(fields(given, "g/pipes-1"))
                .isEqualTo(Fields.EMPTY.with("from", "g/1").with("to", "g/2").with("diameter", "51.4 mm"));
    }

    @Test
    void aWorkbookThatUnpacksTooLargeIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("pipes.xlsx")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++) {
                zip.write(megabyte);
            }
        }
        assertThat(refusal(network("pipes.xlsx", COLUMNS, "")).get(0).code()).isEqualTo("too-large");
    }

    @Test
    void everyExampleReadsBackTheSameFromAWorkbook() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            for (Path file :
                    files.filter(name -> name.toString().endsWith(".json")).toList()) {
                assertReadsBack(CaseFiles.read(file));
            }
        }
        assertReadsBack(CaseFiles.read(Path.of("../examples/joined/village.json")));
    }

    @Test
    void soDoOddTextsAndLongRoutes() throws IOException {
        List<List<Double>> route = IntStream.range(0, 3000)
                .mapToObj(i -> List.of(i / 7.0, i / 3.0))
                .toList();
        Section.Builder gas = Section.builder("gas")
                .link(Element.link("007", "pipe", "1", "1.50")
                        .with("route", route)
                        .with("length", "2 km"));
        List<Object> odd = List.of(
                "=1+1",
                " padded ",
                "",
                "[draft]",
                "\"quoted\"",
                "two\nlines\u0001",
                "_x0041_",
                "😀",
                "12",
                12,
                true,
                "a b ".repeat(20_000));
        for (int i = 0; i < odd.size(); i++) {
            gas.node(Element.node("n" + i).with("notes", odd.get(i)).with("height", i == 0 ? (Object) 3 : "1.50 km"));
        }
        assertReadsBack(Case.builder()
                .description("x ".repeat(20_000))
                .section(gas.build())
                .build());
    }

    private void assertReadsBack(Case given) throws IOException {
        Path file = folder.resolve("case.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            CaseFiles.writeWorkbook(given, out);
        }
        Case again = CaseFiles.read(file);
        assertThat(again.problems()).isEmpty();
        assertThat(contents(again)).isEqualTo(contents(given));
    }

    private static List<Object> contents(Case given) {
        return List.of(
                given.name(),
                given.description(),
                given.optimize().map(Element::fields),
                given.sections().stream()
                        .map(section -> List.of(section.carrier(), section.settings()))
                        .toList(),
                given.elements()
                        .map(element -> List.of(element.id(), element.type(), element.fields()))
                        .toList());
    }

    @Test
    void aNodeIsTheSameHoweverItsNameIsStored() throws IOException {
        save("pipes.csv", "from,to\n17,M\u00fchle\nMu\u0308hle,17.0\n");
        Case given = read("'include': [{'file': 'pipes.csv', 'section': 'gas', 'type': 'pipe'}]");
        assertThat(given.section("gas").orElseThrow().nodes()).hasSize(2);
    }

    @Test
    void theManualsExamplesSolve() throws IOException {
        solved(CaseFiles.read(Path.of("../examples/tables/street.json")));
        solved(CaseFiles.parse(Files.readString(Path.of("../docs/defaults.md")).split("```(json)?")[1]));
    }

    private static String mes(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        assertThat(code).as("%s", err).isZero();
        return out.toString();
    }

    @Test
    void aConvertedWorkbookRunsAMappedProfileOfFactors() throws IOException {
        Path street = folder.resolve("street.XLSX");
        mes("convert", "../examples/tables/street.json", "-o", street);
        assertThat(Files.readAllBytes(street)).startsWith('P', 'K');
        Path profile = save("export.csv", "Meter;Zeit;G1\n4711;06:00;0,5\n");
        String rows = mes(
                "series",
                street,
                profile,
                "--column",
                "G1=*.energyFlow [factor]",
                "--column",
                "Meter=skip",
                "--watch",
                "station.energyFlow");
        assertThat(Double.parseDouble(rows.substring(rows.lastIndexOf(',') + 1)))
                .isCloseTo(375e3, within(1e-3));
    }
}

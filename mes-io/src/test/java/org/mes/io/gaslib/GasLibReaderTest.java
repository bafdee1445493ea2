package org.mes.io.gaslib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Section;
import org.mes.io.CaseFiles;

class GasLibReaderTest {
    private static final String NETWORK = """
            <network xmlns="http://gaslib.zib.de/Gas"><nodes>
            <source id="a"><pressureMax unit="bar" value="70"/><gasTemperature unit="Celsius" value="10"/>
              <calorificValue unit="MJ_per_m_cube" value="40"/><normDensity unit="kg_per_m_cube" value="0.8"/>
              <molarMass unit="kg_per_kmol" value="18"/><pseudocriticalPressure unit="bar" value="46"/>
              <pseudocriticalTemperature unit="K" value="190"/></source>
            <sink id="b"/></nodes><connections>
            <pipe id="p" from="a" to="b"><length unit="km" value="2"/><diameter unit="mm" value="300"/>
              <roughness unit="mm" value="0.1"/></pipe></connections></network>
            """;
    private static final String SCENARIO = """
            <boundaryValue><scenario>
            <node type="entry" id="a"><pressure bound="upper" unit="barg" value="60"/>
              <flow unit="1000m_cube_per_hour" value="36"/></node>
            <node type="exit" id="b"><flow unit="1000m_cube_per_hour" value="36"/></node>
            </scenario></boundaryValue>
            """;

    @TempDir
    Path folder;

    private Case read(String network) throws IOException {
        Files.writeString(folder.resolve("line.scn"), SCENARIO);
        return CaseFiles.read(Files.writeString(folder.resolve("line.net"), network), Map.of("scale", "0.5"));
    }

    @Test
    void theLargestEntryHoldsItsHighestPressureAndFlowsAreScaled() throws IOException {
        Section gas = read(NETWORK).sections().get(0);
        assertThat(gas.nodes().get(0).fields().get("pressure")).isEqualTo(6_101_325.0);
        assertThat(gas.links().get(0).fields().get("length")).isEqualTo(2000.0);
        assertThat(gas.terminals().get(0).fields().get("massFlow")).isNull();
        assertThat((double) gas.terminals().get(1).fields().get("massFlow")).isCloseTo(4, within(1e-12));
    }

    @Test
    void eachSeparatePartHasItsOwnSlack() throws IOException {
        String source = NETWORK.substring(NETWORK.indexOf("<source"), NETWORK.indexOf("<sink"));
        String entry = "<node type='entry' id='%s'><flow unit='m_cube_per_s' value='%d'/></node>";
        Files.writeString(
                folder.resolve("parts.scn"),
                SCENARIO.replace("</scenario>", entry.formatted("c", 1) + entry.formatted("d", 2) + "</scenario>"));
        String network = NETWORK.replace(
                        "</nodes>", source.replace("\"a\"", "'c'") + source.replace("\"a\"", "'d'") + "</nodes>")
                .replace("</connections>", "<shortPipe id='s' from='c' to='d'/></connections>");
        Section gas = CaseFiles.read(Files.writeString(folder.resolve("parts.net"), network))
                .sections()
                .get(0);
        assertThat(gas.nodes())
                .filteredOn(node -> node.fields().get("pressure") != null)
                .extracting(Element::id)
                .containsExactly("a", "d");
        assertThat(gas.terminals())
                .filteredOn(terminal -> terminal.fields().get("massFlow") == null)
                .extracting(Element::id)
                .containsExactly("a-entry", "d-entry");
    }

    @Test
    void everyKindOfConnectionHasItsLink() throws IOException {
        String more = """
                <shortPipe id="s"/><valve id="v"/><controlValve id="c"/><compressorStation id="k" alias="North"/>
                <resistor id="none"><dragFactor value="0"/></resistor>
                <pipe id="stub"><length unit="m" value="0"/></pipe>
                <resistor id="drag"><dragFactor value="3"/><diameter unit="cm" value="50"/></resistor>
                <resistor id="fixed"><pressureLoss unit="bar" value="0.5"/></resistor></connections>
                """;
        Case read = read(NETWORK.replace("</connections>", more));
        List<Element> links = read.sections().get(0).links();
        assertThat(links.subList(1, 7)).allMatch(link -> link.type().equals("valve"));
        assertThat(links.get(4).fields().get("label")).isEqualTo("North");
        assertThat(links.get(7))
                .isEqualTo(Element.link("drag", "resistor", "", "")
                        .with("dragFactor", 3)
                        .with("diameter", 0.5));
        assertThat(links.get(8).fields().get("pressureLoss")).isEqualTo(50_000.0);
        assertThat(read.problems().get(0).elements()).containsExactly("c", "k");
    }

    @Test
    void nodesKeepHeightsPositionsAndTheTighterBounds() throws IOException {
        String sink = "<sink id=\"b\" geoWGS84Long=\"8.5\" geoWGS84Lat=\"49\"><height value=\"12\"/></sink>";
        Section gas = read(NETWORK.replace("<sink id=\"b\"/>", sink)
                        .replace("\"Celsius\" value=\"10\"", "\"Fahrenheit\" value=\"50\""))
                .sections()
                .get(0);
        assertThat(gas.nodes().get(1))
                .isEqualTo(Element.node("b").with("height", 12).with("position", List.of(8.5, 49)));
        assertThat(gas.nodes().get(0).fields().get("limits"))
                .isEqualTo(Fields.EMPTY.with("pressure", Map.of("max", 6_101_325)));
        assertThat((double) gas.settings().get("temperature")).isCloseTo(283.15, within(1e-9));
    }

    @Test
    void findsTheScenarioOrSaysHowToNameIt() throws IOException {
        Path network =
                Files.writeString(Files.createDirectory(folder.resolve("nets")).resolve("line.net"), NETWORK);
        assertThatThrownBy(() -> CaseFiles.read(network)).hasMessageContainingAll("line.scn", "-O scenario=");

        Files.writeString(folder.resolve("cold.scn"), SCENARIO);
        Path including = Files.writeString(
                folder.resolve("case.json"),
                "{\"include\": [{\"file\": \"nets/line.net\", \"options\": {\"scenario\": \"cold.scn\"}}]}");
        assertThat(CaseFiles.read(including).sections().get(0).terminals()).hasSize(2);

        Files.writeString(folder.resolve("nets/LINE.SCN"), SCENARIO);
        assertThat(CaseFiles.read(network).sections().get(0).terminals()).hasSize(2);
    }

    @Test
    void listsEveryWrongElementWithItsLine() {
        assertThatThrownBy(() -> read("\n\n"
                        + NETWORK.replace("\"km\"", "\"miles\"")
                                .replace("</connections>", "<pump id=\"q\"/></connections>")))
                .hasMessageContainingAll("line.net:9: pipe p", "line.net:10: pump q");
    }

    @Test
    void doesNotReadADtd() throws IOException {
        Path dtd = Files.writeString(folder.resolve("gas.dtd"), "<!ATTLIST pipe alias CDATA \"from the DTD\">");
        Case read = read("<!DOCTYPE network SYSTEM \"" + dtd.toUri() + "\">" + NETWORK);
        assertThat(read.sections().get(0).links().get(0).fields().get("label")).isNull();
    }

    @Test
    void refusesACutOffFile() {
        assertThatThrownBy(() -> read(NETWORK.substring(0, 300)))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining("cut off");
    }

    @Test
    void doesNotResolveEntities() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "<sink id=\"c\"/>");
        String doctype = "<!DOCTYPE network [<!ENTITY more SYSTEM \"" + other.toUri() + "\">]>";
        assertThatThrownBy(() -> read(doctype + NETWORK.replace("</nodes>", "&more;</nodes>")))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining("more");
    }
}

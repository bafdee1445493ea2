package org.mes.io.gaslib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mes.api.model.Case;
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

package org.mes.io.pandapower;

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
import org.mes.api.model.Fields;
import org.mes.api.model.InvalidCaseException;
import org.mes.io.CaseFiles;

class PandapowerReaderTest {
    @TempDir
    Path folder;

    private static String table(String name, String columns, String index, String rows) {
        String frame = "{'columns': [" + columns + "], 'index': [" + index + "], 'data': [" + rows + "]}";
        return "'" + name + "': {'_module': 'pandas', '_class': 'DataFrame', '_object': '" + frame.replace("'", "\\'")
                + "'}";
    }

    private Case read(String table) throws IOException {
        String net = "{'_module': 'pandapower', '_class': 'pandapowerNet', '_object': {"
                + table("bus", "'vn_kv'", "0, 4", "[20], [0.4]") + ", " + table + "}}";
        return CaseFiles.read(Files.writeString(folder.resolve("net.json"), net.replace('\'', '"')), Map.of());
    }

    @Test
    void aTransformerIsReferredToItsLowSideWithItsTap() throws IOException {
        String columns =
                "'hv_bus', 'lv_bus', 'sn_mva', 'vn_hv_kv', 'vn_lv_kv', 'vk_percent', 'vkr_percent', 'tap_side', 'tap_pos', 'tap_neutral', 'tap_step_percent', 'tap_changer_type'";
        Fields trafo = read(table("trafo", columns, "0", "[0, 4, 0.4, 20, 0.4, 5, 3, 'hv', 2, 0, 2.5, 'Ratio']"))
                .sections()
                .get(0)
                .links()
                .get(0)
                .fields();
        assertThat((double) trafo.get("ratio")).isCloseTo(1.05, within(1e-12));
        assertThat((double) trafo.get("reactance")).isCloseTo(0.04 * 400 * 400 / 400e3, within(1e-12));
    }

    @Test
    void whatCannotBeRepresentedIsNamed() {
        assertThatThrownBy(() -> read(table("dcline", "'in_service'", "3", "[true]")))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining("dcline-3");
    }
}

package org.mes.io.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mes.api.model.Case;
import org.mes.api.model.Element;
import org.mes.api.model.InvalidCaseException;
import org.mes.io.CaseFiles;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

class MatpowerFilesTest {
    /** The branch ends in two columns of results, where version 2 has its angle limits. */
    private static final Map<String, String> TABLES = Map.of(
            "baseMVA", "100",
            "bus", "1 3 0 0 0 0 1 1 0 20 1 1.1 0.9; 2 1 5 1 0 0 1 1 0 20 1 1.1 0.9",
            "gen", "1 0 0 9 -9 1.02 100 1 20 0",
            "branch", "1 2 0.1 0.2 0 8 0 0 0 0 1 5 6");

    @TempDir
    Path folder;

    private Case read(byte[] content) throws IOException {
        return CaseFiles.read(Files.write(folder.resolve("grid"), content));
    }

    private Case script(String header, String prefix) throws IOException {
        String text = TABLES.entrySet().stream()
                .map(table -> prefix + table.getKey() + " = [" + table.getValue() + "];\n")
                .collect(Collectors.joining("", header + "\n", ""));
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Array matrix(String text) {
        List<String[]> rows =
                Stream.of(text.split("; ")).map(row -> row.split(" ")).toList();
        var matrix = Mat5.newMatrix(rows.size(), rows.get(0).length);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(0).length; column++) {
                matrix.setDouble(row, column, Double.parseDouble(rows.get(row)[column]));
            }
        }
        return matrix;
    }

    private static byte[] mat(int version, int deflation) throws IOException {
        var file = Mat5.newMatFile();
        Struct mpc = Mat5.newStruct().set("version", Mat5.newString("2"));
        if (version == 2) {
            TABLES.forEach((name, text) -> mpc.set(name, matrix(text)));
            file.addArray("mpc", mpc);
        } else {
            TABLES.forEach((name, text) -> file.addArray(name, matrix(text)));
        }
        ByteBuffer bytes = ByteBuffer.allocate(8192).order(ByteOrder.nativeOrder());
        Mat5.newWriter(Sinks.wrap(bytes)).setDeflateLevel(deflation).writeMat(file);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @Test
    void version1HasResultsWhereVersion2HasAngleLimits() throws IOException {
        Element old = script("function [baseMVA, bus, gen, branch] = grid", "")
                .sections()
                .get(0)
                .links()
                .get(0);
        Element recent = script("function mpc = grid\nmpc.version = '2';", "mpc.")
                .sections()
                .get(0)
                .links()
                .get(0);
        assertThat(recent.fields().get("limits")).isNotNull();
        assertThat(old.fields()).isEqualTo(recent.fields().without("limits"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 6", "2, 0", "2, 6"})
    void aMatFileReadsLikeItsScript(int version, int deflation) throws IOException {
        Case expected = script("function mpc = grid\nmpc.version = '" + version + "';", "mpc.");
        assertThat(read(mat(version, deflation)).elements().toList())
                .isEqualTo(expected.elements().toList());
    }

    @Test
    void aMatFileThatIsCutShortIsRefused() throws IOException {
        byte[] whole = mat(2, 6);
        for (int length = 20; length < whole.length; length += 7) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(part))
                    .isInstanceOf(InvalidCaseException.class)
                    .hasMessageContaining("savecase");
        }
    }

    @Test
    void theUnpackedSizeIsLimited() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new byte[1 << 20]);
        }
        ByteBuffer file = ByteBuffer.allocate(128 + 257 * (8 + packed.size())).order(ByteOrder.nativeOrder());
        file.put(mat(2, 6), 0, 128);
        while (file.hasRemaining()) {
            file.putInt(15).putInt(packed.size()).put(packed.toByteArray());
        }
        assertThatThrownBy(() -> read(file.array())).hasMessageContaining("Unpacked");
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() {
        byte[] gas = "function mgc = tiny\nmgc.junction = [1 3e6 6e6];".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> read(gas)).hasMessageContaining("GasModels").hasMessageNotContaining("savecase");
        byte[] json = "{\"junction\": {\"1\": {}}, \"sound_speed\": 371}".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> read(json)).hasMessageContaining("GasModels").hasMessageNotContaining("carrier");
        assertThatThrownBy(() -> read(new byte[] {(byte) 0x80, 2, '}'})).hasMessageContainingAll("pickle", "to_json");
    }
}

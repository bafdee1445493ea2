package org.mes.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mes.api.model.Case;
import org.mes.api.model.Problem;

class FileReadingTest extends CaseFolder {
    private Path encoded(String prefix, String name, String encoding) throws IOException {
        String text = prefix + "{\"format\": \"mes/1\",\r\n\"name\": \"" + name + "\"}";
        return Files.write(folder.resolve("case.txt"), text.getBytes(encoding));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAByteOrderMark(String encoding) throws IOException {
        Case given = CaseFiles.read(encoded("\uFEFF", "Łódź", encoding));
        assertThat(given.name()).isEqualTo("Łódź");
        assertThat(given.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void tellsUnicodeWithoutAMark(String encoding) throws IOException {
        assertThat(CaseFiles.read(encoded("", "Łódź", encoding)).name()).isEqualTo("Łódź");
    }

    @Test
    void warnsWhenItAssumesACodePage() throws IOException {
        Case given = CaseFiles.read(encoded("", "Süd €", "windows-1252"));
        assertThat(given.name()).isEqualTo("Süd €");
        assertThat(given.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isFalse();
            assertThat(problem.origin().line()).isEqualTo(2);
        });
    }

    @Test
    void namesTheEncodingWhenItBreaksTheSyntax() throws IOException {
        // In Shift JIS the second byte of this character is a backslash.
        assertThat(refusal(encoded("", "表A", "Shift_JIS"), Map.of()))
                .extracting(Problem::code)
                .containsExactly("syntax", "assumed-encoding");
    }

    @Test
    void takesTheEncodingAsAnOption() throws IOException {
        Path file = encoded("", "Łódź", "windows-1250");
        assertThat(CaseFiles.read(file, Map.of("encoding", "windows-1250")).name())
                .isEqualTo("Łódź");
        assertThat(refusal(file, Map.of("encoding", "UTF-8")).get(0).message()).contains("not valid UTF-8");
        assertThat(refusal(file, Map.of("encoding", "polish")).get(0).message()).contains("not a known encoding");
        assertThat(refusal(file, Map.of("encodng", "UTF-8")).get(0).message())
                .contains("\"encodng\"", "It takes: encoding");
    }

    @ParameterizedTest
    @CsvSource({"' ', empty", "id;pressure, none of the formats", "MATLAB 7.3 MAT-file, savecase"})
    void saysWhatAFileIsInstead(String content, String message) throws IOException {
        assertThat(refusal(content).message()).contains(message);
    }

    @Test
    void refusesMissingFilesFoldersAndHugeFiles() throws IOException {
        Path file = folder.resolve("case.json");
        assertThat(refusal(file, Map.of()).get(0).toString()).contains("case.json", "no such file");
        assertThat(refusal(folder, Map.of()).get(0).message()).contains("folder");
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(257L << 20);
        }
        assertThat(refusal(file, Map.of()).get(0).code()).isEqualTo("too-large");
    }
}

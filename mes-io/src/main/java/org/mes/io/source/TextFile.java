package org.mes.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.io.sheet.XlsxFile;

/** A text that is not a case, decoded in the same way and read as often as needed. Only a pipe is held in memory. */
public final class TextFile {
    private static final int MOST_MEGABYTES = 256;
    private static final int FIRST_BYTES = 128;

    private final EncodedText text;

    public TextFile(Path file, @Nullable String encoding) {
        if (Files.isDirectory(file)) {
            throw CaseLoader.refusal("unreadable-file", file, "This is a folder. Name a file in it.");
        }
        text = Files.isRegularFile(file)
                ? new EncodedText(file, () -> Files.newInputStream(file), encoding)
                : new EncodedText(file, piped(file), encoding);
    }

    /** The file as a workbook, if it is one. */
    public static Optional<XlsxFile> workbook(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (!XlsxFile.isWorkbook(file, in.readNBytes(FIRST_BYTES))) {
                return Optional.empty();
            }
            long[] size = {0};
            LongConsumer count = more -> {
                size[0] += more;
                if (size[0] > (long) MOST_MEGABYTES << 20) {
                    throw CaseLoader.refusal(
                            "too-large",
                            file,
                            "Packed and unpacked together, a workbook may hold " + MOST_MEGABYTES
                                    + " MB at most. Save the sheet as CSV.");
                }
            };
            count.accept(Files.size(file));
            return Optional.of(new XlsxFile(file, Files.readAllBytes(file), count));
        } catch (IOException e) {
            throw CaseLoader.unreadable(file, e);
        }
    }

    private static byte[] piped(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw CaseLoader.refusal(
                        "too-large", file, "A pipe may bring " + MOST_MEGABYTES + " MB at most. Name a file.");
            }
            return bytes;
        } catch (IOException e) {
            throw CaseLoader.unreadable(file, e);
        }
    }

    public Reader open() {
        return text.open();
    }

    /** Says so if the encoding had to be guessed. */
    public List<Problem> warnings() {
        return text.warnings();
    }
}

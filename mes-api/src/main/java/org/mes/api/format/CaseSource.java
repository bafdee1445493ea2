package org.mes.api.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.mes.api.model.Case;

/** A file being read. Implemented by MES only. */
public interface CaseSource {
    /** The file as the user named it. */
    Path path();

    /** Opens the text, decoded and without a byte-order mark. */
    Reader open() throws IOException;

    /** Opens the bytes as they are, for a format that is not text. */
    default InputStream openBytes() throws IOException {
        return Files.newInputStream(path());
    }

    /**
     * Counts bytes that the reader has unpacked against the size that a case may have. Call it as they come.
     *
     * @throws org.mes.api.model.InvalidCaseException once the case is too large
     */
    default void countUnpacked(long bytes) {}

    /** The user's value for one of the reader's options. */
    Optional<String> option(String name);

    /** The value of an option that is true or false; any other is an {@link org.mes.api.model.InvalidCaseException}. */
    boolean flag(String name, boolean fallback);

    /** The value of an option that is a number; any other is an {@link org.mes.api.model.InvalidCaseException}. */
    double number(String name, double fallback);

    /** Another file that belongs to this one, by a path relative to it. */
    CaseSource sibling(String path);

    /** Reads another case of any format, by a path relative to this file. Cycles and missing files are refused. */
    Case include(String path, Map<String, String> options);
}

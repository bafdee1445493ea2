package org.mes.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.format.CaseReader;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** One reading of a case and all that it includes: picks the readers and keeps the limits. */
public final class CaseLoader {
    private static final int MOST_MEGABYTES = 256;
    private static final int MOST_FILES = 1000;
    private static final int DEEPEST_INCLUDE = 16;

    private final List<CaseReader> readers;
    private final CaseReader anyJson;
    private final Consumer<Path> opened;
    private final Set<Path> beingRead = new HashSet<>();
    private int bytesLeft = MOST_MEGABYTES << 20;
    private int filesLeft = MOST_FILES;

    /** {@code anyJson} takes the JSON objects that no reader recognises, since it can say what they lack. */
    public CaseLoader(List<CaseReader> readers, CaseReader anyJson, Consumer<Path> opened) {
        this.readers = readers;
        this.anyJson = anyJson;
        this.opened = opened;
    }

    public Case read(Path file, Map<String, String> options) {
        return read(file, options, Path.of(""));
    }

    public Case read(InputStream in, Path name, Map<String, String> options) {
        try {
            return read(new FileSource(this, name, bytes(in, name), options, Path.of("")));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    Case read(Path file, Map<String, String> options, Path caller) {
        Path identity = identity(file);
        if (beingRead.size() > DEEPEST_INCLUDE) {
            throw refusal(
                    "too-large",
                    file,
                    "Includes are nested more than " + DEEPEST_INCLUDE + " deep. Include the files from one case.");
        }
        if (!beingRead.add(identity)) {
            throw refusal(
                    "include-cycle",
                    file,
                    "The file includes itself, directly or through others. Remove that include.");
        }
        try {
            return read(new FileSource(this, file, bytes(file), options, caller));
        } catch (IOException e) {
            throw unreadable(file, e);
        } finally {
            beingRead.remove(identity);
        }
    }

    private Case read(FileSource source) throws IOException {
        CaseReader reader = readerOf(source);
        source.checkOptions(reader);
        Case content = readWith(reader, source);
        Case.Builder read = content.toBuilder().provenance(content.provenance());
        source.warnings().forEach(read::problem);
        return read.build();
    }

    private static Case readWith(CaseReader reader, FileSource source) throws IOException {
        try {
            return reader.read(source);
        } catch (InvalidCaseException e) {
            // A wrongly assumed encoding may be the very cause.
            throw new InvalidCaseException(Stream.concat(e.problems().stream(), source.warnings().stream())
                    .toList());
        }
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            // A pipe has no real path, and a missing file is reported when it is opened.
            return file.toAbsolutePath();
        }
    }

    private CaseReader readerOf(FileSource source) throws IOException {
        for (CaseReader reader : readers) {
            if (reader.recognisesBytes(source.firstBytes())) {
                return reader;
            }
        }
        String beginning = source.beginning();
        if (beginning.isBlank()) {
            throw refusal("empty-file", source.path(), "The file is empty.");
        }
        if (anyJson.recognises(beginning)) {
            return anyJson;
        }
        for (CaseReader reader : readers) {
            if (reader.recognises(beginning)) {
                return reader;
            }
        }
        if (Stream.of("{", "//", "/*").anyMatch(beginning.stripLeading()::startsWith)) {
            return anyJson;
        }
        String formats = readers.stream().map(CaseReader::format).collect(Collectors.joining(", "));
        throw refusal(
                "unknown-format",
                source.path(),
                "The file is in none of the formats that can be read: " + formats
                        + ". A native case begins with {\"format\": \"mes/1\". " + tableAdvice(source.path()));
    }

    public static String tableAdvice(Path file) {
        return "A table of elements is included with a mapping of its columns: \"include\": [{\"file\": \""
                + file.getFileName()
                + "\", \"section\": \"gas\", \"type\": \"pipe\", \"columns\": {\"from\": \"your heading\", ...}}].";
    }

    byte[] bytes(Path file) {
        if (--filesLeft < 0) {
            throw refusal(
                    "too-large", file, "The case reads more than " + MOST_FILES + " files. Join some with convert.");
        }
        if (Files.isDirectory(file)) {
            throw refusal("unreadable-file", file, "This is a folder. Name the case file in it.");
        }
        opened.accept(file);
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            if (size > bytesLeft) {
                throw tooLarge(file);
            }
            // Reading into one array of the known size spares a copy. A pipe has none, and a file may have grown.
            byte[] known = new byte[(int) size];
            int count = in.readNBytes(known, 0, known.length);
            bytesLeft -= count;
            byte[] rest = bytes(in, file);
            return count == size && rest.length == 0
                    ? known
                    : ByteBuffer.allocate(count + rest.length)
                            .put(known, 0, count)
                            .put(rest)
                            .array();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private byte[] bytes(InputStream in, Path name) throws IOException {
        byte[] bytes = in.readNBytes(bytesLeft + 1);
        if (bytes.length > bytesLeft) {
            throw tooLarge(name);
        }
        bytesLeft -= bytes.length;
        return bytes;
    }

    void countUnpacked(long count, Path file) {
        if (count > bytesLeft) {
            throw refusal(
                    "too-large",
                    file,
                    "Unpacked, a case and the files it includes may hold " + MOST_MEGABYTES + " MB at most.");
        }
        bytesLeft -= (int) count;
    }

    private static InvalidCaseException tooLarge(Path file) {
        return refusal(
                "too-large", file, "A case and the files it includes may hold " + MOST_MEGABYTES + " MB at most.");
    }

    static InvalidCaseException unreadable(Path file, IOException cause) {
        String message = "The file cannot be read: " + cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            message = "There is no such file. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            message = "You have no permission to read the file.";
        }
        return refusal("unreadable-file", file, message);
    }

    static InvalidCaseException refusal(String code, Path file, String message) {
        return new InvalidCaseException(Problem.error(code, message, List.of()).at(new Origin(file.toString(), 0)));
    }
}

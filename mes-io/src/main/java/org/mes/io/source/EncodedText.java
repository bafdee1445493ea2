package org.mes.io.source;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Origin;
import org.mes.api.model.Problem;

/** The bytes of a file, with the encoding that it marks, that the user named, or that fits. */
public final class EncodedText {
    private static final int HEAD = 512;
    private static final int BUFFER = 8192;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final List<Charset> UNICODE = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    private static final Pattern XML_DECLARATION = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");
    private static final String PICKLE = "a Python pickle, which cannot be read without running it. If you trust it,"
            + " load it with from_pickle in pandapower or pandapipes, and save it with to_json";
    private static final Map<String, String> BINARY_SIGNATURES = Map.of(
            "PK\003\004", "a zip archive or a spreadsheet. Unpack it, or export the case as text",
            "\037\213", "compressed with gzip. Unpack it first",
            "MATLAB 5.0 MAT", "a MAT-file, where text is needed",
            "MATLAB 7.3 MAT", "a MAT-file of version 7.3. Save it again with savecase, or with save and -v7",
            "SQLite format 3", "an SQLite database. If pandapower wrote it, load it there and save it with to_json",
            "\200\002", PICKLE,
            "\200\003", PICKLE,
            "\200\004", PICKLE,
            "\200\005", PICKLE);

    /** Gives the same bytes from their beginning each time. */
    interface Bytes {
        InputStream open() throws IOException;
    }

    private final Path file;
    private final Bytes bytes;
    private final List<Problem> warnings = new ArrayList<>();
    private final int start;
    private final Charset charset;

    public EncodedText(Path file, byte[] bytes, @Nullable String named) {
        this(file, () -> new ByteArrayInputStream(bytes), named);
    }

    EncodedText(Path file, Bytes bytes, @Nullable String named) {
        this.file = file;
        this.bytes = bytes;
        String head = head();
        BINARY_SIGNATURES.forEach((signature, what) -> {
            if (head.startsWith(signature)) {
                throw CaseLoader.refusal("unknown-format", file, "The file is " + what + ".");
            }
        });
        Optional<Charset> marked = UNICODE.stream()
                .filter(unicode -> head.startsWith(mark(unicode)))
                .findFirst();
        start = marked.map(unicode -> mark(unicode).length()).orElse(0);
        Optional<Charset> known =
                marked.or(() -> Optional.ofNullable(named).map(this::charset)).or(() -> evident(head));
        charset = known.orElseGet(this::fitting);
        long wrong = known.isPresent() ? firstUndecodable(charset) : -1;
        if (wrong >= 0) {
            throw new InvalidCaseException(Problem.error(
                            "wrong-encoding",
                            "The text is not valid " + charset + ". Save the file as UTF-8.",
                            List.of())
                    .at(place(wrong, charset)));
        }
    }

    public Reader open() {
        try {
            return new InputStreamReader(afterMark(), charset);
        } catch (IOException e) {
            throw CaseLoader.unreadable(file, e);
        }
    }

    private String head() {
        try (InputStream in = bytes.open()) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw CaseLoader.unreadable(file, e);
        }
    }

    private InputStream afterMark() throws IOException {
        InputStream in = bytes.open();
        in.skipNBytes(start);
        return in;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    private static String mark(Charset unicode) {
        return new String(String.valueOf(BYTE_ORDER_MARK).getBytes(unicode), StandardCharsets.ISO_8859_1);
    }

    private Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw CaseLoader.refusal(
                    "wrong-encoding",
                    file,
                    "\"" + name + "\" is not a known encoding. Use a name such as UTF-8 or windows-1250.");
        }
    }

    /** Every format begins in ASCII, so zero bytes betray UTF-16 that has no mark. */
    private Optional<Charset> evident(String head) {
        if (head.length() >= 4 && head.charAt(0) != 0 && head.charAt(1) == 0 && head.charAt(3) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (head.length() >= 4 && head.charAt(1) != 0 && head.charAt(0) == 0 && head.charAt(2) == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        Matcher declared = XML_DECLARATION.matcher(head);
        // Editors save in another encoding without changing a declaration of Unicode, so that one proves nothing.
        return declared.lookingAt()
                        && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                ? Optional.of(charset(declared.group(1)))
                : Optional.empty();
    }

    private Charset fitting() {
        long wrong = firstUndecodable(StandardCharsets.UTF_8);
        if (wrong < 0) {
            return StandardCharsets.UTF_8;
        }
        Charset western = Charset.forName("windows-1252");
        warnings.add(Problem.warning(
                        "assumed-encoding",
                        "The file is not UTF-8 and was read as windows-1252. If names look wrong, save it as UTF-8 or give the option encoding.",
                        List.of())
                .at(place(wrong, western)));
        return western;
    }

    /** The number of characters before the first that cannot be decoded; -1 if all can. */
    private long firstUndecodable(Charset candidate) {
        CharsetDecoder decoder = candidate.newDecoder();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
        CharBuffer out = CharBuffer.allocate(BUFFER);
        long decoded = 0;
        try (InputStream in = afterMark()) {
            for (boolean end = false; !end; buffer.compact()) {
                byte[] more = in.readNBytes(buffer.remaining());
                end = more.length == 0;
                CoderResult result = decoder.decode(buffer.put(more).flip(), out.clear(), end);
                decoded += out.position();
                if (result.isError()) {
                    return decoded;
                }
            }
            return -1;
        } catch (IOException e) {
            throw CaseLoader.unreadable(file, e);
        }
    }

    private Origin place(long characters, Charset encoding) {
        try (Reader in = new BufferedReader(new InputStreamReader(afterMark(), encoding))) {
            int line = 1;
            for (long i = 0; i < characters; i++) {
                line += in.read() == '\n' ? 1 : 0;
            }
            return new Origin(file.toString(), line);
        } catch (IOException e) {
            throw CaseLoader.unreadable(file, e);
        }
    }
}

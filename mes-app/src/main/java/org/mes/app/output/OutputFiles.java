package org.mes.app.output;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;

/** Writes files so that none is left half written, none is replaced unasked, and an input never is. */
public final class OutputFiles {
    private final boolean replace;
    private final List<Path> inputs;

    /** The list of inputs may still grow. */
    public OutputFiles(boolean replace, List<Path> inputs) {
        this.replace = replace;
        this.inputs = inputs;
    }

    /** Writes the bytes of one file. */
    public interface Binary {
        void writeBytes(OutputStream out) throws IOException;
    }

    /** Writes the text of one file. */
    public interface Content extends Binary {
        void writeTo(Writer out) throws IOException;

        @Override
        default void writeBytes(OutputStream out) throws IOException {
            Writer text = utf8(out);
            writeTo(text);
            text.flush();
        }
    }

    static Writer utf8(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    public void write(Path file, Content text) throws IOException {
        write(Map.of(file, text));
    }

    public void write(Map<Path, ? extends Binary> files) throws IOException {
        for (Path file : files.keySet()) {
            check(file);
        }
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, ? extends Binary> file : files.entrySet()) {
                current = file.getKey();
                Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
                Path folder = Objects.requireNonNull(target.getParent());
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                Path draft = folder.resolve(".mes-" + UUID.randomUUID());
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                    drafts.put(target, draft);
                    // Ctrl-C skips the finally block.
                    draft.toFile().deleteOnExit();
                    file.getValue().writeBytes(out);
                }
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                current = draft.getKey();
                Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw refusal(current, reason(e) + ". Choose another place.");
        } finally {
            for (Path draft : drafts.values()) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** Opens a file that grows row by row. Its caller must say so if that ends early. */
    OutputStream stream(Path file) {
        try {
            check(file);
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return new BufferedOutputStream(Files.newOutputStream(file));
        } catch (IOException e) {
            throw refusal(file, reason(e) + ". Choose another place.");
        }
    }

    public void check(Path file) throws IOException {
        for (Path input : inputs) {
            if (isSame(file, input)) {
                throw refusal(file, "it is an input of this command. Choose another name.");
            }
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw refusal(file, "it is a folder or a device. Name a file.");
        } else if (Files.exists(file) && !replace) {
            throw refusal(file, "it exists. Choose another name, or add --force to replace it.");
        }
    }

    /** Whether two paths lead to one file, which need not exist yet. */
    public static boolean isSame(Path one, Path other) throws IOException {
        if (Files.exists(one) && Files.exists(other)) {
            return Files.isSameFile(one, other);
        }
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    public static InvalidCaseException refusal(Path file, String why) {
        return new InvalidCaseException(Problem.error("cannot-write", "Cannot write " + file + ": " + why, List.of()));
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        return Objects.requireNonNullElse(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage(),
                "the file system refuses");
    }
}

package org.mes.app.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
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

    /** Writes the text of one file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public void write(Map<Path, Content> files) throws IOException {
        for (Path file : files.keySet()) {
            check(file);
        }
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                current = file.getKey();
                Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
                Path folder = Objects.requireNonNull(target.getParent());
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                Path draft = folder.resolve(".mes-" + UUID.randomUUID());
                try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
                    drafts.put(target, draft);
                    // Ctrl-C skips the finally block.
                    draft.toFile().deleteOnExit();
                    file.getValue().writeTo(out);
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
    public PrintWriter stream(Path file) {
        try {
            check(file);
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return new PrintWriter(Files.newBufferedWriter(file));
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

package org.mes.io.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.format.CaseReader;
import org.mes.api.format.CaseSource;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;

/** A file held in memory, so that a pipe too can first be recognised and then read. */
final class FileSource implements CaseSource {
    private static final String ENCODING = "encoding";
    private static final int BEGINNING = 65_536;
    private static final int FIRST_BYTES = 512;

    private final CaseLoader loader;
    private final Path path;
    private final Path caller;
    private final Map<String, String> options;
    private final byte[] bytes;
    private final List<FileSource> siblings = new ArrayList<>();
    private @Nullable EncodedText text;

    /** {@code caller} is the case that includes this one, or else a name in the working directory. */
    FileSource(CaseLoader loader, Path path, byte[] bytes, Map<String, String> options, Path caller) {
        this.caller = caller;
        this.loader = loader;
        this.path = path;
        this.options = options;
        this.bytes = bytes;
    }

    byte[] firstBytes() {
        return Arrays.copyOf(bytes, Math.min(bytes.length, FIRST_BYTES));
    }

    String beginning() throws IOException {
        char[] chars = new char[BEGINNING];
        try (Reader in = open()) {
            return new String(chars, 0, Math.max(0, in.read(chars)));
        }
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>(text == null ? List.of() : text.warnings());
        siblings.forEach(sibling -> warnings.addAll(sibling.warnings()));
        return warnings;
    }

    void checkOptions(CaseReader reader) {
        Set<String> known = new TreeSet<>(reader.options().keySet());
        known.add(ENCODING);
        Set<String> unknown = new TreeSet<>(options.keySet());
        unknown.removeAll(known);
        if (!unknown.isEmpty()) {
            throw CaseLoader.refusal(
                    "unknown-option",
                    path,
                    "The " + reader.format() + " format has no option \"" + String.join("\" or \"", unknown)
                            + "\". It takes: " + String.join(", ", known) + ".");
        }
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public Reader open() {
        if (text == null) {
            text = new EncodedText(path, bytes, options.get(ENCODING));
        }
        return text.open();
    }

    @Override
    public InputStream openBytes() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public void countUnpacked(long count) {
        loader.countUnpacked(count, path);
    }

    @Override
    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name)).map(String::strip);
    }

    @Override
    public boolean flag(String name, boolean fallback) {
        return switch (option(name).orElse(String.valueOf(fallback)).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw wrongOption(name, "true or false");
        };
    }

    @Override
    public double number(String name, double fallback) {
        Optional<String> given = option(name);
        if (given.isEmpty()) {
            return fallback;
        }
        if (given.get().matches("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?")) {
            double number = Double.parseDouble(given.get());
            if (Double.isFinite(number)) {
                return number;
            }
        }
        throw wrongOption(name, "a number such as 1.5");
    }

    private InvalidCaseException wrongOption(String name, String expected) {
        return CaseLoader.refusal(
                "wrong-option",
                path,
                "The option " + name + " must be " + expected + ", not \"" + options.get(name) + "\".");
    }

    @Override
    public CaseSource sibling(String relative) {
        Path file = resolve(path, relative);
        if (!Files.exists(file) && options.containsValue(relative)) {
            // Whoever types a path into an option may as well mean it from where they are.
            Path fromCaller = resolve(caller, relative);
            file = Files.exists(fromCaller) ? fromCaller : file;
        }
        FileSource sibling = new FileSource(loader, file, loader.bytes(file), options, caller);
        siblings.add(sibling);
        return sibling;
    }

    @Override
    public Case include(String relative, Map<String, String> readerOptions) {
        return loader.read(resolve(path, relative), readerOptions, path);
    }

    private Path resolve(Path beside, String relative) {
        // Backslashes too, so that a case written on Windows reads everywhere.
        String portable = relative.replace('\\', '/');
        if (portable.startsWith("//")) {
            throw CaseLoader.refusal(
                    "unreadable-file",
                    path,
                    "\"" + relative + "\" is a network path. Give a path relative to the case.");
        }
        Path file;
        try {
            file = inAnyCase(beside.resolveSibling(portable));
        } catch (InvalidPathException e) {
            throw CaseLoader.refusal(
                    "unreadable-file", path, "\"" + relative + "\" is not a path: " + e.getReason() + ".");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw CaseLoader.refusal("unreadable-file", file, "This is a folder or a device. Name a file.");
        }
        return file;
    }

    /** As on Windows, a name in another letter case finds its file, if only one fits. */
    private static Path inAnyCase(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) || folder == null) {
            return file;
        }
        String name = String.valueOf(file.getFileName());
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> alike = files.map(Path::getFileName)
                    .filter(other -> name.equalsIgnoreCase(other.toString()))
                    .toList();
            return alike.size() == 1 ? file.resolveSibling(alike.get(0)) : file;
        } catch (IOException | UncheckedIOException e) {
            return file;
        }
    }
}

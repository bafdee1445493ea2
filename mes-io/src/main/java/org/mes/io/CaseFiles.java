package org.mes.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.mes.api.format.CaseReader;
import org.mes.api.model.Case;
import org.mes.api.model.InvalidCaseException;
import org.mes.api.model.Problem;
import org.mes.io.json.NativeReader;
import org.mes.io.json.NativeWriter;
import org.mes.io.source.CaseLoader;

/** Reads cases in every format for which a {@link CaseReader} is present, and writes them in the native one. */
public final class CaseFiles {
    private CaseFiles() {}

    /**
     * Reads a case with its reader's default options.
     *
     * @throws InvalidCaseException if the file cannot be read
     */
    public static Case read(Path file) {
        return read(file, Map.of());
    }

    /**
     * Reads a case, telling the format from the content. Mistakes after which reading could go on are among the case's
     * {@link Case#problems problems}, so that a solver lists them together with its own.
     *
     * @param options those of the format's reader, and {@code encoding} for any format
     * @throws InvalidCaseException if the file cannot be read, or an option is wrong
     */
    public static Case read(Path file, Map<String, String> options) {
        return read(file, options, any -> {});
    }

    /**
     * As {@link #read(Path, Map)}, and hands over each file that is opened: the case itself, those that it includes, and
     * those that a reader needs beside it. A program that writes files can so keep from replacing its input.
     */
    public static Case read(Path file, Map<String, String> options, Consumer<Path> opened) {
        return new CaseLoader(readers(), new NativeReader(), opened).read(file, options);
    }

    /**
     * As {@link #read(Path, Map, Consumer)}, from a stream, which is left open.
     *
     * @param name stands for the stream in messages; the files that the case includes are looked for beside it
     */
    public static Case read(InputStream in, Path name, Map<String, String> options, Consumer<Path> opened) {
        return new CaseLoader(readers(), new NativeReader(), opened).read(in, name, options);
    }

    /**
     * Reads a case in any format from its text. The files that it includes are looked for from the working directory.
     *
     * @throws InvalidCaseException if nothing usable can be read
     */
    public static Case parse(String text) {
        // The mark outranks an encoding that the text itself declares.
        byte[] bytes = (text.startsWith("\ufeff") ? text : "\ufeff" + text).getBytes(StandardCharsets.UTF_8);
        return read(new ByteArrayInputStream(bytes), Path.of("text"), Map.of(), any -> {});
    }

    private static List<CaseReader> readers() {
        List<CaseReader> readers = new ArrayList<>();
        ServiceLoader.load(CaseReader.class).forEach(readers::add);
        return readers;
    }

    /**
     * Writes a case in the native format, one element a line. The writer is flushed and left open.
     *
     * @throws InvalidCaseException before anything is written, if the case has errors among its problems: the copy
     *     would hide them
     */
    public static void write(Case given, Writer out) throws IOException {
        refuseErrors(given);
        new NativeWriter(out).write(given);
        out.flush();
    }

    /**
     * Writes a case as an XLSX workbook that reads back the same. The stream is left open.
     *
     * @throws InvalidCaseException as {@link #write} does
     */
    public static void writeWorkbook(Case given, OutputStream out) throws IOException {
        refuseErrors(given);
        new CaseWorkbook(out).write(given);
    }

    private static void refuseErrors(Case given) {
        List<Problem> errors =
                given.problems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new InvalidCaseException(errors);
        }
    }
}

package org.mes.app.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.app.output.OutputFiles;
import org.mes.io.CaseFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on. */
public final class CaseArgument {
    @Parameters(
            index = "0",
            paramLabel = "CASE",
            description = "A case in any readable format, or - for standard input.")
    Path file = Path.of("");

    @Option(names = "-O", paramLabel = "KEY=VALUE", description = "An option for the file's reader.")
    Map<String, String> options = new LinkedHashMap<>();

    private final List<Path> opened = new ArrayList<>();

    /** The writer of a command's files. It spares every file that reading the case opens, and these other inputs. */
    public OutputFiles outputs(ForceOption force, @Nullable Path... otherInputs) {
        opened.add(file);
        Stream.of(otherInputs).filter(Objects::nonNull).forEach(opened::add);
        return new OutputFiles(force.given, opened);
    }

    public Case read() {
        return isPiped()
                ? CaseFiles.read(System.in, file(), options, opened::add)
                : CaseFiles.read(file, options, opened::add);
    }

    public Path file() {
        return isPiped() ? Path.of("standard input") : file;
    }

    /** The inputs so far. */
    List<Path> opened() {
        return opened;
    }

    private boolean isPiped() {
        return file.toString().equals("-");
    }
}

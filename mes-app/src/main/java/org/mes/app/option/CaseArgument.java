package org.mes.app.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mes.api.model.Case;
import org.mes.io.CaseFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on. */
public final class CaseArgument {
    @Parameters(index = "0", paramLabel = "CASE", description = "A case in any readable format.")
    Path file = Path.of("");

    @Option(names = "-O", paramLabel = "KEY=VALUE", description = "An option for the file's reader.")
    Map<String, String> options = new LinkedHashMap<>();

    public Case read() {
        return CaseFiles.read(file, options);
    }

    public Path file() {
        return file;
    }
}

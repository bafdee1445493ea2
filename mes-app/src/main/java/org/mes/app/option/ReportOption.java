package org.mes.app.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
import org.mes.app.output.Column;
import org.mes.app.output.OutputFiles;
import org.mes.app.report.HtmlReport;
import picocli.CommandLine.Option;

/** The page that a command writes on request. */
public final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with the problems, the network, charts and tables.")
    @Nullable
    Path file;

    public boolean isWanted() {
        return file != null;
    }

    /** Refuses, before the work begins, a page that would replace a file unasked or one that the command uses. */
    public void check(boolean force, @Nullable Path... used) throws IOException {
        if (file == null) {
            return;
        }
        for (Path other : used) {
            if (other != null && isSame(file, other)) {
                throw OutputFiles.refusal(file, "this command uses that file already. Choose another name.");
            }
        }
        OutputFiles.check(file, force);
    }

    /** The page to write, or nothing if none was asked for. */
    public Map<Path, OutputFiles.Content> files(Path source, Case given, Result result, String verdict) {
        return file == null ? Map.of() : Map.of(file, page(source, given, result, verdict)::writeTo);
    }

    /** Writes the page of a study on a base case, if one was asked for. */
    public void write(Path source, Case given, Result base, boolean force, Consumer<HtmlReport> study)
            throws IOException {
        if (file != null) {
            HtmlReport page = page(source, given, base, base.status().word());
            study.accept(page);
            OutputFiles.write(Map.of(file, page::writeTo), force);
        }
    }

    private static HtmlReport page(Path source, Case given, Result result, String verdict) {
        return new HtmlReport(String.valueOf(source.getFileName()), verdict, given, result, Column::fit);
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        if (Files.exists(one) && Files.exists(other)) {
            return Files.isSameFile(one, other);
        }
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}

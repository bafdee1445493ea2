package org.mes.app.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Case;
import org.mes.api.result.Result;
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

    /** Refuses, before the work begins, a page that may not be written or is another output too. */
    public void check(OutputFiles outputs, @Nullable Path... others) throws IOException {
        if (file == null) {
            return;
        }
        for (Path other : others) {
            if (other != null && OutputFiles.isSame(file, other)) {
                throw OutputFiles.refusal(file, "this command uses that file already. Choose another name.");
            }
        }
        outputs.check(file);
    }

    /** The page to write, or nothing if none was asked for. */
    public Map<Path, OutputFiles.Content> files(CaseArgument source, Case given, Result result, String verdict) {
        return file == null ? Map.of() : Map.of(file, page(source, given, result, verdict)::writeTo);
    }

    /** The page of a study on a base case, or nothing if none was asked for. */
    public Map<Path, OutputFiles.Content> files(
            CaseArgument source, Case given, Result base, Consumer<HtmlReport> study) {
        if (file == null) {
            return Map.of();
        }
        HtmlReport page = page(source, given, base, base.status().word());
        study.accept(page);
        return Map.of(file, page::writeTo);
    }

    /** Writes that page. */
    public void write(CaseArgument source, Case given, Result base, OutputFiles outputs, Consumer<HtmlReport> study)
            throws IOException {
        outputs.write(files(source, given, base, study));
    }

    private static HtmlReport page(CaseArgument source, Case given, Result result, String verdict) {
        return new HtmlReport(source.file(), source.opened(), verdict, given, result);
    }
}

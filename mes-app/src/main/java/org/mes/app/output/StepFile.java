package org.mes.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.io.result.CsvOutput;
import org.mes.io.result.RowOutput;
import org.mes.io.result.WorkbookWriter;

/** Where the rows of a series go: standard output, a CSV file or a workbook. */
public interface StepFile extends RowOutput, AutoCloseable {
    /** Without a file, the rows go to the writer, which is left open. */
    static StepFile open(@Nullable Path file, OutputFiles outputs, PrintWriter out, boolean semicolons)
            throws IOException {
        if (file != null && TableFiles.isWorkbook(file)) {
            return new Sheet(file, outputs.stream(file));
        }
        PrintWriter text = file == null ? out : new PrintWriter(OutputFiles.utf8(outputs.stream(file)));
        return new Csv(new CsvOutput(text, semicolons), text, file != null);
    }

    void headings(List<String> names) throws IOException;

    /** Passes on the rows so far, and returns whether they have arrived. */
    boolean flush() throws IOException;

    @Override
    void close() throws IOException;

    /** Rows as text. */
    record Csv(CsvOutput csv, PrintWriter text, boolean isFile) implements StepFile {
        @Override
        public void headings(List<String> names) throws IOException {
            csv.row(names);
        }

        @Override
        public void row(List<?> cells) throws IOException {
            csv.row(cells);
        }

        @Override
        public boolean flush() throws IOException {
            csv.flush();
            return !text.checkError();
        }

        @Override
        public void close() {
            if (isFile) {
                text.close();
            }
        }
    }

    /** Rows in a workbook, which opens only once it is closed. */
    record Sheet(Path file, OutputStream out, WorkbookWriter workbook) implements StepFile {
        private interface Writing {
            void run() throws IOException;
        }

        Sheet(Path file, OutputStream out) {
            this(file, out, new WorkbookWriter(out));
        }

        @Override
        public void headings(List<String> names) {
            attempt(() -> workbook.sheet("series", names));
        }

        @Override
        public void row(List<?> cells) {
            attempt(() -> workbook.row(cells));
        }

        @Override
        public boolean flush() {
            return true;
        }

        @Override
        public void close() throws IOException {
            try (out) {
                if (Files.exists(file)) {
                    attempt(workbook::finish);
                }
            }
        }

        /** A part of a workbook is of no use, so none is left. */
        private void attempt(Writing writing) {
            try {
                writing.run();
            } catch (IOException e) {
                file.toFile().delete();
                throw OutputFiles.refusal(file, String.valueOf(e.getMessage()));
            }
        }
    }
}

package org.mes.app.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.app.terminal.Progress;
import org.mes.app.terminal.TextTable;
import org.mes.solver.study.Step;

/** Writes the steps of a series while they arrive, and on standard error each kind of failure when it first occurs. */
public final class SeriesRows {
    private static final long FLUSH_NANOS = 50_000_000;

    private final StepFile out;
    private final List<SeriesColumn> columns;
    private final PrintWriter err;
    private final Progress progress;
    private final boolean withReasons;
    private final boolean withWarnings;
    private final Set<String> failuresTold = new HashSet<>();
    private final boolean besideTheBar;
    private long flushedAt = System.nanoTime();

    /** Thrown to end the series when its rows have nowhere to go. */
    public static final class OutputLost extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public SeriesRows(
            StepFile out,
            List<SeriesColumn> columns,
            PrintWriter err,
            Progress progress,
            boolean withReasons,
            boolean withWarnings,
            boolean besideTheBar)
            throws IOException {
        this.out = out;
        this.err = err;
        this.progress = progress;
        this.withReasons = withReasons;
        this.withWarnings = withWarnings;
        this.besideTheBar = besideTheBar;
        this.columns = columns;
        out.headings(cells(
                "time", "status", columns.stream().map(SeriesColumn::heading).toList(), "reason", "warnings"));
    }

    /** Refuses a file that took no more rows. The failure of standard output is reported for all commands alike. */
    public static int lost(@Nullable Path file) {
        if (file != null) {
            throw OutputFiles.refusal(file, "writing failed, so it is incomplete. See whether the disk is full.");
        }
        return 0;
    }

    public void add(Step step) {
        String reason = step.reason();
        if (!reason.isEmpty() && failuresTold.add(step.problems().get(0).code())) {
            progress.wipe();
            err.println(TextTable.printable(step.time() + ": " + step.status().word() + ": " + reason));
        }
        List<Object> values = new ArrayList<>(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            values.add(columns.get(i).unit().fromSi(step.values().get(i)));
        }
        try {
            out.row(cells(step.time(), step.status().word(), values, reason, withWarnings ? warnings(step) : ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (besideTheBar || System.nanoTime() - flushedAt > FLUSH_NANOS) {
            flush();
        }
        progress.step();
    }

    private static String warnings(Step step) {
        return step.problems().stream()
                .filter(problem -> !problem.isError())
                .map(Problem::message)
                .collect(Collectors.joining(" "));
    }

    private <T> List<T> cells(T time, T status, List<T> values, T reason, T warnings) {
        List<T> cells = new ArrayList<>(List.of(time, status));
        cells.addAll(values);
        if (withReasons) {
            cells.add(reason);
        }
        if (withWarnings) {
            cells.add(warnings);
        }
        return cells;
    }

    public void flush() {
        if (besideTheBar) {
            progress.wipe();
        }
        boolean arrived;
        try {
            arrived = out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        err.flush();
        flushedAt = System.nanoTime();
        if (!arrived) {
            throw new OutputLost();
        }
    }
}

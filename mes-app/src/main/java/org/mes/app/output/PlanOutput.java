package org.mes.app.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.app.report.OptimumWords;
import org.mes.app.terminal.Progress;
import org.mes.io.result.Labels;
import org.mes.solver.optimum.Optimum;
import org.mes.solver.optimum.Plan;
import org.mes.solver.optimum.PlannedStep;
import org.mes.solver.study.SeriesSummary;
import org.mes.solver.study.Step;

/** Writes the steps of a plan as CSV or JSON while they arrive, and its totals at the end. */
public final class PlanOutput {
    private final List<Quantity> watched;
    private final SeriesSummary summary;
    private final Progress progress;
    private final SeriesRows rows;
    private final Labels labels;
    private final @Nullable OptimumJson json;
    private @Nullable Optimum last;

    /** The writer takes the plan as JSON, if there is one. */
    public PlanOutput(
            List<Quantity> watched,
            SeriesRows rows,
            @Nullable PrintWriter jsonOut,
            Progress progress,
            SeriesSummary summary,
            Labels labels)
            throws IOException {
        this.watched = watched;
        this.rows = rows;
        this.summary = summary;
        this.progress = progress;
        this.labels = labels;
        json = jsonOut == null ? null : OptimumJson.beginPlan(jsonOut);
    }

    /** Returns what is kept of the step. */
    public Step add(PlannedStep planned) {
        Step step = Step.of(planned, watched);
        last = planned.optimum();
        summary.add(step);
        rows.add(step);
        if (json != null) {
            json.add(planned);
        }
        return step;
    }

    /** The cost beside that of the case as given, in words. */
    public List<String> totals(Plan plan) {
        return last == null ? List.of() : OptimumWords.summary(plan, last, summary.stores());
    }

    /** Ends the output. The plan is null if the run was interrupted. */
    public void finish(@Nullable Plan plan, List<Problem> warnings, boolean all, PrintWriter err) throws IOException {
        rows.flush();
        progress.wipe();
        List<Problem> problems = new ArrayList<>(plan == null ? List.of() : plan.problems());
        problems.addAll(warnings);
        if (json != null) {
            json.finish(plan, problems, labels);
            return;
        } else if (plan != null && plan.steps() > 0) {
            err.println("Steps: " + plan.steps() + " planned in " + plan.iterations() + " iterations"
                    + (plan.failedSteps() == 0 ? "" : ", " + plan.failedSteps() + " without an optimum"));
            totals(plan).forEach(err::println);
            new SeriesText(summary, labels, err).stores();
        }
        TextReport.problems(problems, all, err);
    }
}

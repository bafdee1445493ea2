package org.mes.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.mes.api.model.Problem;
import org.mes.api.model.Quantity;
import org.mes.api.result.EnergyBalance;
import org.mes.api.result.Violation;
import org.mes.api.schema.Dimension;
import org.mes.io.result.ResultColumn;
import org.mes.solver.Quantities;
import org.mes.solver.study.SeriesSummary;
import org.mes.solver.study.Step;

/** Collects what the page shows of a series. Its size does not grow with the number of steps. */
public final class SeriesData {
    private final Quantities quantities;
    private final long plannedSteps;
    private final SeriesCurves curves;
    private final SeriesSummary summary;

    /** The caller adds each step both to the summary and here. */
    public SeriesData(Quantities quantities, List<Quantity> watched, long plannedSteps, SeriesSummary summary) {
        this.quantities = quantities;
        this.plannedSteps = plannedSteps;
        this.summary = summary;
        curves = new SeriesCurves(watched, plannedSteps);
    }

    public void add(Step step) {
        curves.add(step);
    }

    ObjectNode json() {
        ObjectNode json = curves.json().put("planned", plannedSteps).put("convergedHours", summary.hours());
        ObjectNode statuses = json.putObject("statuses");
        summary.statuses().forEach((status, steps) -> statuses.put(status.word(), steps));
        ArrayNode energy = json.putArray("energy");
        for (SeriesSummary.Energy each : summary.energy()) {
            energy.add(Json.balance(
                    new EnergyBalance(each.carrier(), each.sources(), each.fromUnits(), each.loads(), each.toUnits())));
        }
        json.putArray("stores")
                .addAll(summary.stores().stream().map(Json::store).toList());
        ArrayNode atLimits = json.putArray("atLimits");
        summary.timeAtLimits()
                .forEach(each -> atLimits.add(Json.activeLimit(each.limit()).put("hours", each.hours())));
        ArrayNode portEnergy = json.putArray("portEnergy");
        for (SeriesSummary.PortEnergy each : summary.portEnergy()) {
            portEnergy
                    .addObject()
                    .put("unit", each.unit())
                    .put("port", each.port())
                    .put("carrier", each.carrier())
                    .put("output", each.output())
                    .put("joules", each.joules());
        }
        ArrayNode violations = json.putArray("violations");
        for (SeriesSummary.ViolatedLimit each : summary.violations()) {
            Violation worst = each.worst();
            violations.add(Json.violation(worst)
                    .put("at", each.worstAt())
                    .put("hours", each.hours())
                    .set("unit", Json.unit(ResultColumn.fit(dimensionOf(worst), worst.value()))));
        }
        ArrayNode extremes = json.putArray("extremes");
        for (SeriesSummary.Extremes each : summary.extremes()) {
            Dimension dimension = each.quantity().field().dimension();
            double largest = Math.max(Math.abs(each.minimum()), Math.abs(each.maximum()));
            extremes.addObject()
                    .put("element", each.quantity().element())
                    .put("quantity", each.quantity().field().name())
                    .put("minimum", each.minimum())
                    .put("minimumAt", each.minimumAt())
                    .put("maximum", each.maximum())
                    .put("maximumAt", each.maximumAt())
                    .set("unit", Json.unit(ResultColumn.fit(dimension, largest)));
        }
        return json;
    }

    /** What went wrong in the steps, each kind of problem once. */
    ArrayNode problems() {
        ArrayNode problems = Json.array();
        summary.problems().stream().filter(each -> each.first().isError()).forEach(each -> problems.add(problem(each)));
        summary.violations().forEach(each -> problems.add(problem(each)));
        summary.problems().stream()
                .filter(each -> !each.first().isError())
                .forEach(each -> problems.add(problem(each)));
        return problems;
    }

    private ObjectNode problem(SeriesSummary.RecurringProblem recurring) {
        return Json.problem(recurring.first())
                .put("when", share(recurring.steps()) + ", first at " + recurring.firstAt());
    }

    private ObjectNode problem(SeriesSummary.ViolatedLimit limit) {
        Violation worst = limit.worst();
        Dimension dimension = dimensionOf(worst);
        String message = worst.element() + ": " + worst.quantity() + " reaches " + dimension.format(worst.value())
                + ", beyond its limit of " + dimension.format(worst.limit()) + ".";
        return Json.problem(Problem.warning("limit", message, List.of(worst.element())))
                .put("when", share(limit.steps()) + ", worst at " + limit.worstAt());
    }

    private Dimension dimensionOf(Violation violation) {
        return quantities
                .reported(violation.element() + "." + violation.quantity())
                .field()
                .dimension();
    }

    private String share(long steps) {
        return "In " + steps + " of " + curves.steps() + " steps";
    }
}

package org.mes.solver.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mes.api.model.Quantity;
import org.mes.api.schema.Curve;
import org.mes.solver.formulation.Formulation;
import org.mes.solver.formulation.Scalar;
import org.mes.solver.goal.Cost;
import org.mes.solver.goal.Goal;
import org.mes.solver.system.Cell;

/** What a step minimises: the sum of its costs, or one quantity, times the step's hours. */
final class Objective {
    /** @param base the typical size of the quantity */
    private record Part(Cost cost, Scalar function, double base) {}

    private final List<Part> parts = new ArrayList<>();
    private final double hours;

    Objective(StepProblem step) {
        hours = step.hours();
        Quantity target = step.goal().target();
        List<Cost> costs = target == null
                ? step.goal().costs()
                : List.of(new Cost.Polynomial(target, List.of(0.0, step.goal().maximize() ? -1.0 : 1.0)));
        for (Cost cost : costs) {
            Cell cell = WorkingCase.cell(step.system(), cost.quantity());
            if (cell != null && !Double.isNaN(cell.value(step.values()))) {
                parts.add(new Part(cost, Scalar.of(cell), step.base(cell, 0, 0)));
            } else if (cell == null && cost.quantity().field().equals(Goal.FACTOR)) {
                parts.add(new Part(cost, Scalar.variable(step.factorVariable(cost.quantity())), 1));
            }
        }
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    double value(double[] x) {
        return hours
                * parts.stream()
                        .mapToDouble(part -> part.cost.at(part.function.value(x)))
                        .sum();
    }

    /** About the most that it changes when one quantity changes by its base. */
    double steepness(double[] x) {
        double largest = 0;
        for (Part part : parts) {
            double at = part.function.value(x);
            largest = Math.max(largest, Math.abs(part.cost.at(at + part.base) - part.cost.at(at)));
        }
        return hours * largest;
    }

    void addTo(Formulation formulation) {
        for (Part part : parts) {
            if (part.cost instanceof Cost.Polynomial polynomial) {
                double[] coefficients = polynomial.coefficients().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                formulation.addTerm(formulation.addObjective(), hours, part.function.into(coefficients));
            } else {
                addLine(formulation, ((Cost.Line) part.cost).points(), part);
            }
        }
    }

    /** A new variable stands for the cost, and lies above each straight piece. */
    private void addLine(Formulation formulation, Curve points, Part part) {
        double[] slopes = new double[points.size() - 1];
        Arrays.setAll(slopes, i -> (points.y(i + 1) - points.y(i)) / (points.x(i + 1) - points.x(i)));
        double base = Arrays.stream(slopes).map(Math::abs).max().orElse(0) * part.base;
        if (base == 0) {
            return;
        }
        double start = points.at(part.function.value(formulation.start()));
        Scalar cost = Scalar.variable(
                formulation.addVariable(base, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        formulation.addTerm(formulation.addObjective(), hours, cost);
        for (int i = 0; i < slopes.length; i++) {
            int row = formulation.addConstraint(base, points.y(i) - slopes[i] * points.x(i), Double.POSITIVE_INFINITY);
            formulation.addTerm(row, 1, cost);
            formulation.addTerm(row, -slopes[i], part.function);
        }
    }
}

package org.mes.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.mes.api.model.Change;
import org.mes.api.model.Fields;
import org.mes.api.result.Result;
import org.mes.api.result.Status;
import org.mes.api.unit.CouplingUnit;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.formula.UnitFormula;
import org.mes.solver.kit.MinimalCarrier;
import org.mes.solver.kit.UnitBench;
import org.mes.solver.result.SolveResult;
import org.mes.solver.unit.UnitInput;
import org.mes.solver.unit.UnitModel;

/**
 * Tries one coupling unit on its own, for its author's tests. Each port gets a network of one node that takes or gives
 * whatever is needed. The unit's id is {@code unit}, and a port's energy flow is the quantity {@code energy} of
 * {@code unit.<port>}. The checks throw {@link AssertionError}, which any test framework reports. Immutable.
 */
public final class UnitKit {
    private static final double STEP = 1e-6;

    private final CouplingUnit unit;
    private final Fields fields;
    private final List<Change> fixed;

    private UnitKit(CouplingUnit unit, Fields fields, List<Change> fixed) {
        this.unit = unit;
        this.fields = fields;
        this.fixed = fixed;
    }

    /** A kit for a unit, with nothing given yet. */
    public static UnitKit of(CouplingUnit unit) {
        return new UnitKit(unit, Fields.EMPTY, List.of());
    }

    /** A copy with one of the unit's fields given, as in a case. */
    public UnitKit with(String field, Object value) {
        return new UnitKit(unit, fields.with(field, value), fixed);
    }

    /** A copy with a port's energy flow fixed, in watts. */
    public UnitKit fix(String port, double watts) {
        return fix(port, MinimalCarrier.ENERGY.name(), watts);
    }

    /** A copy with a quantity fixed, in SI: of a port, or of the element that one of the unit's fields names. */
    public UnitKit fix(String portOrField, String quantity, double value) {
        return changed(new Change(portOrField, quantity, value));
    }

    private UnitKit changed(Change change) {
        return new UnitKit(
                unit, fields, Stream.concat(fixed.stream(), Stream.of(change)).toList());
    }

    /** A copy with a quantity of a port's node fixed, in SI. The node's id is {@code <port>-node}. */
    public UnitKit fixNode(String port, String quantity, double value) {
        return fix(UnitBench.node(port), quantity, value);
    }

    /** A copy with an optional port connected. Fixing one of its quantities connects it too. */
    public UnitKit connect(String port) {
        return changed(new Change(port, "inService", true));
    }

    /** Checks that the unit adds, compares and equates only like dimensions, and returns this kit. */
    public UnitKit checkDimensions() {
        List<String> clashes = bench().model().dimensionClashes();
        if (!clashes.isEmpty()) {
            throw new AssertionError(unit.type() + " " + String.join("; ", clashes));
        }
        return this;
    }

    /** Checks that at the solution each equation is smooth and has the slopes of central differences; returns this kit. */
    public UnitKit checkDerivatives() {
        Result result = solve();
        if (result.status() != Status.CONVERGED) {
            throw new AssertionError(unit.type() + " is " + result.status().word() + ": " + result.problems());
        }
        ValidUnit valid = ((SolveResult) result).inOperation().units().get(0);
        double[] point = valid.inputs().stream()
                .mapToDouble(input -> result.value(input.element(), input.quantity()))
                .toArray();
        UnitModel model = valid.model();
        model.equations().forEach(equation -> checkSlopes(equation.law(), point, model.inputs()));
        return this;
    }

    private static void checkSlopes(UnitFormula equation, double[] point, List<UnitInput> inputs) {
        double[] slopes = new double[point.length];
        double[] unused = new double[point.length];
        equation.evaluate(point, slopes);
        double size = Arrays.stream(equation.inputs())
                .mapToDouble(input -> Math.abs(slopes[input] * point[input]))
                .sum();
        for (int input : equation.inputs()) {
            double scale = point[input] == 0 ? 1 : Math.abs(point[input]);
            double[] moved = point.clone();
            moved[input] = point[input] + STEP * scale;
            double above = equation.evaluate(moved, unused);
            moved[input] = point[input] - STEP * scale;
            double difference = (above - equation.evaluate(moved, unused)) / (2 * STEP * scale);
            if (!(Math.abs(difference - slopes[input]) <= 1e-5 * Math.abs(difference) + 1e-8 * size / scale)) {
                throw new AssertionError("The equation " + equation.field() + " is not smooth in "
                        + inputs.get(input).text() + ": its slope is "
                        + slopes[input] + " and its central difference " + difference);
            }
        }
    }

    /** Solves the unit between its minimal networks. */
    public Result solve() {
        UnitBench bench = bench();
        return Solver.create(Catalog.of(bench.carriers(), List.of(unit))).solve(bench.trial());
    }

    private UnitBench bench() {
        return new UnitBench(unit, fields, fixed);
    }
}

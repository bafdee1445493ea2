package org.mes.solver.diagnosis;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.model.Problem;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.system.AssembledUnit;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.unit.UnitModel;

/** Finds units that a solution runs backwards, outside their ranges, or for nothing. */
public final class UnitChecks {
    /** The code of the error that a port whose flow is open would have to pass its limit. */
    public static final String PORT_LIMIT = "port-limit";

    private static final double NEGLIGIBLE = 1e-7;

    private final EquationSystem system;
    private final double[] x;
    private final Consumer<Problem> problems;

    private UnitChecks(EquationSystem system, double[] x, Consumer<Problem> problems) {
        this.system = system;
        this.x = x;
        this.problems = problems;
    }

    public static void check(EquationSystem system, double[] x, Consumer<Problem> problems) {
        UnitChecks checks = new UnitChecks(system, x, problems);
        for (AssembledUnit unit : system.units()) {
            checks.checkDirections(unit);
            checks.checkParameters(unit.source());
            if (checks.keepsPortLimits(unit)) {
                checks.checkStates(unit);
            }
            checks.checkOutput(unit);
            BlendChecks.check(system, unit, x, problems);
        }
    }

    private void checkDirections(AssembledUnit unit) {
        for (AssembledUnit.PortFlow port : unit.ports()) {
            if (!port.declared().isReversible() && port.energy().value(x) < -NEGLIGIBLE * base(port)) {
                String id = unit.source().id();
                String message = id + " would have to run backwards: " + port.id() + " carries "
                        + Dimension.POWER.format(port.energy().value(x))
                        + ". Lower the other supplies of its networks, or change the condition that sets it."
                        + " A control can turn them down as needed: let it \"move\" them and \"keep\": {\""
                        + port.id() + "." + port.energy().binding().field().name() + "\": {\"min\": 0}}.";
                problems.accept(Problem.error("runs-backwards", message, List.of(id, port.id())));
                return;
            }
        }
    }

    private void checkParameters(ValidUnit unit) {
        for (UnitModel.Variable variable : unit.model().variables()) {
            Field parameter = variable.field();
            double value = Objects.requireNonNull(system.find(unit.id(), parameter.name()))
                    .value(x);
            if (value < parameter.minimum() - NEGLIGIBLE || value > parameter.maximum() + NEGLIGIBLE) {
                String message = unit.id() + " would need a " + parameter.name() + " of "
                        + parameter.dimension().format(value)
                        + ", which is outside its range. Change the flows that are fixed around it.";
                problems.accept(Problem.error("out-of-range", message, List.of(unit.id()))
                        .inField(parameter.name()));
            }
        }
    }

    /** A flow that the network sets cannot give way, so its limits are judged here. */
    private boolean keepsPortLimits(AssembledUnit unit) {
        for (AssembledUnit.PortFlow port : unit.ports()) {
            for (DeviceLimit limit : port.request() < 0 ? port.limits() : List.<DeviceLimit>of()) {
                double excess = limit.formula().evaluate(0, x, Formula.Gradient.NONE);
                double flow = port.energy().value(x);
                if (excess > NEGLIGIBLE * (Math.abs(flow) + base(port) / 100)) {
                    String message = port.id() + " would have to carry " + Dimension.POWER.format(flow)
                            + ", but reaches its limit (" + limit.name() + ") at "
                            + Dimension.POWER.format(Math.max(0, flow - excess))
                            + ". Fix its flow, and let another element balance the network.";
                    problems.accept(Problem.error(
                            PORT_LIMIT, message, List.of(unit.source().id(), port.id())));
                    return false;
                }
            }
        }
        return true;
    }

    private void checkStates(AssembledUnit unit) {
        for (AssembledUnit.StateLink state : unit.states()) {
            if (state.minimum().isEmpty() || state.maximum().isEmpty()) {
                continue;
            }
            double low = state.minimum().get().evaluate(0, x, Formula.Gradient.NONE);
            double high = state.maximum().get().evaluate(0, x, Formula.Gradient.NONE);
            double value = state.after().value(x);
            if (UnitModel.StateFields.isOutside(value, low, high)) {
                Dimension dimension = state.field().dimension();
                String id = unit.source().id();
                String message = id + " would end the step with its " + state.field() + " at " + dimension.format(value)
                        + ", outside its range of " + dimension.format(low) + " to " + dimension.format(high)
                        + ". Change the flows that are fixed around it.";
                problems.accept(Problem.error("out-of-range", message, List.of(id))
                        .inField(state.field().name()));
            }
        }
    }

    /** No output for an input is an operating point only where the equations ask for that input, as at idle. */
    private void checkOutput(AssembledUnit unit) {
        double output = -1;
        for (AssembledUnit.PortFlow port : unit.ports()) {
            if (port.declared().isReversible() || !unit.states().isEmpty()) {
                return;
            } else if (port.declared().exchange() == ElementType.Exchange.SUPPLIES) {
                output = Math.max(output, Math.abs(port.energy().value(x)));
            }
        }
        for (AssembledUnit.PortFlow port : unit.ports()) {
            double input = port.energy().value(x);
            if (output >= 0 && output < 10 * NEGLIGIBLE * input && input > NEGLIGIBLE * base(port)) {
                String id = unit.source().id();
                String fault = id + " draws " + Dimension.POWER.format(input) + " through " + port.id()
                        + " and supplies nothing";
                problems.accept(
                        asksFor(unit, port)
                                ? Problem.warning(
                                        "idling",
                                        fault + ". Take it out of service if it stands still.",
                                        List.of(id, port.id()))
                                : Problem.error(
                                        "no-output",
                                        fault + ", since it has no efficiency at that point. Raise the input, fix an"
                                                + " output in its place, or give the output a \"start\".",
                                        List.of(id, port.id())));
                return;
            }
        }
    }

    private boolean asksFor(AssembledUnit unit, AssembledUnit.PortFlow port) {
        return unit.laws().stream()
                .anyMatch(law -> Math.abs(law.term().slope(port.declared().input(), x)) * base(port)
                        > 100
                                * NEGLIGIBLE
                                * Math.min(base(port), system.equations().base(law.equation())));
    }

    private double base(AssembledUnit.PortFlow port) {
        return system.bases(port.energy().binding().section()).getOrDefault(Dimension.POWER, 1e6);
    }
}

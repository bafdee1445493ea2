package org.mes.solver.system;

import java.util.List;
import java.util.Optional;
import org.mes.api.carrier.DeviceLimit;
import org.mes.api.carrier.Formula;
import org.mes.api.schema.Field;
import org.mes.solver.checked.ValidUnit;
import org.mes.solver.unit.RecordedPort;

/** Where the parts of one unit lie in the system. */
public record AssembledUnit(ValidUnit source, List<PortFlow> ports, List<Law> laws, List<StateLink> states) {
    /** One of its equations, without its limits. */
    public record Law(int equation, UnitTerm term) {}

    /**
     * The energy flow of a port.
     *
     * @param start where its author would look for it
     * @param request the equation by which it follows a flow that is asked for, and gives way to its limits; -1 if it
     *     has no limits, or if no flow is fixed
     * @param limits each the flow less its bound
     */
    public record PortFlow(
            String id,
            RecordedPort declared,
            Cell energy,
            Optional<Formula> start,
            int request,
            List<DeviceLimit> limits) {}

    /**
     * A state over one step.
     *
     * @param before the fixed variable with its value at the start of the step
     * @param after its value at the end
     * @param stepLength the fixed variable with the step's length in seconds
     * @param leastFinal the least that a plan may end with
     */
    public record StateLink(
            Field field,
            int before,
            Cell after,
            int stepLength,
            Optional<Formula> minimum,
            Optional<Formula> maximum,
            double leastFinal) {}
}

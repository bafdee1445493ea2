package org.mes.solver.optimum;

import org.mes.api.model.Quantity;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/**
 * One step of a plan.
 *
 * @param time the scenario's name
 * @param hours how long it lasts
 * @param optimum what was chosen for it; its case as given is the one run by its rules, from step to step
 */
public record PlannedStep(String time, double hours, Optimum optimum) {
    /** The cost per hour of a step, as a quantity to watch. */
    public static final Quantity COST =
            new Quantity("optimum", Field.result("costPerHour", Dimension.NUMBER, "The sum of the costs."));

    /** The cost per hour of a step when the case is run as given. */
    public static final Quantity COST_AS_GIVEN = new Quantity("asGiven", COST.field());
}

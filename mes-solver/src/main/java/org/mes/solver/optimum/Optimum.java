package org.mes.solver.optimum;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mes.api.model.Case;
import org.mes.api.model.Quantity;
import org.mes.api.result.Result;
import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/**
 * The outcome of optimising a case, whatever it was. Values are in SI, and costs are per hour. Its lists are empty
 * unless the status is converged. Immutable. Implemented by MES only.
 */
public interface Optimum {
    /** The quantity that the result has for loads and nodes: what one more MWh drawn there adds to the cost. */
    Field PRICE = Field.result("pricePerMWh", Dimension.NUMBER, "What one more MWh drawn here would add to the cost.");

    /**
     * A quantity that was chosen, or that is the objective.
     *
     * @param asGiven its value in the case as given; NaN if it has none
     * @param min the least that it could take; may be infinite, as may max
     */
    record Value(Quantity quantity, double value, double asGiven, double min, double max) {}

    /**
     * The cost per hour of one quantity.
     *
     * @param asGiven the cost in the case as given; NaN if that has no load flow
     */
    record CostItem(Quantity quantity, double perHour, double asGiven) {}

    /**
     * A bound that holds the optimum back.
     *
     * @param quantity what it bounds; for the limit of a device, a field with that limit's name, such as {@code full}
     * @param upper whether it is a max
     * @param bound its value; NaN for the limit of a device
     * @param worth by how much the objective improves per SI unit by which the bound is relaxed
     */
    record BindingBound(Quantity quantity, boolean upper, double bound, double worth) {}

    /** The ordinary load flow at the chosen values, with the prices, and with the status and problems of the whole. */
    Result result();

    /** The load flow of the case as given. */
    Result asGiven();

    /** The case with the chosen values, and without the controls of those; the case as given if none were found. */
    Case chosenCase();

    /** The sum of the costs; empty if the case has none. */
    OptionalDouble costPerHour();

    /** The sum of the costs in the case as given; empty if that has none, or no load flow. */
    OptionalDouble costPerHourAsGiven();

    /** The quantity that was minimised or maximised; empty if that was the cost. */
    Optional<Value> objective();

    /** The chosen quantities, then each group's factor followed by its members. */
    List<Value> choices();

    /** The costs of the elements in service. */
    List<CostItem> costs();

    /** The bounds that bind. */
    List<BindingBound> binding();

    /** The number of the optimiser's iterations; in a plan, of all steps that were optimised together. */
    int iterations();
}

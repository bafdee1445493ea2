package org.mes.power.builder;

import org.mes.api.model.Element;
import org.mes.api.model.ElementBuilder;

/**
 * The fields that describe a transformer as its nameplate does.
 *
 * @param <B> the builder's own type
 */
public abstract class NameplateBuilder<B extends NameplateBuilder<B>> extends ElementBuilder<B> {
    NameplateBuilder(Element element) {
        super(element);
    }

    /** The relative short-circuit voltage uk at the rating, in place of resistance and reactance. */
    public final B shortCircuitVoltage(double value) {
        return with("shortCircuitVoltage", value);
    }

    /** The loss in the windings at the rating. */
    public final B copperLoss(double value) {
        return with("copperLoss", value);
    }

    /** The loss at no load and the rated voltage. */
    public final B ironLoss(double value) {
        return with("ironLoss", value);
    }

    /** The current at no load over the rated current. */
    public final B noLoadCurrent(double value) {
        return with("noLoadCurrent", value);
    }

    /** The tap position, in steps of tapStep from the middle. */
    public final B tap(double value) {
        return with("tap", value);
    }

    /** The share of the from winding's turns that one step of the tap adds. */
    public final B tapStep(double value) {
        return with("tapStep", value);
    }

    /** The current at the from end at full loading. */
    public final B maxCurrentFrom(double value) {
        return with("maxCurrentFrom", value);
    }

    /** The current at the to end at full loading. */
    public final B maxCurrentTo(double value) {
        return with("maxCurrentTo", value);
    }

    /** The rated voltage of the from winding, if it is not its node's nominal voltage. */
    public final B ratedVoltageFrom(double value) {
        return with("ratedVoltageFrom", value);
    }

    /** The rated voltage of the to winding, if it is not its node's nominal voltage. */
    public final B ratedVoltageTo(double value) {
        return with("ratedVoltageTo", value);
    }

    /** Such as Dyn5: the low-voltage side lags by 30 degrees times its number, besides any phaseShift. */
    public final B vectorGroup(String value) {
        return with("vectorGroup", value);
    }
}

package org.mes.api.carrier;

import java.util.List;
import org.mes.api.schema.Field;

/**
 * The quantities that describe a carrier's blend, so that a unit can pass it on or store it. Nodes and supplying
 * terminals both have them. A port's shares reach the carrier as given values, which the solver then frees.
 *
 * @param shares the share of each component but the one that makes up the rest, by any one measure of amount
 * @param energyContent the energy per amount, in that measure
 */
public record BlendFields(List<Field> shares, Field energyContent) {
    /** Copies the shares. */
    public BlendFields {
        shares = List.copyOf(shares);
    }
}

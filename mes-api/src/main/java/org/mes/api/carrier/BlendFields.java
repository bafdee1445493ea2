package org.mes.api.carrier;

import java.util.List;
import org.mes.api.schema.Field;

/**
 * The quantities that describe a carrier's blend, so that a unit can pass it on or store it. Nodes and supplying
 * terminals both have them. The solver gives a port's shares the value 0, and then has them solved for.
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

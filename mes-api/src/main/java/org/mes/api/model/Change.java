package org.mes.api.model;

/**
 * A new value for one field of a case.
 *
 * @param element the id of an element or of a unit's port ({@code chp.heat}), or a carrier's name for its settings
 * @param field the field; a dot leads into a group, as in {@code fuelCurve.linear}. Those of a control are
 *     written {@code move.1.to} and {@code keep.bus.voltagePu.max}
 * @param value as in {@link Fields}; {@link Fields#FREE} has the quantity solved for. A group keeps the members that
 *     the value leaves out, unless the value is empty
 */
public record Change(String element, String field, Object value) {
    /** Converts the value to the kinds that {@link Fields} holds. */
    public Change {
        value = Fields.normalise(value);
    }

    /** Takes an element out of service. */
    public static Change outage(String element) {
        return new Change(element, "inService", false);
    }
}

package org.mes.api.result;

/**
 * A limit at which a device or a control stands. Unlike a {@link Violation}, it is kept to.
 *
 * @param element the id of the device or control
 * @param limit for a device, such as {@code wide open} or {@code maxReactivePower}; for a control, {@code start},
 *     {@code end} or a bound such as {@code bus.voltagePu max}; for an element among a control's several moves, such
 *     as {@code highest heat}
 */
public record ActiveLimit(String element, String limit) {}

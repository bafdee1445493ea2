package org.mes.api.result;

/**
 * The energy that passes one port of a unit.
 *
 * @param unit the unit's id
 * @param port the port's name
 * @param carrier the section to which it is connected
 * @param output whether the unit supplies that section, and does not draw from it
 * @param watts positive in that direction
 */
public record PortFlow(String unit, String port, String carrier, boolean output, double watts) {}

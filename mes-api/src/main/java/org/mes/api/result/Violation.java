package org.mes.api.result;

/**
 * A value beyond a limit that the case set.
 *
 * @param element the element's id
 * @param quantity the quantity's name
 * @param value the value in SI
 * @param limit the limit that it passes, in SI
 */
public record Violation(String element, String quantity, double value, double limit) {}

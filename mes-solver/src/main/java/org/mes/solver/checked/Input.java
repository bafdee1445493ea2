package org.mes.solver.checked;

/**
 * A quantity of an element that a unit's formulas read.
 *
 * @param whenOut its value while the element takes no part; NaN if the unit stops with the element
 */
public record Input(String element, String quantity, double whenOut) {}

package org.mes.solver.checked;

/** A quantity of an element that a unit's formulas read. */
public record Input(String element, String quantity) {}

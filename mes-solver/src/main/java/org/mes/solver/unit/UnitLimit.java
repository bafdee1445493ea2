package org.mes.solver.unit;

import org.mes.solver.formula.UnitFormula;

/**
 * A bound at which a port or a set point gives way.
 *
 * @param excess the limited value less its bound
 */
public record UnitLimit(String name, boolean upper, UnitFormula excess) {}

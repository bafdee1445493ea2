package org.mes.solver.checked;

import org.mes.api.model.Quantity;

/** The range, in SI, in which a quantity is to stay. An open end is infinite. */
public record Bound(Quantity quantity, double min, double max) {}

package org.mes.solver.formulation;

/**
 * A formulation's variables and multipliers at a minimum, in SI.
 *
 * @param multipliers per row, by how much the objective rises if 1 is added to the row
 * @param byObjective per variable, fixed or not, the objective's own derivative
 * @param byConstraints per variable, what raising it adds to the objective by way of the rows
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Stationary(double[] x, double[] multipliers, double[] byObjective, double[] byConstraints) {}

/** What a case asks of the optimiser, checked and in SI: costs, choices, bounds and the objective. */
package org.mes.solver.goal;

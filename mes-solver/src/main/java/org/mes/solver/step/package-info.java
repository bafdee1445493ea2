/** One moment of an optimal flow: its case made ready, and its costs, bounds and devices as a formulation. */
package org.mes.solver.step;

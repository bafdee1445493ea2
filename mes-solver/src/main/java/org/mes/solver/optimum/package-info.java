/** What an optimal flow finds, for one moment or for the steps of a plan. */
package org.mes.solver.optimum;

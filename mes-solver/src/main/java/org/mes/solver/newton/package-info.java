/** One run of Newton's method: its step, the choice among limits, the line search and the test of convergence. */
package org.mes.solver.newton;

/** The primal-dual interior-point method with a filter line search (Wächter and Biegler, 2006). */
package org.mes.solver.interior;

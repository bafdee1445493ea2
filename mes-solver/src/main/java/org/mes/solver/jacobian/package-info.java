/** The scaled residuals and derivatives of an assembled system, and the active branches of its limits. */
package org.mes.solver.jacobian;

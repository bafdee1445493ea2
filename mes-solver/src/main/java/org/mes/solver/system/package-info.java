/** The assembled variables, equations and Jacobian. */
package org.mes.solver.system;

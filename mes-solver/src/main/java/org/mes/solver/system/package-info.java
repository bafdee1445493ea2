/** The assembled variables and equations. */
package org.mes.solver.system;

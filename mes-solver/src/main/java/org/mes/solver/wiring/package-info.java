/** The default bindings of a solver. */
package org.mes.solver.wiring;

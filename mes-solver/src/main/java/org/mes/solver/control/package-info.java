/**
 * Controls. Each becomes equations with limits in the one Newton system; {@link org.mes.solver.control.ControlLoop}
 * adds what those cannot say: whole steps, and that a control stops at the first broken bound on its way.
 */
package org.mes.solver.control;

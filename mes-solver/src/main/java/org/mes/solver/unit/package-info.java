/** Records what a coupling unit declares: its ports, fields, states and equations. */
package org.mes.solver.unit;

/** What the nonlinear programs of the formulation and of the interior-point method share. */
package org.mes.solver.outline;

/** Says in the terms of the user why a case has no solution, or more than one. */
package org.mes.solver.diagnosis;

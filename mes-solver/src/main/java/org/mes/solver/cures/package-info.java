/** Finds the likeliest mistake behind a condition too many or too few, and the changes that would mend it. */
package org.mes.solver.cures;

/** Follows a solution while the fixed flows grow: to reach the full load, or to find the limit of a network. */
package org.mes.solver.continuation;

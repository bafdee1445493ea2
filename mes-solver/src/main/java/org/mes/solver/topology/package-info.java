/** Which elements take part in a solve, and what supplies and balances each island. */
package org.mes.solver.topology;

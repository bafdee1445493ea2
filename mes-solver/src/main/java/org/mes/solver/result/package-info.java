/** Turns the solved variables into result tables, balances and violations. */
package org.mes.solver.result;

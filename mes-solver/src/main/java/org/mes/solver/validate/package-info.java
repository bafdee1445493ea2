/** Finds every mistake in a case, or else turns it into a checked one. */
package org.mes.solver.validate;

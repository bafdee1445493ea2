/** The interface by which a custom build brings its own linear solver. */
package org.mes.solver.linear;

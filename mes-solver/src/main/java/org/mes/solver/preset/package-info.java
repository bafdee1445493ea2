/** The built-in nonlinear methods. */
package org.mes.solver.preset;

/** Turns blocks and formulas over SI variables into a scaled nonlinear program, and links such programs into one. */
package org.mes.solver.formulation;

/** The formulas that units write: recorded step by step, differentiated, checked for dimensions and printed. */
package org.mes.solver.formula;

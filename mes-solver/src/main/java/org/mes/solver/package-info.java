/** The solver, the catalog of what it can model, and the models that it keeps for repeated solves. */
package org.mes.solver;

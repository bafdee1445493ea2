/** Sparse LU factorisations, and the choice between them. */
package org.mes.solver.sparse;

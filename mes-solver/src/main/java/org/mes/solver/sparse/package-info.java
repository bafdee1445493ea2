/** Sparse orderings and LU factorisations. */
package org.mes.solver.sparse;

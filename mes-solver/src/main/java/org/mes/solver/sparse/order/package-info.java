/** Matchings, the block triangular form, and orderings that keep the fill low. */
package org.mes.solver.sparse.order;

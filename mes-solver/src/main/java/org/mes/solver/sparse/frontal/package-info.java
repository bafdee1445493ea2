/** Multifrontal LU, for matrices whose factors hold large dense parts, as those of street meshes do. */
package org.mes.solver.sparse.frontal;

/** The multifrontal factorisation of symmetric indefinite matrices, which also counts their negative eigenvalues. */
package org.mes.solver.symmetric;

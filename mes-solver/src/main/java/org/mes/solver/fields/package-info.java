/** Reads given fields against their declarations into columns of SI values. */
package org.mes.solver.fields;

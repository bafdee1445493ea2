/** The numerical problem behind an optimal flow, and the interface of the methods that solve it. */
package org.mes.solver.program;

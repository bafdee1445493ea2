/** The values from which a method starts. */
package org.mes.solver.start;

/** The stand-in carrier against which a unit is tested alone. */
package org.mes.solver.kit;

/** The elements of a heat or water section with their variables, in the one form that laws, start and checks read. */
package org.mes.heat.circuit;

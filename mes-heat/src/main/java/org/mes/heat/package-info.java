/** The model that the heat and water carriers both assemble. */
package org.mes.heat;

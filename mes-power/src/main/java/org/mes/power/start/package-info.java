/** Start values from linear models of the grid. */
package org.mes.power.start;

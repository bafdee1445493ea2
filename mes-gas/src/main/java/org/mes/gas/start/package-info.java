/** The first estimate of a gas section's flows and pressures. */
package org.mes.gas.start;

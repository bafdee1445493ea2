/** The estimate of flows, pressures and temperatures from which Newton's method starts. */
package org.mes.heat.start;

/** Many solves of one case: time series, outages and batches of scenarios. */
package org.mes.solver.study;

/** Reads time series from CSV files. */
package org.mes.io.profile;

/** Translates GasLib networks and nominations. */
package org.mes.io.gaslib;

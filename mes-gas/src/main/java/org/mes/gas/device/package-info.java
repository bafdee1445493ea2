/** The laws of gas valves, regulators and compressors. */
package org.mes.gas.device;

/** Gases and blends: their density, heating value and compressibility. */
package org.mes.gas.property;

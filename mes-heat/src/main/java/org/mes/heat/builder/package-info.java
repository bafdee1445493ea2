/** Typed builders for the heat and water sections. */
package org.mes.heat.builder;
